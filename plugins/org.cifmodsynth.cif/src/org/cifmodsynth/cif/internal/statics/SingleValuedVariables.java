package org.cifmodsynth.cif.internal.statics;

import java.util.HashMap;
import java.util.Map;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.jspecify.annotations.Nullable;

/**
 * Gives a second chance to an expression with an obstacle, such as {@code floor(x / 2)}. ESCET also
 * evaluates it statically if each variable in it has only one possible value: by its type, or,
 * where only the initial state matters, by its declaration.
 */
public final class SingleValuedVariables {
  private final Evaluator evaluator;
  private final Map<Entity, CheckedExpr> always = new HashMap<>();
  private final Map<Entity, CheckedExpr> initially = new HashMap<>();

  public SingleValuedVariables(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Checks a whole expression that synthesis may need. */
  public CheckedExpr check(WrittenTerm term, ExprContext env, DataType hint) {
    CheckedExpr plain = evaluator.expressions().check(term, env, hint);
    if (plain.obstacle() == null
        || env.pinned()
        || env.scope().isTrial()
        || env.reach() == ExprContext.Reach.FUNCTIONS) {
      return plain;
    }
    CheckedExpr pinned = evaluator.expressions().check(term, env.pin(), hint);
    return pinned.obstacle() == null ? pinned : plain;
  }

  /** Returns a reference to a variable or location: its value, if it can have only one. */
  CheckedExpr reference(Entity entity, ExprContext env) {
    Map<Entity, CheckedExpr> found =
        env.reach() == ExprContext.Reach.INITIAL_STATE ? initially : always;
    CheckedExpr reference = found.get(entity);
    if (reference == null) {
      reference = evaluator.declarations().reference(entity);
      // Entered first, so that a cycle ends here.
      found.put(entity, reference);
      Object value =
          reference.isError() || reference.known() != null
              ? null
              : value(entity, reference.type(), env.reach());
      if (value != null) {
        reference = CheckedExpr.known(reference.type(), value);
        found.put(entity, reference);
      }
    }
    return reference;
  }

  private @Nullable Object value(Entity entity, DataType type, ExprContext.Reach reach) {
    if (entity.sort() == Sort.LOCATION || entity.sort() == Sort.LOCATION_PARAMETER) {
      Entity location = evaluator.instances().actual(entity);
      boolean alone =
          location.sort() == Sort.LOCATION
              && location.scope().symbolTable().locations().size() == 1;
      return alone ? true : null;
    }
    boolean defined = entity.isAlgebraic();
    boolean starts = entity.sort() == Sort.DISCRETE && reach == ExprContext.Reach.INITIAL_STATE;
    WrittenTerm term = entity.valueTerm();
    if (!defined && type.isFlat() && (StaticValues.count(type) == 1 || (starts && term == null))) {
      return StaticValues.byDefault(type);
    } else if (term == null || !(defined || starts)) {
      return null;
    } else if (term.op() == Op.ANY || term.op() == Op.ONE_OF) {
      if (term.parts().size() != 1) {
        return null;
      }
      term = term.part(0);
    }
    CheckedExpr value =
        evaluator
            .expressions()
            .check(term, new ExprContext(entity.valueScope(), reach).pin(), type);
    return type.takes(value.type(), DataType.Fit.CONTAINED) ? value.known() : null;
  }
}
