package org.cifmodsynth.cif.internal.scope;

import java.util.List;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.model.Name;
import org.jspecify.annotations.Nullable;

/** A {@link Symbol} in one {@link Scope}. */
public final class Entity {
  final Symbol symbol;
  final Scope scope;

  /** For a component, its scope; for a definition, its trial scope. */
  @Nullable Scope inner;

  /** For a parameter, what the instantiation gives. */
  @Nullable Entity argument;

  /** Whether its scope or its argument has been looked for, with or without success. */
  boolean linked;

  /** Whether its type or value is being worked out, so that to need it again is a cycle. */
  boolean busy;

  private @Nullable Name name;

  Entity(Symbol symbol, Scope scope) {
    this.symbol = symbol;
    this.scope = scope;
  }

  /** Returns a number that no other entity of this reading has. They are dense from 0. */
  int id() {
    return scope.firstId + symbol.slot;
  }

  public Symbol symbol() {
    return symbol;
  }

  public Scope scope() {
    return scope;
  }

  public Name name() {
    if (name == null) {
      name = scope.name.child(symbol.name());
    }
    return name;
  }

  public boolean isAlgebraic() {
    return sort() == Sort.ALGEBRAIC || sort() == Sort.ALGEBRAIC_PARAMETER;
  }

  /** Tells whether it is a group or automaton, or stands for one. */
  public boolean isComponent() {
    return sort() == Sort.COMPONENT
        || sort() == Sort.INSTANCE
        || sort() == Sort.COMPONENT_PARAMETER;
  }

  public Sort sort() {
    return symbol.sort();
  }

  public Declaration declaration() {
    return symbol.declaration;
  }

  /** Returns the scope that its type is written in. Parameters do not see the body. */
  public Scope typeScope() {
    return sort().isParameter() ? scope.outer() : scope;
  }

  /** Returns the scope that its value is written in. */
  public Scope valueScope() {
    return sort().isParameter() && scope.instance != null ? scope.instance.scope : scope;
  }

  /** Returns its value or argument, or null if it has none. */
  public @Nullable WrittenTerm valueTerm() {
    if (!sort().isParameter()) {
      return symbol.value;
    } else if (scope.instance == null) {
      return null;
    }
    List<WrittenTerm> arguments = scope.instance.symbol.value().parts();
    return arguments.size() == scope.table.parameters ? arguments.get(symbol.slot) : null;
  }
}
