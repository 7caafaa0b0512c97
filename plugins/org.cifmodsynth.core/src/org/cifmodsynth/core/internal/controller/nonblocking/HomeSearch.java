package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.controller.system.Firing;
import org.cifmodsynth.core.internal.controller.system.Fragment;
import org.cifmodsynth.core.internal.controller.system.Lookup;
import org.cifmodsynth.core.internal.controller.system.SingleStep;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Seeks a way from one state at rest to a marked one, by uncontrollable actions with the
 * controller's reaction after each.
 *
 * <p>It climbs: each search ends as soon as fewer marker predicates fail, and the next starts
 * there. Where nothing blocks, no climb can end in a trap. Within one search, a state comes first
 * if it gives some variable a value that is new among the states with as many failures (best-first
 * width search; Lipovetzky and Geffner, 2017). That skips most combinations of unrelated sensors.
 */
final class HomeSearch {
  /** How many values of an input are tried, and how many of a variable are told apart. */
  private static final int VALUES = 64;

  /** After so many reactions to one action, the controller is taken to loop. */
  private static final int REACTIONS = 10_000;

  private final Work work;
  private final List<SingleStep> steps;
  private final Reactions reactions;
  private final int[] variables;
  private final int[] sensors;
  private final int[] sensorStart;
  private final List<Lookup> markers = new ArrayList<>();
  private final IntMap index = new IntMap();
  private final IntUnaryOperator current = this::value;
  private int[] state = new int[0];

  /**
   * One uncontrollable transition.
   *
   * @param chosen whether its step had other targets too
   */
  record Stride(int step, Firing firing, boolean chosen) {}

  /**
   * A state that was found.
   *
   * @param unmarked the marker predicates that fail in it
   * @param displaced the sensors that are not as at the start
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Node(
      @Nullable Node parent,
      List<Stride> last,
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

  HomeSearch(Fragment fragment, Reactions reactions, int[] sensors, IntUnaryOperator initial) {
    this.reactions = reactions;
    this.sensors = sensors;
    sensorStart = Arrays.stream(sensors).map(initial).toArray();
    work = fragment.bdd().work();
    steps = fragment.singleSteps();
    variables = fragment.part().part().variables();
    for (int i = 0; i < variables.length; i++) {
      index.put(variables[i] + 1, i);
    }
    Encoding encoding = fragment.encoding();
    for (ControlProblem.Predicate predicate : fragment.part().part().predicates()) {
      if (predicate.role() == ControlProblem.Role.MARKED) {
        markers.add(new Lookup(encoding, encoding.where(predicate.clause().term())));
      }
    }
  }

  private int value(int variable) {
    return state[index.get(variable + 1)];
  }

  /** Returns a way home from the values of the part's variables, or null if it finds none. */
  @Nullable List<Stride> from(int[] start) {
    state = start;
    Node reached = new Node(null, List.of(), start, true, unmarked(), displaced(), 0);
    while (reached != null && reached.unmarked() > 0) {
      reached = climb(reached);
    }
    if (reached == null) {
      return null;
    }
    List<Stride> way = new ArrayList<>();
    for (Node node = reached; node != null; node = node.parent()) {
      way.addAll(node.last());
    }
    Collections.reverse(way);
    return way;
  }

  private @Nullable Node climb(Node start) {
    Map<Integer, BitSet> seenValues = new HashMap<>();
    Map<Integer, BitSet> seenStrides = new HashMap<>();
    Set<Long> seen = new HashSet<>();
    state = start.state();
    seen.add(fingerprint());
    isNovel(seenValues, start.unmarked());
    PriorityQueue<Node> open = new PriorityQueue<>(List.of(start));
    while (!open.isEmpty()) {
      Node node = open.remove();
      for (Stride stride : strides(node)) {
        state = node.state().clone();
        if (follow(stride) && seen.add(fingerprint())) {
          int unmarked = unmarked();
          int displaced = displaced();
          // Letting go of a button belongs to pressing it.
          boolean novel = isNovel(seenValues, unmarked);
          novel |= isNovel(seenStrides, unmarked, stride);
          novel |= node.novel() && displaced < node.displaced();
          Node next =
              new Node(node, List.of(stride), state, novel, unmarked, displaced, seen.size());
          if (unmarked < start.unmarked()) {
            return next;
          }
          open.add(next);
        }
      }
    }
    return null;
  }

  private List<Stride> strides(Node node) {
    state = node.state();
    List<Stride> found = new ArrayList<>();
    for (int step = 0; step < steps.size(); step++) {
      if (!steps.get(step).action().controllable()) {
        work.step();
        List<Firing> firings = steps.get(step).from(current, VALUES);
        for (Firing firing : firings) {
          found.add(new Stride(step, firing, firings.size() > 1));
        }
      }
    }
    return found;
  }

  /** Takes a stride, and tells whether the controller comes to rest after it. */
  private boolean follow(Stride stride) {
    BitSet due = new BitSet();
    take(stride.step(), stride.firing(), due);
    int fired = 0;
    for (int next = due.nextSetBit(0); next >= 0 && fired < REACTIONS; next = due.nextSetBit(0)) {
      work.step();
      due.clear(next);
      for (Firing firing : steps.get(next).from(current, 1)) {
        take(next, firing, due);
        fired++;
      }
    }
    return due.isEmpty();
  }

  private void take(int step, Firing firing, BitSet due) {
    int[] writes = firing.action().writes();
    for (int i = 0; i < writes.length; i++) {
      state[index.get(writes[i] + 1)] = firing.values()[i];
    }
    reactions.wake(step, due);
  }

  /** Two states with one fingerprint can lose a way home, and never make a wrong one. */
  private long fingerprint() {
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

  private boolean isNovel(Map<Integer, BitSet> seenValues, int unmarked) {
    BitSet values = seenValues.computeIfAbsent(unmarked, unused -> new BitSet());
    boolean novel = false;
    for (int i = 0; i < state.length; i++) {
      int bit = Math.floorMod(state[i], VALUES) * state.length + i;
      novel |= !values.get(bit);
      values.set(bit);
    }
    return novel;
  }

  private boolean isNovel(Map<Integer, BitSet> seenStrides, int unmarked, Stride stride) {
    BitSet strides = seenStrides.computeIfAbsent(unmarked, unused -> new BitSet());
    int bit = Math.floorMod(stride.firing().values()[0], VALUES) * steps.size() + stride.step();
    boolean novel = !strides.get(bit);
    strides.set(bit);
    return novel;
  }

  private int unmarked() {
    int count = 0;
    for (Lookup marker : markers) {
      count += marker.has(current) ? 0 : 1;
    }
    return count;
  }

  private int displaced() {
    int count = 0;
    for (int i = 0; i < sensors.length; i++) {
      count += value(sensors[i]) == sensorStart[i] ? 0 : 1;
    }
    return count;
  }
}
