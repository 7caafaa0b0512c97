package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.controller.system.Firing;
import org.cifmodsynth.core.internal.controller.system.SingleStep;
import org.cifmodsynth.core.internal.controller.system.StateLookup;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * The states at rest that follow one at rest. A state is an array with a value for each variable of
 * the part.
 */
final class RestingSuccessors {
  /** How many values of an input are tried. */
  private static final int VALUES = 64;

  /** After so many reactions to one action, the controller is taken to loop. */
  private static final int REACTIONS = 10_000;

  private final Work work;
  private final List<SingleStep> steps;
  private final ReactionTable reactions;
  private final IntMap index = new IntMap();
  private final BitSet sensors = new BitSet();

  /** For each step that a sensor can hold back, the states where it is possible. */
  private final Map<Integer, StateLookup> conditions = new HashMap<>();

  /** For each sensor variable, the steps that write it. */
  private final Map<Integer, Ints> writers = new HashMap<>();

  /** Some moves, and the state at rest after them. */
  @SuppressWarnings("ArrayRecordComponent")
  record Successor(List<UncontrollableMove> moves, int[] state) {}

  RestingSuccessors(EncodedActions encoded, ReactionTable reactions, int[] sensorVariables) {
    this.reactions = reactions;
    Bdd bdd = encoded.bdd();
    work = bdd.work();
    steps = encoded.singleSteps();
    int[] variables = encoded.part().part().variables();
    for (int i = 0; i < variables.length; i++) {
      index.put(variables[i] + 1, i);
    }
    Arrays.stream(sensorVariables).forEach(sensors::set);
    for (int step = 0; step < steps.size(); step++) {
      Action action = steps.get(step).action();
      int[] read = Arrays.stream(action.reads()).filter(sensors::get).toArray();
      if (sensors.get(action.owner())) {
        for (int variable : action.writes()) {
          writers.computeIfAbsent(variable, unused -> new Ints()).add(step);
        }
      } else if (read.length > 0) {
        int possible = bdd.and(encoded.steps().get(step).enabled(bdd), encoded.statesOf(read));
        conditions.put(step, new StateLookup(encoded.encoding(), possible));
      }
    }
  }

  /** Returns a state as a function of the variables. */
  IntUnaryOperator view(int[] state) {
    return variable -> state[index.get(variable + 1)];
  }

  /**
   * Returns what one of some steps leads to. For a step that waits for sensors, it also returns
   * what setting them all leads to; a search would be slow to hit on three buttons at once.
   */
  List<Successor> of(int[] state, int[] among) {
    List<Successor> found = new ArrayList<>();
    Successor here = new Successor(List.of(), state);
    IntUnaryOperator values = view(state);
    for (int step : among) {
      work.step();
      StateLookup condition = conditions.get(step);
      Map<Integer, Integer> changes =
          condition == null ? Map.of() : condition.changesInto(values, sensors::get);
      boolean controllable = steps.get(step).action().controllable();
      // One change that wakes a controllable event is among the sensors' own steps.
      Successor from =
          changes.isEmpty() || (controllable && changes.size() == 1) ? here : steer(state, changes);
      if (from == null) {
        continue;
      }
      if (!from.moves().isEmpty()) {
        found.add(from);
      }
      for (UncontrollableMove move :
          controllable ? List.<UncontrollableMove>of() : moves(step, view(from.state()))) {
        int[] next = from.state().clone();
        if (follow(move, next)) {
          List<UncontrollableMove> moves = new ArrayList<>(from.moves());
          moves.add(move);
          found.add(new Successor(moves, next));
        }
      }
    }
    return found;
  }

  private List<UncontrollableMove> moves(int step, IntUnaryOperator values) {
    List<Firing> firings = steps.get(step).from(values, VALUES);
    List<UncontrollableMove> moves = new ArrayList<>(firings.size());
    for (Firing firing : firings) {
      moves.add(new UncontrollableMove(step, firing, firings.size() > 1));
    }
    return moves;
  }

  /** Gives some sensors new values, each in one move; or returns null if that cannot be done. */
  private @Nullable Successor steer(int[] state, Map<Integer, Integer> changes) {
    int[] next = state.clone();
    List<UncontrollableMove> moves = new ArrayList<>();
    for (Map.Entry<Integer, Integer> change : changes.entrySet()) {
      UncontrollableMove move = setting(change.getKey(), change.getValue(), view(next));
      if (move == null || !follow(move, next)) {
        return null;
      }
      moves.add(move);
    }
    return new Successor(moves, next);
  }

  private @Nullable UncontrollableMove setting(int variable, int value, IntUnaryOperator values) {
    for (int step : writers.getOrDefault(variable, new Ints()).toArray()) {
      int at = Arrays.binarySearch(steps.get(step).action().writes(), variable);
      for (UncontrollableMove move : moves(step, values)) {
        if (move.firing().values()[at] == value) {
          return move;
        }
      }
    }
    return null;
  }

  /** Takes a move, and tells whether the controller comes to rest after it. */
  private boolean follow(UncontrollableMove move, int[] state) {
    IntUnaryOperator values = view(state);
    BitSet due = new BitSet();
    take(move.step(), move.firing(), state, due);
    int fired = 0;
    for (int next = due.nextSetBit(0); next >= 0 && fired < REACTIONS; next = due.nextSetBit(0)) {
      work.step();
      due.clear(next);
      for (Firing firing : steps.get(next).from(values, 1)) {
        take(next, firing, state, due);
        fired++;
      }
    }
    return due.isEmpty();
  }

  private void take(int step, Firing firing, int[] state, BitSet due) {
    int[] writes = firing.action().writes();
    for (int i = 0; i < writes.length; i++) {
      state[index.get(writes[i] + 1)] = firing.values()[i];
    }
    reactions.wake(step, due);
  }
}
