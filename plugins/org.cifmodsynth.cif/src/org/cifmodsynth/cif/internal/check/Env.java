package org.cifmodsynth.cif.internal.check;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where an expression stands.
 *
 * @param received the type of {@code ?}, or null where nothing is received
 * @param locals the parameters and variables of the function around it
 */
record Env(Scope scope, Reach reach, @Nullable DataType received, Map<String, DataType> locals) {
  Env(Scope scope, Reach reach) {
    this(scope, reach, null, Map.of());
  }

  static Env in(Scope scope) {
    return new Env(scope, Reach.STATE);
  }

  Env constant() {
    return new Env(scope, Reach.CONSTANTS, received, locals);
  }

  /** What an expression may read. */
  enum Reach {
    CONSTANTS,
    FUNCTIONS,
    STATE
  }
}
