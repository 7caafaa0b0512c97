package org.cifmodsynth.core.internal.trace;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.oracle.Oracle;
import org.cifmodsynth.core.oracle.State;
import org.cifmodsynth.core.oracle.StateSpace;
import org.cifmodsynth.core.oracle.Transition;

/** Follows traces on the oracle, and measures distances there. */
public final class Replay {
  private Replay() {}

  /**
   * Returns the states that a trace passes, for each initial state that it fits. There is at least
   * one.
   */
  public static List<List<State>> runs(Oracle oracle, Model model, Trace trace) {
    List<Name> subjects = subjects(model);
    List<List<State>> runs = new ArrayList<>();
    for (State start : oracle.composition().initial()) {
      if (trace.initial().stream()
          .allMatch(value -> start.text(value.subject()).equals(value.text()))) {
        List<State> run = new ArrayList<>(List.of(start));
        for (Trace.Step step : trace.steps()) {
          State source = last(run);
          Map<Name, String> changes =
              step.changes().stream()
                  .collect(Collectors.toMap(Trace.Value::subject, Trace.Value::text));
          run.add(
              oracle.composition().from(source).stream()
                  .filter(
                      t ->
                          t.event().equals(step.event()) && t.controllable() == step.controllable())
                  .map(Transition::target)
                  .filter(
                      target ->
                          subjects.stream()
                              .allMatch(
                                  s ->
                                      target
                                          .text(s)
                                          .equals(changes.getOrDefault(s, source.text(s)))))
                  .findFirst()
                  .orElseThrow(() -> new AssertionError("no step " + step + " from " + source)));
        }
        runs.add(run);
      }
    }
    assertFalse(runs.isEmpty(), "the trace starts in no initial state");
    return runs;
  }

  public static State last(List<State> run) {
    return run.get(run.size() - 1);
  }

  public static List<Name> subjects(Model model) {
    return Stream.concat(
            model.automata().stream().map(Automaton::name),
            model.variables().stream().map(Variable::name))
        .toList();
  }

  /** Returns the fewest accepted transitions from some states to a goal, or -1. */
  public static int distance(
      StateSpace space, Collection<State> from, Predicate<Transition> over, Predicate<State> goal) {
    Set<State> seen = new HashSet<>(from);
    List<State> layer = List.copyOf(seen);
    for (int steps = 0; !layer.isEmpty(); steps++) {
      if (layer.stream().anyMatch(goal)) {
        return steps;
      }
      layer =
          layer.stream()
              .flatMap(state -> space.from(state).stream())
              .filter(over)
              .map(Transition::target)
              .filter(seen::add)
              .toList();
    }
    return -1;
  }
}
