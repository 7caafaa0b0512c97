package org.cifmodsynth.core.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.OpenQuestions;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.conflict.EmptinessReason;
import org.cifmodsynth.core.internal.conflict.GuardReasons;
import org.cifmodsynth.core.internal.loss.Losses;
import org.cifmodsynth.core.internal.obstacle.Obstacles;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.layered.LayeredReduction;
import org.cifmodsynth.core.internal.reduce.paper.PaperReduction;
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

  /** Says why no supervisor exists; gives nothing if one does. */
  public Optional<Explanation.Conflict> emptiness(Synthesis synthesis) {
    if (synthesis.verdict() != Verdict.EMPTY) {
      return Optional.empty();
    }
    ReductionResult reduced = (ReductionResult) synthesis.analysis();
    return EmptinessReason.of(reduced.problem(), layered(reduced), budget);
  }

  /** Gives every cause of an empty supervisor. */
  public Explanation.Conflicts conflicts(Synthesis synthesis) {
    Optional<Explanation.Conflict> first = emptiness(synthesis);
    return new Explanation.Conflicts(first.stream().toList(), first.isEmpty());
  }

  /**
   * Synthesizes and explains as far as so many steps go.
   *
   * @param synthesizer goes on from the analysis, within the limits that it is given
   */
  public Explanation.Attempt within(
      long steps, Analysis analysis, Function<WorkLimits, Synthesis> synthesizer) {
    return new Explanation.Attempt(
        analysis,
        budget.attempt(
            steps / Work.STEPS_PER_TICK, () -> explain(synthesizer.apply(budget.limits()))));
  }

  /** Explains all of a synthesis. */
  public Explanation explain(Synthesis synthesis) {
    ReductionResult reduced = (ReductionResult) synthesis.analysis();
    ControlProblem problem = reduced.problem();
    ProblemIndex problemIndex = new ProblemIndex(problem);
    Optional<Explanation.Conflict> emptiness = emptiness(synthesis);
    List<Explanation.GuardReason> guards = List.of();
    List<Explanation.Loss> losses = List.of();
    if (synthesis.verdict() != Verdict.EMPTY) {
      Tracer open = new Tracer(new Cones(problem, budget));
      Tracer controlled = open;
      if (!synthesis.guards().isEmpty()) {
        SupervisedProblem supervised = new SupervisedProblem(problem, synthesis);
        controlled = new Tracer(supervised.cones(budget));
        guards =
            new GuardReasons(problemIndex, layered(reduced), supervised, controlled, open, warnings)
                .of(synthesis.guards());
      }
      losses =
          new Losses(problemIndex, controlled.reachability(), open.reachability()).find(warnings);
    }
    List<Explanation.Obstacle> obstacles = obstacles(problemIndex);
    return new Explanation(synthesis, emptiness, guards, losses, obstacles, List.copyOf(warnings));
  }

  private List<Subproblem> layered(ReductionResult reduced) {
    return reduced.reduction() == Reduction.LAYERED
        ? reduced.decomposition().pieces()
        : LayeredReduction.reduce(reduced.problem(), limits).pieces();
  }

  private List<Explanation.Obstacle> obstacles(ProblemIndex problemIndex) {
    budget.announce("checking the paper's properties", 0, 0);
    ControlProblem problem = problemIndex.problem();
    Optional<List<Explanation.Obstacle>> obstacles =
        budget.attempt(
            budget.allowance().stage()
                + 4L * (problem.variables().size() + problem.actions().size()),
            () -> {
              PaperReduction paper = PaperReduction.of(problem, budget.limits());
              return Obstacles.of(
                  problemIndex, paper.analysis(), paper.decomposition().vertices(), budget);
            });
    if (obstacles.isEmpty()) {
      OpenQuestions.warning("what stands in the way of", List.of("the paper's theorems"))
          .ifPresent(warnings::add);
    }
    return obstacles.orElse(List.of());
  }
}
