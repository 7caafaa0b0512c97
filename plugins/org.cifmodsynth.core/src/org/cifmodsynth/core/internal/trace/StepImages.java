package org.cifmodsynth.core.internal.trace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.symbolic.Behaviour;

/**
 * Takes one step by any of many actions. Each is applied to the nodes where it starts to matter, so
 * that what lies above is walked once and not once for each action.
 */
final class StepImages {
  private final Behaviour behaviour;
  private final Bdd bdd;

  /** For each step, the highest level that it tests or changes. */
  private final int[] tops;

  private final int[] fromTop;

  StepImages(Behaviour behaviour) {
    this.behaviour = behaviour;
    bdd = behaviour.part().bdd();
    tops =
        behaviour.steps().stream()
            .mapToInt(
                step -> Math.min(bdd.level(step.written()), bdd.level(step.transitions())) & ~1)
            .toArray();
    fromTop =
        IntStream.range(0, tops.length)
            .boxed()
            .sorted(Comparator.comparingInt(step -> tops[step]))
            .mapToInt(step -> step)
            .toArray();
  }

  /** Returns the states that one chosen step leads to from a set; or, if not ahead, into it. */
  int of(int set, boolean ahead, IntPredicate chosen) {
    return new Pass(Arrays.stream(fromTop).filter(chosen).toArray(), ahead).image(set, 0);
  }

  private final class Pass {
    private final int[] steps;
    private final boolean ahead;
    private final IntMap[] known;

    Pass(int[] steps, boolean ahead) {
      this.steps = steps;
      this.ahead = ahead;
      known = new IntMap[steps.length];
      Arrays.setAll(known, unused -> new IntMap());
    }

    int image(int set, int first) {
      if (set == Bdd.FALSE || first == steps.length) {
        return Bdd.FALSE;
      }
      int result = known[first].get(set);
      if (result != IntMap.ABSENT) {
        return result;
      }
      bdd.work().step();
      int top = tops[steps[first]];
      if (bdd.level(set) < top) {
        result = bdd.node(bdd.level(set), image(bdd.low(set), first), image(bdd.high(set), first));
      } else {
        result = Bdd.FALSE;
        int next = first;
        for (; next < steps.length && tops[steps[next]] == top; next++) {
          result =
              bdd.or(
                  result,
                  ahead ? behaviour.after(steps[next], set) : behaviour.before(steps[next], set));
        }
        result = bdd.or(result, image(set, next));
      }
      known[first].put(set, result);
      return result;
    }
  }
}
