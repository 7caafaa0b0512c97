package org.cifmodsynth.cif.internal.check;

import java.util.List;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.model.Name;
import org.jspecify.annotations.Nullable;

/** A {@link Symbol} in one {@link Scope}, with what has been worked out about it so far. */
final class Entity {
  final Symbol symbol;
  final Scope scope;

  @Nullable DataType type;

  /** What a reference to it is as an expression. */
  @Nullable Typed reference;

  /** For an algebraic variable, what defines it. */
  @Nullable Typed definition;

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

  Name name() {
    if (name == null) {
      name = scope.name.child(symbol.name());
    }
    return name;
  }

  Sort sort() {
    return symbol.sort();
  }

  Declaration declaration() {
    return symbol.declaration;
  }

  /** Returns the scope that its type is written in. Parameters do not see the body. */
  Scope typeScope() {
    return sort().isParameter() ? scope.outer() : scope;
  }

  /** Returns the scope that its value is written in. */
  Scope valueScope() {
    return sort().isParameter() && scope.instance != null ? scope.instance.scope : scope;
  }

  /** Returns its value or argument, or null if it has none. */
  @Nullable Term valueTerm() {
    if (!sort().isParameter()) {
      return symbol.value;
    } else if (scope.instance == null) {
      return null;
    }
    List<Term> arguments = scope.instance.symbol.value().parts();
    return arguments.size() == scope.blueprint.parameters ? arguments.get(symbol.slot) : null;
  }
}
