package org.cifmodsynth.cif.internal.check;

import java.util.Objects;
import org.cifmodsynth.cif.model.Name;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a {@link Blueprint}. A trial scope stands for any instance of a definition: it is
 * checked, but its parameters have no arguments and nothing of it is kept.
 */
final class Scope {
  final Name name;
  final Blueprint blueprint;

  /** Where its names are looked up next: for an instance, the scope of the definition. */
  final @Nullable Scope outer;

  /** The instantiation that made it. */
  final @Nullable Entity instance;

  final boolean trial;
  private final @Nullable Entity[] entities;

  Scope(
      Name name,
      Blueprint blueprint,
      @Nullable Scope outer,
      @Nullable Entity instance,
      boolean trial) {
    this.name = name;
    this.blueprint = blueprint;
    this.outer = outer;
    this.instance = instance;
    this.trial = trial;
    this.entities = new Entity[blueprint.symbols.size()];
  }

  Entity entity(Symbol symbol) {
    Entity entity = entities[symbol.slot];
    if (entity == null) {
      entity = new Entity(symbol, this);
      entities[symbol.slot] = entity;
    }
    return entity;
  }

  @Nullable Entity find(String identifier) {
    Symbol symbol = blueprint.find(identifier);
    return symbol == null ? null : entity(symbol);
  }

  Scope outer() {
    return Objects.requireNonNull(outer);
  }

  boolean isAutomaton() {
    return blueprint.body.automaton();
  }
}
