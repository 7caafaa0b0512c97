package org.cifmodsynth.core.internal.controller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Bound;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.ControllerFinding;
import org.cifmodsynth.core.ControllerFinding.Continuation;
import org.cifmodsynth.core.ControllerFinding.Fault;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.internal.trace.Replay;
import org.cifmodsynth.core.oracle.State;
import org.cifmodsynth.core.oracle.Transition;

/** Compares the checker's answers with the oracle's, and replays each counterexample. */
final class ControllerJudge {
  private final ControllerOracle oracle;
  private final int uncontrollables;
  private final int controllables;
  private final Holds confluence;

  ControllerJudge(Model controlledSystem) {
    oracle = new ControllerOracle(controlledSystem);
    uncontrollables = oracle.bound(false);
    controllables = oracle.bound(true);
    confluence =
        controllables == ControllerOracle.ENDLESS
            ? Holds.NOT_APPLICABLE
            : holds(oracle.confluent());
  }

  private static Holds holds(boolean value) {
    return value ? Holds.YES : Holds.NO;
  }

  /**
   * Holds a result to the truth.
   *
   * @param complete whether all must be decided, each bound exact and each finding traced
   */
  void judge(ControllerCheck result, boolean complete) {
    response(result.uncontrollables(), uncontrollables, false, complete);
    response(result.controllables(), controllables, true, complete);
    verdict(result.nonBlockingUnderControl(), holds(oracle.nonBlocking()), complete);
    for (ControllerFinding finding : result.nonBlockingUnderControl().findings()) {
      assertEquals(Fault.BLOCKING, finding.fault());
      for (State state : states(finding, complete)) {
        assertTrue(oracle.blocks(state), () -> state + " does not block");
      }
    }
    verdict(result.confluence(), confluence, complete);
    for (ControllerFinding finding : result.confluence().findings()) {
      states(finding, complete).forEach(state -> race(finding, state));
    }
  }

  private static void verdict(Answer answer, Holds expected, boolean complete) {
    if (complete || answer.holds() != Holds.UNDECIDED) {
      assertEquals(expected, answer.holds());
    }
    assertEquals(answer.holds() == Holds.NO, !answer.findings().isEmpty());
  }

  private void response(Answer answer, int bound, boolean controllable, boolean complete) {
    verdict(answer, holds(bound != ControllerOracle.ENDLESS), complete);
    assertEquals(answer.holds() == Holds.YES, answer.bound().isPresent());
    if (answer.bound().isPresent()) {
      Bound given = answer.bound().get();
      assertTrue(given.events().compareTo(BigInteger.valueOf(bound)) >= 0, "the bound is too low");
      if (complete || given.exact()) {
        assertEquals(new Bound(BigInteger.valueOf(bound), true), given);
      }
    }
    for (ControllerFinding finding : answer.findings()) {
      states(finding, complete);
      List<Trace.Step> loop = finding.runs().get(0).steps();
      assertFalse(loop.isEmpty());
      // The values that are shown must be enough to keep it spinning.
      List<State> spinning = oracle.states().stream().filter(s -> has(s, finding.state())).toList();
      assertFalse(spinning.isEmpty(), "the loop is not reachable");
      spinning.forEach(state -> assertEquals(state, follow(state, loop, controllable)));
    }
  }

  private void race(ControllerFinding finding, State state) {
    assertEquals(2, finding.runs().size());
    assertNotEquals(finding.runs().get(0).end(), finding.runs().get(1).end());
    for (Continuation run : finding.runs()) {
      for (State end : oracle.ends(follow(state, run.steps(), true))) {
        assertTrue(has(end, run.end()), () -> end + " is not the end that is told");
      }
    }
  }

  /** Returns where a finding's trace can end. */
  private List<State> states(ControllerFinding finding, boolean complete) {
    assertTrue(finding.trace().isPresent() || !complete, "there is no trace");
    List<State> states =
        finding.trace().stream()
            .flatMap(trace -> Replay.runs(oracle.oracle(), oracle.model(), trace).stream())
            .map(Replay::last)
            .toList();
    states.forEach(state -> assertTrue(has(state, finding.state()), "the trace ends elsewhere"));
    return states;
  }

  private State follow(State start, List<Trace.Step> steps, boolean controllable) {
    State state = start;
    for (Trace.Step step : steps) {
      State source = state;
      state =
          oracle.events(source, controllable).stream()
              .filter(t -> t.event().equals(step.event()) && changesOnly(t, step.changes()))
              .map(Transition::target)
              .findFirst()
              .orElseThrow(() -> new AssertionError("no step " + step + " from " + source));
    }
    return state;
  }

  private boolean changesOnly(Transition transition, List<Trace.Value> changes) {
    return has(transition.target(), changes)
        && Stream.concat(
                    oracle.model().automata().stream().map(Automaton::name),
                    oracle.model().variables().stream().map(Variable::name))
                .filter(name -> transition.source().value(name) != transition.target().value(name))
                .count()
            == changes.size();
  }

  private static boolean has(State state, List<Trace.Value> values) {
    return values.stream().allMatch(value -> state.text(value.subject()).equals(value.text()));
  }
}
