package org.cifmodsynth.core.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.explain.Setups;
import org.cifmodsynth.core.internal.trace.Replay;
import org.cifmodsynth.core.oracle.Move;
import org.cifmodsynth.core.oracle.Oracle;
import org.cifmodsynth.core.oracle.State;
import org.cifmodsynth.core.oracle.StateSpace;
import org.junit.jupiter.api.Test;

/** Holds verification against the oracle. */
class VerifyTest {
  @Test
  void everyReductionAgreesWithTheOracleAndGivesShortestCounterexamples() {
    Setups.forSeeds(
        150,
        model -> {
          Oracle oracle = Oracle.of(model);
          for (Reduction reduction : Reduction.values()) {
            check(model, oracle, Setups.verify(model, reduction, ExplanationLimits.DEFAULT), true);
          }
        });
  }

  @Test
  void aStateThatMissesAGoalBlocks() {
    Setups.forSeedsWithGoals(
        120,
        model -> {
          Oracle oracle = Oracle.of(model);
          for (Reduction reduction : Reduction.values()) {
            check(model, oracle, Setups.verify(model, reduction, ExplanationLimits.DEFAULT), true);
          }
          check(model, oracle, Setups.verify(model, Reduction.LAYERED, Setups.HURRIED), false);
        });
  }

  @Test
  void whatTheReductionLeavesUndecidedIsStillDecidedExactly() {
    WorkLimits none = new WorkLimits(0, 1, Monitor.NONE);
    Setups.forSeeds(
        120,
        model ->
            check(
                model,
                Oracle.of(model),
                Setups.pipeline(Reduction.LAYERED)
                    .withLimits(none)
                    .run(
                        stages ->
                            Verifier.verify(stages.reduce(stages.lower(model)), stages.limits())),
                false));
  }

  @Test
  void theFallbacksStayExactAndGiveRealRuns() {
    Setups.forSeeds(
        150,
        model -> {
          Oracle oracle = Oracle.of(model);
          check(model, oracle, Setups.verify(model, Reduction.LAYERED, Setups.HURRIED), false);
          check(model, oracle, Setups.verify(model, Reduction.LAYERED, Setups.PLANNING), false);
        });
  }

  @Test
  void everyControlledSystemPassesWithoutRangeWarnings() {
    Setups.forSeeds(
        150,
        model ->
            new Synthesizer()
                .synthesize(model)
                .controlledSystem()
                .ifPresent(
                    system -> {
                      Verification verification = new Synthesizer().verify(system);
                      assertTrue(verification.holds());
                      assertEquals(Set.of(), warnedEvents(system, verification));
                    }));
  }

  private static void check(
      Model model, Oracle oracle, Verification verification, boolean shortest) {
    StateSpace space = oracle.composition();
    Set<State> blocking = oracle.blocking();
    assertEquals(oracle.verdict() == Verdict.UNRESTRICTED, verification.holds());
    assertEquals(space.states().stream().noneMatch(oracle::bad), verification.controllable());
    assertEquals(blocking.isEmpty() && !space.states().isEmpty(), verification.nonblocking());
    List<Trouble.Cause> expected = new ArrayList<>();
    if (!verification.controllable()) {
      expected.add(Trouble.Cause.BAD_STATE);
    }
    if (!verification.nonblocking()) {
      expected.add(
          space.states().isEmpty() ? Trouble.Cause.NO_INITIAL_STATE : Trouble.Cause.BLOCKING);
    }
    assertEquals(expected, verification.counterexamples().stream().map(Trouble::cause).toList());
    for (Trouble trouble :
        space.states().isEmpty() ? List.<Trouble>of() : verification.counterexamples()) {
      Predicate<State> wrong =
          trouble.cause() == Trouble.Cause.BAD_STATE ? oracle::bad : blocking::contains;
      Trace trace = trouble.trace().orElseThrow();
      Replay.runs(oracle, model, trace).forEach(run -> assertTrue(wrong.test(Replay.last(run))));
      assertTrue(trace.shortest() || !shortest);
      if (trace.shortest()) {
        assertEquals(
            Replay.distance(space, space.initial(), step -> true, wrong), trace.steps().size());
      }
    }
    Set<Name> failing =
        space.states().stream()
            .flatMap(state -> oracle.moves(state).stream())
            .filter(Move::failsAtRunTime)
            .map(Move::event)
            .collect(Collectors.toSet());
    assertEquals(failing, warnedEvents(model, verification));
  }

  private static Set<Name> warnedEvents(Model model, Verification verification) {
    return model.events().stream()
        .map(Event::name)
        .filter(
            event ->
                verification.warnings().stream()
                    .anyMatch(
                        warning ->
                            warning
                                .message()
                                .startsWith("controllable event '" + event + "' takes")))
        .collect(Collectors.toSet());
  }
}
