package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.controller.system.StateLookup;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Seeks a way from one state at rest to a marked one.
 *
 * <p>It climbs: each search ends as soon as fewer marker predicates fail, and the next starts
 * there. Where nothing blocks, no climb can end in a trap. A climb first keeps to the cone of one
 * failing predicate. Within it, a state comes first if it has a value, or follows a transition,
 * that is new among the states with as many failures (best-first width search; Lipovetzky and
 * Geffner, 2017). That skips most combinations of unrelated sensors.
 */
final class HomeSearch {
  /** How many values of a variable are told apart. */
  private static final int VALUES = 64;

  private static final List<Round> ROUNDS =
      List.of(
          new Round(1, false), new Round(64, true), new Round(64, false), new Round(2048, false));

  private final Cones cones;
  private final Work work;
  private final RestingSuccessors successors;
  private final int[] variables;
  private final int[] allSteps;
  private final List<Marker> markers = new ArrayList<>();

  /** For each variable of the part, the markers that read it. */
  private final Ints[] markersOn;

  /** For each variable of the part that is a sensor, its initial value. */
  private final @Nullable Integer[] sensorStart;

  private final Map<Integer, Ints> stepsOfBlock = new HashMap<>();

  /**
   * One try within each cone.
   *
   * @param expansions how many states it may expand
   * @param coneOnly whether only the cone's own predicates count
   */
  private record Round(int expansions, boolean coneOnly) {}

  /** A conjunct of the marker predicates. */
  private record Marker(StateLookup holds, int block) {}

  /**
   * A state that was found.
   *
   * @param last the moves from its parent
   * @param unmarked how many more marker predicates fail than in the first state
   * @param displaced how many more sensors differ from their initial values than in the first state
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Node(
      @Nullable Node parent,
      List<UncontrollableMove> last,
      int[] state,
      boolean novel,
      int unmarked,
      int displaced,
      int serial)
      implements Comparable<Node> {
    @Override
    public int compareTo(Node other) {
      if (novel != other.novel) {
        return novel ? -1 : 1;
      }
      int order = novel ? 0 : Integer.compare(displaced, other.displaced);
      order = order != 0 ? order : Integer.compare(unmarked, other.unmarked);
      return order != 0 ? order : Integer.compare(serial, other.serial);
    }
  }

  HomeSearch(Cones cones, EncodedActions encoded, ReactionTable reactions, int[] sensors) {
    this.cones = cones;
    work = encoded.bdd().work();
    successors = new RestingSuccessors(encoded, reactions, sensors);
    variables = encoded.part().part().variables();
    sensorStart = new Integer[variables.length];
    for (int sensor : sensors) {
      sensorStart[Arrays.binarySearch(variables, sensor)] = cones.initialValue(sensor);
    }
    allSteps = IntStream.range(0, encoded.steps().size()).toArray();
    for (int step : allSteps) {
      int block = cones.holding(encoded.steps().get(step).action().owner())[0];
      stepsOfBlock.computeIfAbsent(block, unused -> new Ints()).add(step);
    }
    markersOn = Ints.lists(variables.length);
    Encoding encoding = encoded.encoding();
    for (ControlProblem.Predicate predicate : encoded.part().part().predicates()) {
      if (predicate.role() == ControlProblem.Role.MARKED) {
        int[] support = predicate.clause().support();
        for (int variable : support) {
          markersOn[Arrays.binarySearch(variables, variable)].add(markers.size());
        }
        StateLookup holds = new StateLookup(encoding, encoding.where(predicate.clause().term()));
        markers.add(new Marker(holds, cones.holding(support.length > 0 ? support : variables)[0]));
      }
    }
  }

  /** Returns a way home from the values of the part's variables, or null if it finds none. */
  @Nullable List<UncontrollableMove> from(int[] start) {
    List<UncontrollableMove> way = new ArrayList<>();
    int[] state = start;
    List<Marker> failing = failing(state);
    BitSet hadPriority = new BitSet();
    while (!failing.isEmpty()) {
      Node better = climb(state, failing, hadPriority);
      if (better == null) {
        return null;
      }
      int known = way.size();
      for (Node node = better; node != null; node = node.parent()) {
        way.addAll(known, node.last());
      }
      state = better.state();
      failing = failing(state);
    }
    return way;
  }

  private List<Marker> failing(int[] state) {
    IntUnaryOperator values = successors.view(state);
    return markers.stream().filter(marker -> !marker.holds().has(values)).toList();
  }

