package org.cifmodsynth.core.internal.controller;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.oracle.Oracle;
import org.cifmodsynth.core.oracle.Semantics;
import org.cifmodsynth.core.oracle.State;
import org.cifmodsynth.core.oracle.StateSpace;
import org.cifmodsynth.core.oracle.Transition;

/** The controller properties as they are defined, on every state one by one. */
public final class ControllerOracle {
  /** The bound where a run is endless. */
  public static final int ENDLESS = Integer.MAX_VALUE;

  private final Model model;
  private final Oracle oracle;
  private final StateSpace space;
  private final Set<Name> inputs = new HashSet<>();
  private final Map<State, Set<State>> ends = new HashMap<>();
  private final Set<State> resting = new HashSet<>();
  private final Set<State> unblocked;

  /** Takes a controlled system. */
  public ControllerOracle(Model model) {
    this.model = model;
    oracle = Oracle.of(model);
    space = oracle.composition();
    model.variables().stream().filter(Variable::input).forEach(v -> inputs.add(v.name()));
    space.states().stream().filter(state -> events(state, true).isEmpty()).forEach(resting::add);
    Semantics semantics = oracle.semantics();
    unblocked =
        space.reaching(
            state -> resting.contains(state) && semantics.marked(state),
            step -> step.controllable() || resting.contains(step.source()));
  }

  Model model() {
    return model;
  }

  Oracle oracle() {
    return oracle;
  }

  Set<State> states() {
    return space.states();
  }

  /** Returns the transitions of the events of one kind from a state. */
  List<Transition> events(State state, boolean controllable) {
    return space.from(state).stream()
        .filter(step -> step.controllable() == controllable && !inputs.contains(step.event()))
        .toList();
  }

  /** Returns the length of the longest run of one kind. */
  public int bound(boolean controllable) {
    Set<State> reached = space.states();
    for (int length = 0; ; length++) {
      Set<State> next = new HashSet<>();
      reached.forEach(state -> events(state, controllable).forEach(t -> next.add(t.target())));
      if (next.isEmpty()) {
        return length;
      }
      if (next.size() == reached.size()) {
        return ENDLESS;
      }
      reached = next;
    }
  }

  boolean blocks(State state) {
    return !unblocked.contains(state);
  }

  /** Tells whether no state blocks under control. */
  public boolean nonBlocking() {
    return unblocked.size() == space.states().size();
  }

  /** Returns where the controllable events, whose runs must end, can come to rest from a state. */
  Set<State> ends(State state) {
    Set<State> found = ends.get(state);
    if (found == null) {
      found = new HashSet<>(resting.contains(state) ? Set.of(state) : Set.of());
      for (Transition step : events(state, true)) {
        found.addAll(ends(step.target()));
      }
      ends.put(state, found);
    }
    return found;
  }

  boolean confluent() {
    return space.states().stream().allMatch(state -> ends(state).size() == 1);
  }
}
