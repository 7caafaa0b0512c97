package org.cifmodsynth.cif.internal.statics;

import java.util.Map;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.jspecify.annotations.Nullable;

/**
 * Where an expression stands.
 *
 * @param received the type of {@code ?}, or null where nothing is received
 * @param locals the parameters and variables of the function around it
 * @param pinned whether a variable that can have only one value stands for that value
 */
public record ExprContext(
    Scope scope,
    Reach reach,
    @Nullable DataType received,
    Map<String, DataType> locals,
    boolean pinned) {
  ExprContext(Scope scope, Reach reach) {
    this(scope, reach, null, Map.of(), false);
  }

  public static ExprContext in(Scope scope) {
    return new ExprContext(scope, Reach.STATE);
  }

  /** Returns where an initial or a marker predicate stands. */
  public static ExprContext of(Op predicate, Scope scope) {
    return new ExprContext(scope, predicate == Op.INITIAL ? Reach.INITIAL_STATE : Reach.STATE);
  }

  ExprContext constant() {
    return new ExprContext(scope, Reach.CONSTANTS, received, locals, pinned);
  }

  ExprContext pin() {
    return new ExprContext(scope, reach, received, locals, true);
  }

  /** What an expression may read. */
  public enum Reach {
    CONSTANTS,
    FUNCTIONS,
    INITIAL_STATE,
    STATE
  }
}
