package org.cifmodsynth.core.internal.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.explain.Setups;
import org.cifmodsynth.core.internal.relax.Dropping;
import org.cifmodsynth.core.internal.trace.Replay;
import org.cifmodsynth.core.oracle.Oracle;
import org.cifmodsynth.core.oracle.State;
import org.junit.jupiter.api.Test;

/** Holds conflicts and their traces against the oracle. */
class ConflictFinderTest {
  @Test
  void aGoalIsARequirementLikeAnyOther() {
    Setups.forSeedsWithGoals(
        150, model -> check(model, Reduction.LAYERED, ExplanationLimits.DEFAULT));
    Setups.forSeedsWithGoals(30, model -> check(model, Reduction.PAPER, Setups.HURRIED));
  }

  @Test
  void conflictsAreMinimalAndTracesAreShortest() {
    Setups.forSeeds(250, model -> check(model, Reduction.LAYERED, ExplanationLimits.DEFAULT));
  }

  @Test
  void theOtherReductionsAreExplainedAsWell() {
    Setups.forSeeds(
        50,
        model -> {
          check(model, Reduction.PAPER, ExplanationLimits.DEFAULT);
          check(model, Reduction.NONE, ExplanationLimits.DEFAULT);
        });
  }

  @Test
  void withLittleWorkTheAnswersAreWeakerButTrue() {
    Setups.forSeeds(
        80,
        model -> {
          for (ExplanationLimits allowance :
              List.of(Setups.HURRIED, Setups.PLANNING, Setups.UNSHRUNK)) {
            check(model, Reduction.LAYERED, allowance);
          }
        });
  }

  @Test
  void emptinessIsExplainedExactlyWhenThereIsNoSupervisor() {
    Setups.forSeeds(
        100,
        model ->
            assertEquals(
                Oracle.of(model).verdict() == Verdict.EMPTY,
                new Synthesizer()
                    .explainEmptiness(new Synthesizer().synthesize(model))
                    .isPresent()));
  }

  private static void check(Model model, Reduction reduction, ExplanationLimits allowance) {
    Oracle oracle = Oracle.of(model);
    Explanation explanation = Setups.explain(model, reduction, allowance);
    boolean ample = allowance.equals(ExplanationLimits.DEFAULT);
    assertEquals(oracle.verdict() == Verdict.EMPTY, explanation.emptiness().isPresent());
    if (explanation.emptiness().isPresent()) {
      checkEmptiness(model, oracle, explanation.conflicts(), ample);
      Independence.check(model, explanation.conflicts(), ample);
      return;
    }
    Model system = explanation.synthesis().controlledSystem().orElseThrow();
    Oracle written = explanation.synthesis().guards().isEmpty() ? oracle : Oracle.of(system);
    UnaryOperator<State> inSystem = Dropping.projection(written, model);
    for (Synthesis.Guard guard : explanation.synthesis().guards()) {
      Optional<Explanation.GuardReason> reason =
          explanation.guards().stream().filter(r -> r.guard().equals(guard)).findFirst();
      if (guard.event().isEmpty()) {
        checkInitial(model, oracle, reason.orElseThrow().conflict(), ample);
        continue;
      }
      Predicate<State> refuses =
          state ->
              written.moves(inSystem.apply(state)).stream()
                      .anyMatch(
                          move ->
                              move.event().equals(guard.event().get())
                                  && !move.requirementsEnable())
                  && oracle.moves(state).stream()
                      .anyMatch(
                          move ->
                              move.event().equals(guard.event().get())
                                  && (move.inComposition() || move.failsAtRunTime()));
      int before =
          Replay.distance(
              oracle.controlled(), oracle.controlled().initial(), step -> true, refuses);
      assertEquals(before >= 0, reason.isPresent(), () -> Cif.print(system));
      if (reason.isPresent()) {
        checkGuard(model, oracle, reason.get(), refuses, before, ample);
      }
    }
  }

  private static void checkEmptiness(
      Model model, Oracle oracle, Explanation.Conflicts conflicts, boolean ample) {
    Explanation.Conflict conflict = conflicts.all().get(0);
    checkConflict(model, conflict, ample, (relaxed, judge) -> judge.verdict() == Verdict.EMPTY);
    if (oracle.composition().states().isEmpty()) {
      assertTrue(conflict.trouble().trace().isEmpty());
      assertTrue(
          conflicts.all().stream()
                  .anyMatch(one -> one.trouble().cause() == Trouble.Cause.NO_INITIAL_STATE)
              || !conflicts.complete());
      return;
    }
    for (List<State> run : Replay.runs(oracle, model, conflict.trouble().trace().orElseThrow())) {
      checkForcedRun(model, oracle, conflict, run, 0, ample);
    }
  }

