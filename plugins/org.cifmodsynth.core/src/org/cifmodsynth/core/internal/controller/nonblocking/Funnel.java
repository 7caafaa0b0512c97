package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.controller.system.Fragment;
import org.cifmodsynth.core.internal.controller.system.Lookup;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Proves that a part does not block under control, without ever holding all its states (Theorem
 * C6).
 *
 * <p>It keeps a set of states at rest, such that each reachable state leads into the set or home,
 * to a marked state at rest. It takes one state of the set, has a {@link HomeSearch} find a way
 * home from there, and sends the whole set along that way: each state takes those of the
 * uncontrollable actions that it can, and comes to rest after each. A controller forgets much of
 * its past, so many states fall together, and a few such ways empty the set.
 */
final class Funnel {
  private static final int COLLECT_ABOVE = 500_000;

  private final Fragment fragment;
  private final Encoding encoding;
  private final Bdd bdd;
  private final int[] variables;
  private final Reactions reactions;
  private final HomeSearch search;
  private final IntUnaryOperator initial;

  /** For each step, the states where it is possible. */
  private final int[] enabled;

  private Funnel(ExploredSystem explored, int[] part, int[] sensorVariables) {
    CheckedSystem system = explored.system();
    Fragment frozen = system.encode(part, explored.reachable().possible());
    encoding = frozen.encoding();
    bdd = frozen.bdd();
    fragment = frozen.hiding(Ints.union(frozen.part().outsideOf(encoding.variables())));
    variables = frozen.part().part().variables();
    initial = system.cones()::initialValue;
    reactions = new Reactions(system, fragment);
    search = new HomeSearch(fragment, reactions, sensorVariables, initial);
    enabled = new int[fragment.steps().size()];
    for (int step = 0; step < enabled.length; step++) {
      enabled[step] = fragment.steps().get(step).enabled(bdd);
    }
  }

  /**
   * Tries the proof.
   *
   * @param part blocks that share nothing with the rest but silent inputs, and can always come to
   *     rest
   */
  static boolean proves(ExploredSystem explored, Sensors sensors, int[] part) {
    Partition members = explored.system().cones().blocks().units().variables();
    int[] sensorVariables =
        members.members(Arrays.stream(part).filter(sensors::unsteerable).toArray());
    Funnel funnel = new Funnel(explored, part, sensorVariables);
    int start = funnel.atRest(sensorVariables);
    if (funnel.empties(start)) {
      return true;
    }
    // The state with no way home may be one that the system never reaches.
    int exact = funnel.bdd.and(start, explored.reachable().beyondSteerable(funnel.encoding));
    return exact != start && funnel.empties(exact);
  }

  /** Returns the states at rest in which the sensors are as at the start. */
  private int atRest(int[] sensorVariables) {
    Ints conditions = new Ints();
    for (int step = 0; step < enabled.length; step++) {
      Action action = fragment.steps().get(step).action();
      if (action.controllable()) {
        int[] read =
            Arrays.stream(action.reads()).filter(v -> Ints.has(sensorVariables, v)).toArray();
        conditions.add(bdd.not(bdd.andExists(enabled[step], asAtStart(read), encoding.cube(read))));
      }
    }
    int states = bdd.and(fragment.states(), asAtStart(sensorVariables));
    return bdd.and(states, bdd.and(conditions.toArray()));
  }

  private int asAtStart(int[] some) {
    int[] ordered = encoding.inOrder(some);
    return encoding.state(ordered, Arrays.stream(ordered).map(initial).toArray());
  }

  private boolean empties(int start) {
    int marked = fragment.part().marked();
    int[] left = {bdd.minus(start, marked)};
    int mark = bdd.size();
    Set<List<Integer>> taken = new HashSet<>();
    while (left[0] != Bdd.FALSE) {
      // A state far from the start has much to undo, so its way serves many others.
      int[] state = Lookup.nearest(encoding, left[0], variables, v -> ~initial.applyAsInt(v));
      List<HomeSearch.Stride> way = search.from(state);
      if (way == null || !taken.add(Ints.boxed(state))) {
        return false;
      }
      for (HomeSearch.Stride stride : way) {
        left[0] = bdd.minus(follow(stride, left[0]), marked);
        if (bdd.size() > mark + COLLECT_ABOVE) {
          bdd.keepOnly(mark, left);
        }
      }
    }
    return true;
  }

  /** Takes one uncontrollable action where it is possible, and then comes to rest. */
  private int follow(HomeSearch.Stride stride, int states) {
    int step = stride.step();
    int moved = fragment.after(step, states);
    int sources = enabled[step];
    if (stride.chosen()) {
      int target = encoding.state(stride.firing().action().writes(), stride.firing().values());
      moved = bdd.and(moved, target);
      sources = fragment.before(step, target, Bdd.TRUE);
    }
    if (moved == Bdd.FALSE) {
      return states;
    }
    BitSet due = new BitSet();
    reactions.wake(step, due);
    for (int next = due.nextSetBit(0); next >= 0; next = due.nextSetBit(0)) {
      bdd.work().step();
      due.clear(next);
      if (bdd.meets(moved, enabled[next])) {
        moved = bdd.or(bdd.minus(moved, enabled[next]), fragment.after(next, moved));
        reactions.wake(next, due);
      }
    }
    return bdd.or(bdd.minus(states, sources), moved);
  }
}