  /**
   * Tries ever harder for a better state. A cone may get better at the cost of the rest, but only
   * once, as two could undo each other's progress for ever.
   *
   * @param hadPriority the blocks whose cones have done so
   */
  private @Nullable Node climb(int[] state, List<Marker> failing, BitSet hadPriority) {
    int[] blocks = failing.stream().mapToInt(Marker::block).distinct().toArray();
    for (Round round : ROUNDS) {
      for (int block : blocks) {
        if (round.coneOnly() && hadPriority.get(block)) {
          continue;
        }
        int[] cone = cones.below(new int[] {block}, any -> true);
        Ints steps = new Ints();
        for (int lower : cone) {
          steps.addAll(stepsOfBlock.getOrDefault(lower, new Ints()).toArray());
        }
        IntPredicate counted = lower -> !round.coneOnly() || Ints.has(cone, lower);
        Node better = new Climb(state, counted).run(steps.toArray(), round.expansions());
        if (better != null) {
          hadPriority.set(block, hadPriority.get(block) || round.coneOnly());
          return better;
        }
      }
    }
    return new Climb(state, any -> true).run(allSteps, Integer.MAX_VALUE);
  }

  /** One search for a state in which fewer marker predicates of some blocks fail. */
  private final class Climb {
    private final Node start;
    private final IntPredicate counted;
    private final Set<Long> seen = new HashSet<>();
    private final Map<Integer, BitSet> seenValues = new HashMap<>();
    private final Map<Integer, BitSet> seenMoves = new HashMap<>();

    Climb(int[] state, IntPredicate counted) {
      this.counted = counted;
      start = new Node(null, List.of(), state, true, 0, 0, 0);
      seen.add(fingerprint(state));
      hasNewValue(state, 0);
    }

    @Nullable Node run(int[] steps, int patience) {
      PriorityQueue<Node> open = new PriorityQueue<>(List.of(start));
      for (int expanded = 0; expanded < patience && !open.isEmpty(); expanded++) {
        Node node = open.remove();
        for (RestingSuccessors.Successor successor : successors.of(node.state(), steps)) {
          if (seen.add(fingerprint(successor.state()))) {
            Node next = child(node, successor.moves(), successor.state());
            if (next.unmarked() < start.unmarked()) {
              return next;
            }
            open.add(next);
          }
        }
      }
      return null;
    }

    private Node child(Node parent, List<UncontrollableMove> moves, int[] state) {
      int displaced = parent.displaced();
      boolean idle = true;
      Ints atStake = new Ints();
      for (int i = 0; i < state.length; i++) {
        if (state[i] != parent.state()[i]) {
          atStake.addAll(markersOn[i].toArray());
          Integer home = sensorStart[i];
          idle &= home != null;
          if (home != null) {
            displaced += (state[i] == home ? 0 : 1) - (parent.state()[i] == home ? 0 : 1);
          }
        }
      }
      int unmarked = parent.unmarked();
      for (int marker : atStake.toSet()) {
        if (counted.test(markers.get(marker).block())) {
          StateLookup holds = markers.get(marker).holds();
          unmarked += holds.has(successors.view(parent.state())) ? 1 : 0;
          unmarked -= holds.has(successors.view(state)) ? 1 : 0;
        }
      }
      // A button that nothing reacts to can wait until a step needs it.
      boolean novel = false;
      if (!idle || displaced <= parent.displaced()) {
        novel = hasNewValue(state, unmarked);
        novel |= isNew(moves.get(moves.size() - 1), unmarked);
      }
      // Letting go of a button belongs to pressing it.
      novel |= parent.novel() && displaced < parent.displaced();
      return new Node(parent, moves, state, novel, unmarked, displaced, seen.size());
    }

    private boolean hasNewValue(int[] state, int unmarked) {
      BitSet values = seenValues.computeIfAbsent(unmarked, unused -> new BitSet());
      boolean novel = false;
      for (int i = 0; i < state.length; i++) {
        int bit = Math.floorMod(state[i], VALUES) * state.length + i;
        novel |= !values.get(bit);
        values.set(bit);
      }
      return novel;
    }

    private boolean isNew(UncontrollableMove move, int unmarked) {
      BitSet moves = seenMoves.computeIfAbsent(unmarked, unused -> new BitSet());
      int bit = Math.floorMod(move.firing().values()[0], VALUES) * allSteps.length + move.step();
      boolean novel = !moves.get(bit);
      moves.set(bit);
      return novel;
    }
  }

  /** Two states with one fingerprint can lose a way home, and never make a wrong one. */
  private long fingerprint(int[] state) {
    long hash = 0;
    for (int i = 0; i < state.length; i++) {
      hash = Long.rotateLeft((hash + state[i]) * 0x9E3779B97F4A7C15L, 29);
      if (i % 4 == 0) {
        // This pays for all that is done with each state, and for its memory.
        work.step();
      }
    }
    return hash;
  }
}
