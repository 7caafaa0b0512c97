package org.cifmodsynth.cif.internal.scope;

import java.util.Objects;
import org.cifmodsynth.cif.model.Name;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a {@link SymbolTable}. A trial scope stands for any instance of a definition: it
 * is checked, but its parameters have no arguments and nothing of it is kept.
 */
public final class Scope {
  final Name name;
  final SymbolTable table;

  /** Where its names are looked up next: for an instance, the scope of the definition. */
  final @Nullable Scope outer;

  /** The instantiation that made it. */
  final @Nullable Entity instance;

  final boolean trial;
  final int firstId;
  private final @Nullable Entity[] entities;

  Scope(
      Name name,
      SymbolTable table,
      @Nullable Scope outer,
      @Nullable Entity instance,
      boolean trial,
      int firstId) {
    this.firstId = firstId;
    this.name = name;
    this.table = table;
    this.outer = outer;
    this.instance = instance;
    this.trial = trial;
    this.entities = new Entity[table.symbols.size()];
  }

  public Entity entity(Symbol symbol) {
    Entity entity = entities[symbol.slot];
    if (entity == null) {
      entity = new Entity(symbol, this);
      entities[symbol.slot] = entity;
    }
    return entity;
  }

  public @Nullable Entity find(String identifier) {
    Symbol symbol = table.find(identifier);
    return symbol == null ? null : entity(symbol);
  }

  public Name name() {
    return name;
  }

  public SymbolTable symbolTable() {
    return table;
  }

  /** Returns the instantiation that made it, if one did. */
  public @Nullable Entity instance() {
    return instance;
  }

  public boolean isTrial() {
    return trial;
  }

  Scope outer() {
    return Objects.requireNonNull(outer);
  }

  public boolean isAutomaton() {
    return table.body.automaton();
  }
}
