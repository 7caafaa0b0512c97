package org.cifmodsynth.core.internal.guards;

import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * What a controllable event does, or the share of that on some levels. What it reads outside its
 * part is not quantified, as where it leads may depend on that.
 *
 * @param transitions over current and next levels; at most one from each state
 * @param offered the states where its guard matters: it has a transition, or a range error
 * @param written the cube of the current levels that it can change
 */
record EventEffect(int transitions, int offered, int written) {
  static EventEffect of(Behaviour behaviour, Step step) {
    Encoding encoding = behaviour.part().encoding();
    Bdd bdd = encoding.bdd();
    int around = behaviour.around(step.action());
    int tested = bdd.or(step.transitions(), step.rangeError());
    int[] variables = Ints.union(encoding.support(tested), encoding.support(step.written()));
    int possible = bdd.and(around, encoding.range(variables));
    return new EventEffect(
        bdd.and(step.transitions(), possible),
        bdd.and(bdd.or(step.enabled(bdd), step.rangeError()), possible),
        step.written());
  }

  /** Returns the states from which it leads into a set. */
  int into(Bdd bdd, int set) {
    return bdd.andExists(transitions, bdd.prime(set, written), bdd.prime(written, written));
  }

  /** Returns its share on all but the current levels of a cube, and their next levels. */
  EventEffect without(Bdd bdd, int cube) {
    return new EventEffect(
        bdd.exists(transitions, bdd.and(cube, bdd.prime(cube, cube))),
        bdd.exists(offered, cube),
        bdd.exists(written, cube));
  }

  /** Tells whether it is two shares that do not depend on each other. */
  boolean isProductOf(Bdd bdd, EventEffect upper, EventEffect lower) {
    return transitions == bdd.and(upper.transitions, lower.transitions)
        && offered == bdd.and(upper.offered, lower.offered);
  }
}
