package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.controller.system.StateLookup;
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
final class NonBlockingProof {
  private static final int COLLECT_ABOVE = 500_000;

  private final EncodedActions encoded;
  private final Encoding encoding;
  private final Bdd bdd;
  private final int[] variables;
  private final ReactionTable reactions;
  private final HomeSearch search;
  private final IntUnaryOperator initial;

  /** For each step, the states where it is possible. */
  private final int[] enabled;

  private NonBlockingProof(ExploredSystem explored, int[] part, int[] sensorVariables) {
    CheckedSystem system = explored.system();
    EncodedActions frozen = system.encode(part, explored.reachable().possible());
    encoding = frozen.encoding();
    bdd = frozen.bdd();
    encoded = frozen.hiding(Ints.union(frozen.part().outsideOf(encoding.variables())));
    variables = frozen.part().part().variables();
    initial = system.cones()::initialValue;
    reactions = new ReactionTable(system, encoded);
    search = new HomeSearch(system.cones(), encoded, reactions, sensorVariables);
    enabled = new int[encoded.steps().size()];
    for (int step = 0; step < enabled.length; step++) {
      enabled[step] = encoded.steps().get(step).enabled(bdd);
    }
  }

  /**
   * Tries the proof.
   *
   * @param part blocks that share nothing with the rest but silent inputs, and can always come to
   *     rest
   */
  static boolean proves(ExploredSystem explored, SensorBlocks sensors, int[] part) {
    Partition members = explored.system().cones().blocks().units().variables();
    int[] sensorVariables =
        members.members(Arrays.stream(part).filter(sensors::unsteerable).toArray());
    NonBlockingProof proof = new NonBlockingProof(explored, part, sensorVariables);
    int start = proof.atRest(sensorVariables);
    if (proof.empties(start)) {
      return true;
    }
    // The state with no way home may be one that the system never reaches.
    int exact = proof.bdd.and(start, explored.reachable().beyondSteerable(proof.encoding));
    return exact != start && proof.empties(exact);
  }

  /** Returns the states at rest in which the sensors are as at the start. */
  private int atRest(int[] sensorVariables) {
    Ints conditions = new Ints();
    for (int step = 0; step < enabled.length; step++) {
      Action action = encoded.steps().get(step).action();
      if (action.controllable()) {
        int[] read =
            Arrays.stream(action.reads()).filter(v -> Ints.has(sensorVariables, v)).toArray();
        conditions.add(bdd.not(bdd.andExists(enabled[step], asAtStart(read), encoding.cube(read))));
      }
    }
    int states = bdd.and(encoded.states(), asAtStart(sensorVariables));
    return bdd.and(states, bdd.and(conditions.toArray()));
  }

  private int asAtStart(int[] some) {
    int[] ordered = encoding.inOrder(some);
    return encoding.state(ordered, Arrays.stream(ordered).map(initial).toArray());
  }

  private boolean empties(int start) {
    int marked = encoded.part().marked();
    int[] left = {bdd.minus(start, marked)};
    int mark = bdd.size();
    Set<List<Integer>> taken = new HashSet<>();
    while (left[0] != Bdd.FALSE) {
      // A state far from the start has much to undo, so its way serves many others.
      int[] state = StateLookup.nearest(encoding, left[0], variables, v -> ~initial.applyAsInt(v));
      List<UncontrollableMove> way = search.from(state);
      if (way == null || !taken.add(Ints.boxed(state))) {
        return false;
      }
      for (UncontrollableMove move : way) {
        left[0] = bdd.minus(follow(move, left[0]), marked);
        if (bdd.size() > mark + COLLECT_ABOVE) {
          bdd.keepOnly(mark, left);
        }
      }
    }
    return true;
  }

  /** Takes one uncontrollable action where it is possible, and then comes to rest. */
  private int follow(UncontrollableMove move, int states) {
    int step = move.step();
    int moved = encoded.after(step, states);
    int sources = enabled[step];
    if (move.chosen()) {
      int target = encoding.state(move.firing().action().writes(), move.firing().values());
      moved = bdd.and(moved, target);
      sources = encoded.before(step, target, Bdd.TRUE);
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
        moved = bdd.or(bdd.minus(moved, enabled[next]), encoded.after(next, moved));
        reactions.wake(next, due);
      }
    }
    return bdd.or(bdd.minus(states, sources), moved);
  }
}
