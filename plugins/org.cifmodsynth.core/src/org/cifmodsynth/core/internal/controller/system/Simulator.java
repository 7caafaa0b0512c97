package org.cifmodsynth.core.internal.controller.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/** Runs the events of one kind on single states. */
public final class Simulator {
  private final CheckedSystem system;
  private final EventGraph graph;
  private final Map<Integer, List<SingleStep>> steps = new HashMap<>();

  public Simulator(CheckedSystem system, EventGraph graph) {
    this.system = system;
    this.graph = graph;
  }

  public EventGraph graph() {
    return graph;
  }

  private List<SingleStep> steps(int mover) {
    List<SingleStep> known = steps.get(mover);
    if (known == null) {
      known = system.encode(graph.actions(mover), List.of(), system.anything()).singleSteps();
      steps.put(mover, known);
    }
    return known;
  }

  /** Returns the transitions of some movers from a state. */
  public List<Firing> firings(int[] movers, Valuation state) {
    List<Firing> found = new ArrayList<>();
    for (int mover : movers) {
      for (SingleStep step : steps(mover)) {
        found.addAll(step.from(state, Integer.MAX_VALUE));
      }
    }
    return found;
  }

  /**
   * Fires the events of some ascending movers until none is possible, or until so many have fired.
   * Changes the state, and returns the transitions.
   */
  public List<Firing> settle(int[] movers, Valuation state, int most) {
    Work work = system.budget().work();
    List<Firing> run = new ArrayList<>();
    BitSet due = new BitSet();
    due.set(0, movers.length);
    for (int at = 0; at >= 0 && run.size() < most; at = due.nextSetBit(0)) {
      List<Firing> possible =
          at < movers.length ? firings(new int[] {movers[at]}, state) : List.of();
      if (possible.isEmpty()) {
        due.clear(at);
        continue;
      }
      pay(work);
      state.take(possible.get(0));
      run.add(possible.get(0));
      for (int reader : graph.readers().successors(movers[at])) {
        int index = Arrays.binarySearch(movers, reader);
        if (index >= 0) {
          due.set(index);
        }
      }
    }
    return run;
  }

  /**
   * Follows some events within a set until a state comes back. Leaves the state there, and returns
   * the loop. Each state of the set must have a successor in it.
   */
  public List<Firing> loop(List<Action> events, Valuation state, StateLookup within) {
    Work work = system.budget().work();
    Set<Action> allowed = new HashSet<>(events);
    int[] movers = events.stream().mapToInt(graph::moverOf).distinct().toArray();
    int[] written = graph.variables().members(movers);
    Map<List<Integer>, Integer> seen = new HashMap<>();
    List<Firing> run = new ArrayList<>();
    while (true) {
      Integer earlier = seen.putIfAbsent(Ints.boxed(state.of(written)), run.size());
      if (earlier != null) {
        return List.copyOf(run.subList(earlier, run.size()));
      }
      pay(work);
      Firing next =
          firings(movers, state).stream()
              .filter(firing -> allowed.contains(firing.action()))
              .filter(firing -> within.has(state.after(firing)))
              .findFirst()
              .orElseThrow();
      state.take(next);
      run.add(next);
    }
  }

  /** Returns a transition of some movers from a state into a set, or null if there is none. */
  public @Nullable Firing firstInto(int[] movers, Valuation state, StateLookup set) {
    for (Firing firing : firings(movers, state)) {
      if (set.has(state.after(firing))) {
        return firing;
      }
    }
    return null;
  }

  /** A transition is kept in memory, so it counts as many steps on diagrams. */
  private static void pay(Work work) {
    for (int i = 0; i < 32; i++) {
      work.step();
    }
  }
}
