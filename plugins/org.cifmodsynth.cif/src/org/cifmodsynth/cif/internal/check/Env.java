package org.cifmodsynth.cif.internal.check;

import java.util.Map;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.jspecify.annotations.Nullable;

/**
 * Where an expression stands.
 *
 * @param received the type of {@code ?}, or null where nothing is received
 * @param locals the parameters and variables of the function around it
 * @param pinned whether a variable that can have only one value stands for that value
 */
record Env(
    Scope scope,
    Reach reach,
    @Nullable DataType received,
    Map<String, DataType> locals,
    boolean pinned) {
  Env(Scope scope, Reach reach) {
    this(scope, reach, null, Map.of(), false);
  }

  static Env in(Scope scope) {
    return new Env(scope, Reach.STATE);
  }

  /** Returns where an initial or a marker predicate stands. */
  static Env of(Op predicate, Scope scope) {
    return new Env(scope, predicate == Op.INITIAL ? Reach.INITIAL_STATE : Reach.STATE);
  }

  Env constant() {
    return new Env(scope, Reach.CONSTANTS, received, locals, pinned);
  }

  Env pin() {
    return new Env(scope, reach, received, locals, true);
  }

  /** What an expression may read. */
  enum Reach {
    CONSTANTS,
    FUNCTIONS,
    INITIAL_STATE,
    STATE
  }
}
