package org.cifmodsynth.core.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.StateWording;
import org.cifmodsynth.core.internal.util.Ints;

/** A run under construction. A variable that it has not come to yet is in a fixed initial state. */
public final class Run {
  private final ControlProblem problem;
  private final IntUnaryOperator defaults;
  private final Map<Integer, Integer> initial = new TreeMap<>();
  private final Map<Integer, Integer> current = new HashMap<>();
  private final List<Transition> transitions = new ArrayList<>();
  private boolean shortest = true;
  private OptionalInt refused = OptionalInt.empty();

  private record Transition(Action action, Map<Integer, Integer> changes) {}

  /** Takes the values of one initial state. */
  Run(ControlProblem problem, IntUnaryOperator defaults) {
    this.problem = problem;
    this.defaults = defaults;
  }

  public Run copy() {
    Run copy = new Run(problem, defaults);
    copy.initial.putAll(initial);
    copy.current.putAll(current);
    copy.transitions.addAll(transitions);
    copy.shortest = shortest;
    copy.refused = refused;
    return copy;
  }

  /** Tells whether it is tied to a state. Until then it can start in any initial one. */
  public boolean started() {
    return !initial.isEmpty();
  }

  public int length() {
    return transitions.size();
  }

  public void mayBeLonger() {
    shortest = false;
  }

  /** Marks the last transition as the one that a guard refuses. */
  public void refuseLast() {
    refused = OptionalInt.of(transitions.size() - 1);
  }

  public boolean shortest() {
    return shortest;
  }

  /** Tells whether a controllable event occurs after the first so many steps. */
  public boolean controllableAfter(int steps) {
    return transitions.stream().skip(steps).anyMatch(step -> step.action().controllable());
  }

  /** Returns the value of a variable in its last state. */
  public int value(int variable) {
    Integer value = current.get(variable);
    return value == null ? defaults.applyAsInt(variable) : value;
  }

  int[] values(int[] variables) {
    int[] values = new int[variables.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(variables[i]);
    }
    return values;
  }

  /** Returns its last state, on some variables of an encoding. */
  public int state(Encoding encoding, int[] variables) {
    return encoding.state(variables, values(variables));
  }

  /** Gives these initial values to those of the variables that have none yet. */
  public void start(int[] variables, int[] values) {
    for (int i = 0; i < variables.length; i++) {
      initial.putIfAbsent(variables[i], values[i]);
      current.putIfAbsent(variables[i], values[i]);
    }
  }

  /** Has the trace state the initial values of some variables. */
  void involve(int[] variables) {
    start(variables, values(variables));
  }

  /** Appends a transition, after which some variables have these values. */
  public void take(Action action, int[] variables, int[] values) {
    involve(variables);
    Map<Integer, Integer> changes = new TreeMap<>();
    for (int i = 0; i < variables.length; i++) {
      if (value(variables[i]) != values[i]) {
        changes.put(variables[i], values[i]);
      }
    }
    current.putAll(changes);
    transitions.add(new Transition(action, changes));
  }

  /**
   * Words the run. What matters is the given variables, and the changes of a step that changes none
   * of them: such a step is there to make way for a later one.
   */
  public Trace trace(int[] important) {
    involve(important);
    Set<Integer> direct = new HashSet<>(Ints.boxed(important));
    Set<Integer> matter = new HashSet<>(direct);
    for (Transition transition : transitions) {
      if (Collections.disjoint(direct, transition.changes().keySet())) {
        matter.addAll(transition.changes().keySet());
      }
    }
    List<Trace.Step> steps = new ArrayList<>();
    for (Transition transition : transitions) {
      Action action = transition.action();
      steps.add(
          new Trace.Step(action.name(), action.controllable(), word(transition.changes(), matter)));
    }
    return new Trace(
        word(initial, matter), List.copyOf(steps), shortest || steps.isEmpty(), refused);
  }

  private List<Trace.Value> word(Map<Integer, Integer> values, Set<Integer> matter) {
    List<Trace.Value> worded = new ArrayList<>();
    for (Map.Entry<Integer, Integer> entry : values.entrySet()) {
      StateVariable variable = problem.variables().get(entry.getKey());
      if (variable.bits() > 0) {
        String text = StateWording.value(problem, entry.getKey(), entry.getValue());
        worded.add(new Trace.Value(variable.name(), text, matter.contains(entry.getKey())));
      }
    }
    return List.copyOf(worded);
  }
}
