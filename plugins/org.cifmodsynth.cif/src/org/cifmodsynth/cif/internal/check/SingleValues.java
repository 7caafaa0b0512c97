package org.cifmodsynth.cif.internal.check;

import java.util.HashMap;
import java.util.Map;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * Gives a second chance to an expression with an obstacle, such as {@code floor(x / 2)}. ESCET also
 * evaluates it statically if each variable in it has only one possible value: by its type, or,
 * where only the initial state matters, by its declaration.
 */
final class SingleValues {
  private final Checker checker;
  private final Map<Entity, Typed> always = new HashMap<>();
  private final Map<Entity, Typed> initially = new HashMap<>();

  SingleValues(Checker checker) {
    this.checker = checker;
  }

  /** Checks a whole expression that synthesis may need. */
  Typed check(Term term, Env env, DataType hint) {
    Typed plain = checker.expressions.check(term, env, hint);
    if (plain.obstacle() == null
        || env.pinned()
        || env.scope().trial
        || env.reach() == Env.Reach.FUNCTIONS) {
      return plain;
    }
    Typed pinned = checker.expressions.check(term, env.pin(), hint);
    return pinned.obstacle() == null ? pinned : plain;
  }

  /** Returns a reference to a variable or location: its value, if it can have only one. */
  Typed reference(Entity entity, Env env) {
    Map<Entity, Typed> found = env.reach() == Env.Reach.INITIAL_STATE ? initially : always;
    Typed reference = found.get(entity);
    if (reference == null) {
      reference = checker.declarations.reference(entity);
      // Entered first, so that a cycle ends here.
      found.put(entity, reference);
      Object value =
          reference.isError() || reference.known() != null
              ? null
              : value(entity, reference.type(), env.reach());
      if (value != null) {
        reference = Typed.known(reference.type(), value);
        found.put(entity, reference);
      }
    }
    return reference;
  }

  private @Nullable Object value(Entity entity, DataType type, Env.Reach reach) {
    if (entity.sort() == Sort.LOCATION || entity.sort() == Sort.LOCATION_PARAMETER) {
      Entity location = checker.instances.actual(entity);
      boolean alone =
          location.sort() == Sort.LOCATION && location.scope.blueprint.places.size() == 1;
      return alone ? true : null;
    }
    boolean defined = entity.sort() == Sort.ALGEBRAIC || entity.sort() == Sort.ALGEBRAIC_PARAMETER;
    boolean starts = entity.sort() == Sort.DISCRETE && reach == Env.Reach.INITIAL_STATE;
    Term term = entity.valueTerm();
    if (!defined && type.isFlat() && (Values.count(type) == 1 || (starts && term == null))) {
      return Values.byDefault(type);
    } else if (term == null || !(defined || starts)) {
      return null;
    } else if (term.op() == Op.ANY || term.op() == Op.ONE_OF) {
      if (term.parts().size() != 1) {
        return null;
      }
      term = term.part(0);
    }
    Typed value = checker.expressions.check(term, new Env(entity.valueScope(), reach).pin(), type);
    return type.takes(value.type(), DataType.Fit.CONTAINED) ? value.known() : null;
  }
}