  private static void checkInitial(
      Model model, Oracle oracle, Explanation.Conflict conflict, boolean ample) {
    List<List<State>> runs = Replay.runs(oracle, model, conflict.trouble().trace().orElseThrow());
    Model conflicting = Dropping.keep(model, conflict.requirements());
    Oracle ofConflict = Oracle.of(conflicting);
    for (List<State> run : runs) {
      checkForcedRun(model, oracle, conflict, run, 0, ample);
      assertTrue(losing(run.get(0)).test(conflicting, ofConflict));
    }
    checkConflict(
        model,
        conflict,
        ample,
        (relaxed, judge) -> runs.stream().allMatch(run -> losing(run.get(0)).test(relaxed, judge)));
  }

  private static void checkGuard(
      Model model,
      Oracle oracle,
      Explanation.GuardReason reason,
      Predicate<State> refuses,
      int before,
      boolean ample) {
    Explanation.Conflict conflict = reason.conflict();
    Trace trace = conflict.trouble().trace().orElseThrow();
    Name event = reason.guard().event().orElseThrow();
    List<State> run =
        Replay.runs(oracle, model, trace).stream()
            .filter(r -> oracle.good().contains(r.get(0)))
            .findFirst()
            .orElseThrow();
    int kept = (int) run.stream().takeWhile(oracle.good()::contains).count() - 1;
    assertTrue(refuses.test(run.get(kept)));
    assertTrue(trace.shortest() ? kept == before : !ample);
    if (kept == trace.steps().size()) {
      assertTrue(
          oracle.moves(run.get(kept)).stream()
              .anyMatch(move -> move.event().equals(event) && move.failsAtRunTime()));
      return;
    }
    assertEquals(event, trace.steps().get(kept).event());
    checkConflict(model, conflict, ample, losing(run.get(kept + 1)));
    checkForcedRun(model, oracle, conflict, run, kept + 1, ample);
  }

  private static BiPredicate<Model, Oracle> losing(State state) {
    return (relaxed, judge) ->
        !judge.good().contains(Dropping.projection(judge, relaxed).apply(state));
  }

  private static void checkConflict(
      Model model, Explanation.Conflict conflict, boolean ample, BiPredicate<Model, Oracle> loses) {
    Model relaxed = Dropping.keep(model, conflict.requirements());
    assertTrue(loses.test(relaxed, Oracle.of(relaxed)), "not a conflict");
    assertTrue(conflict.minimal() || !ample);
    for (Requirement one : conflict.minimal() ? conflict.requirements() : List.<Requirement>of()) {
      Model fewer = Dropping.keep(model, Dropping.others(conflict.requirements(), one));
      assertFalse(loses.test(fewer, Oracle.of(fewer)), () -> "also a conflict without " + one);
    }
  }

  /** Checks the part of a run that follows a losing state. */
  private static void checkForcedRun(
      Model model,
      Oracle oracle,
      Explanation.Conflict conflict,
      List<State> run,
      int from,
      boolean ample) {
    Trouble trouble = conflict.trouble();
    Trace trace = trouble.trace().orElseThrow();
    State end = Replay.last(run);
    assertTrue(
        trouble.cause() == Trouble.Cause.BAD_STATE
            ? oracle.bad(end)
            : oracle.blocking().contains(end));
    assertTrue(trace.shortest() || !ample);
    if (!trace.shortest()) {
      return;
    }
    run.subList(from, run.size()).forEach(state -> assertFalse(oracle.good().contains(state)));
    List<Trace.Step> steps = trace.steps().subList(from, trace.steps().size());
    if (steps.stream().noneMatch(Trace.Step::controllable)) {
      Model relaxed = Dropping.keep(model, conflict.requirements());
      Oracle judge = Oracle.of(relaxed);
      Set<State> blocking = judge.blocking();
      UnaryOperator<State> down = Dropping.projection(judge, relaxed);
      Predicate<State> ofConflict =
          state -> judge.bad(down.apply(state)) || blocking.contains(down.apply(state));
      // Of several parts that fail on their own, or several initial states, one is told of.
      boolean onePart = from > 0 && ofConflict.test(end);
      assertEquals(
          steps.size(),
          Replay.distance(
              oracle.composition(),
              List.of(run.get(from)),
              step -> !step.controllable(),
              onePart ? ofConflict : end::equals));
    }
  }
}
