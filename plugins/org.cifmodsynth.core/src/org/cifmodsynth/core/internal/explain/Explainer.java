package org.cifmodsynth.core.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.conflict.ConflictFinder;
import org.cifmodsynth.core.internal.loss.Losses;
import org.cifmodsynth.core.internal.obstacle.Obstacles;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.layered.LayeredReduction;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.trace.SupervisedProblem;
import org.cifmodsynth.core.internal.trace.Tracer;

/** Gathers the reasons for the result of a synthesis. */
public final class Explainer {
  private final WorkLimits limits;
  private final Budget budget;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Prepares one explanation. */
  public Explainer(WorkLimits limits) {
    this(limits, ExplanationLimits.DEFAULT);
  }

  Explainer(WorkLimits limits, ExplanationLimits allowance) {
    this.limits = limits;
    budget = new Budget(limits, allowance);
  }

  /** Gives the first cause of an empty supervisor, and nothing if one exists. */
  public Optional<Explanation.Conflict> emptiness(Synthesis synthesis) {
    return conflicts(synthesis).all().stream().findFirst();
  }

  /** Gives every cause of an empty supervisor. */
  public Explanation.Conflicts conflicts(Synthesis synthesis) {
    if (synthesis.verdict() != Verdict.EMPTY) {
      return Explanation.Conflicts.NONE;
    }
    ReductionResult reduced = (ReductionResult) synthesis.analysis();
    return finder(reduced, new ProblemIndex(reduced.problem()), tracer(reduced)).ofEmptiness();
  }

  /**
   * Synthesizes, and explains the conflicts or guards, as far as so many steps go.
   *
   * @param synthesizer goes on from the analysis, within the limits that it is given
   */
  public Explanation.Attempt within(
      long steps, ReductionResult analysis, Function<WorkLimits, Synthesis> synthesizer) {
    // Lint takes a moment for each event, as it does in a check.
    long ticks =
        steps / Work.STEPS_PER_TICK + (steps > 0 ? analysis.problem().actions().size() / 4 : 0);
    Optional<Synthesis> synthesis = budget.attempt(ticks, () -> synthesizer.apply(budget.limits()));
    long left = ticks - budget.used();
    Explainer rest = new Explainer(limits, ExplanationLimits.within(left));
    return new Explanation.Attempt(analysis, synthesis.map(result -> rest.briefly(result, left)));
  }

  private Explanation briefly(Synthesis synthesis, long ticks) {
    ReductionResult reduced = (ReductionResult) synthesis.analysis();
    Explanation.Conflicts conflicts =
        synthesis.verdict() == Verdict.EMPTY
            ? budget
                .attempt(ticks, () -> conflicts(synthesis))
                .orElse(new Explanation.Conflicts(List.of(), false))
            : Explanation.Conflicts.NONE;
    List<Explanation.GuardReason> guards = List.of();
    if (!synthesis.guards().isEmpty()) {
      SupervisedProblem supervised = supervised(synthesis);
      guards =
          budget
              .attempt(
                  ticks,
                  () ->
                      finder(reduced, new ProblemIndex(reduced.problem()), tracer(reduced))
                          .ofGuards(
                              supervised,
                              new Tracer(supervised.cones(budget)),
                              synthesis.guards(),
                              warnings))
              .orElse(List.of());
    }
    return explanation(synthesis, conflicts, guards, List.of(), List.of());
  }

  /** Explains all of a synthesis. */
  public Explanation explain(Synthesis synthesis) {
    ReductionResult reduced = (ReductionResult) synthesis.analysis();
    ProblemIndex problemIndex = new ProblemIndex(reduced.problem());
    Explanation.Conflicts conflicts = conflicts(synthesis);
    List<Explanation.GuardReason> guards = List.of();
    List<Explanation.Loss> losses = List.of();
    if (synthesis.verdict() != Verdict.EMPTY) {
      Tracer open = tracer(reduced);
      Tracer controlled = open;
      if (!synthesis.guards().isEmpty()) {
        SupervisedProblem supervised = supervised(synthesis);
        controlled = new Tracer(supervised.cones(budget));
        guards =
            finder(reduced, problemIndex, open)
                .ofGuards(supervised, controlled, synthesis.guards(), warnings);
      }
      losses =
          new Losses(problemIndex, controlled.reachability(), open.reachability()).find(warnings);
    }
    return explanation(
        synthesis, conflicts, guards, losses, Obstacles.of(problemIndex, budget, warnings));
  }

  private Explanation explanation(
      Synthesis synthesis,
      Explanation.Conflicts conflicts,
      List<Explanation.GuardReason> guards,
      List<Explanation.Loss> losses,
      List<Explanation.Obstacle> obstacles) {
    return new Explanation(
        synthesis,
        conflicts.all().stream().findFirst(),
        guards,
        losses,
        obstacles,
        List.copyOf(warnings),
        conflicts);
  }

  private static SupervisedProblem supervised(Synthesis synthesis) {
    ReductionResult reduced = (ReductionResult) synthesis.analysis();
    return new SupervisedProblem(reduced.problem(), synthesis.guards(), synthesis.helpers());
  }

  private Tracer tracer(ReductionResult reduced) {
    return new Tracer(new Cones(reduced.problem(), budget));
  }

  private ConflictFinder finder(ReductionResult reduced, ProblemIndex problemIndex, Tracer open) {
    List<Subproblem> layered =
        reduced.reduction() == Reduction.LAYERED
            ? reduced.decomposition().pieces()
            : LayeredReduction.reduce(reduced.problem(), limits).pieces();
    return new ConflictFinder(problemIndex, layered, open);
  }
}
