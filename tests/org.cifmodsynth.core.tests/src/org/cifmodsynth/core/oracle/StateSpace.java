package org.cifmodsynth.core.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The states that can be reached from some initial ones, and the transitions between them. */
public final class StateSpace {
  static final int MAX_STATES = 300_000;

  private final Set<State> initial;
  private final Map<State, List<Transition>> outgoing = new LinkedHashMap<>();

  StateSpace(Collection<State> initial, Function<State, List<Transition>> successors) {
    this.initial = new LinkedHashSet<>(initial);
    Deque<State> open = new ArrayDeque<>(this.initial);
    while (!open.isEmpty()) {
      State state = open.remove();
      if (!outgoing.containsKey(state)) {
        List<Transition> transitions = successors.apply(state);
        outgoing.put(state, transitions);
        transitions.forEach(transition -> open.add(transition.target()));
        requireSmall(outgoing.size());
      }
    }
  }

  static void requireSmall(long states) {
    if (states > MAX_STATES) {
      throw new IllegalArgumentException("too large for the oracle");
    }
  }

  /** Returns the initial states. */
  public Set<State> initial() {
    return initial;
  }

  /** Returns the states in breadth-first order. */
  public Set<State> states() {
    return outgoing.keySet();
  }

  /** Returns the transitions that leave one of the states. */
  public List<Transition> from(State state) {
    return outgoing.get(state);
  }

  /** Returns all transitions. */
  public Set<Transition> transitions() {
    Set<Transition> all = new LinkedHashSet<>();
    outgoing.values().forEach(all::addAll);
    return all;
  }

  /** Returns the goals, and the states with a path to one over the accepted transitions. */
  public Set<State> reaching(Predicate<State> goal, Predicate<Transition> over) {
    Map<State, List<State>> sources = new HashMap<>();
    for (List<Transition> transitions : outgoing.values()) {
      for (Transition transition : transitions) {
        if (over.test(transition)) {
          sources
              .computeIfAbsent(transition.target(), target -> new ArrayList<>())
              .add(transition.source());
        }
      }
    }
    Set<State> found = new HashSet<>();
    Deque<State> open = new ArrayDeque<>(states().stream().filter(goal).toList());
    while (!open.isEmpty()) {
      State state = open.remove();
      if (found.add(state)) {
        open.addAll(sources.getOrDefault(state, List.of()));
      }
    }
    return found;
  }

  /** Returns what can be reached without leaving the given states. */
  StateSpace within(Set<State> kept) {
    return new StateSpace(
        initial.stream().filter(kept::contains).toList(),
        state -> from(state).stream().filter(step -> kept.contains(step.target())).toList());
  }
}
