package org.cifmodsynth.core.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.internal.Pipeline;
import org.cifmodsynth.core.internal.layered.LayeredReduction;
import org.cifmodsynth.core.internal.paper.PaperReduction;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Piece;
import org.cifmodsynth.core.internal.reduce.ReductionResult;

/** Synthesizes, and gathers the reasons for the result. */
public final class Explainer {

  private final Pipeline pipeline;
  private final Budget budget;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Prepares one explanation. */
  public Explainer(Pipeline pipeline) {
    this(pipeline, Effort.DEFAULT);
  }

  Explainer(Pipeline pipeline, Effort effort) {
    this.pipeline = pipeline;
    budget = new Budget(pipeline.limits(), effort);
  }

  /** Says why no supervisor exists; gives nothing if one does. */
  public Optional<Explanation.Conflict> emptiness(Synthesis synthesis) {
    if (synthesis.verdict() != Verdict.EMPTY) {
      return Optional.empty();
    }
    ReductionResult reduced = (ReductionResult) synthesis.analysis();
    return Emptiness.of(reduced.problem(), layered(reduced), budget);
  }

  /** Explains all of a model's synthesis. */
  public Explanation explain(Model model) {
    Synthesis synthesis = pipeline.synthesize(model);
    ReductionResult reduced = (ReductionResult) synthesis.analysis();
    ControlProblem problem = reduced.problem();
    Footprints footprints = new Footprints(problem);
    Optional<Explanation.Conflict> emptiness = emptiness(synthesis);
    List<Explanation.GuardReason> guards = List.of();
    List<Explanation.Loss> losses = List.of();
    if (synthesis.verdict() != Verdict.EMPTY) {
      Tracer open = new Tracer(new Cones(problem, budget));
      Tracer controlled = open;
      if (!synthesis.guards().isEmpty()) {
        Supervised supervised = new Supervised(problem, synthesis);
        controlled = new Tracer(supervised.cones(budget));
        guards =
            new GuardReasons(footprints, layered(reduced), supervised, controlled, open, warnings)
                .of(synthesis.guards());
      }
      losses =
          new Losses(footprints, controlled.reachability(), open.reachability()).find(warnings);
    }
    List<Explanation.Obstacle> obstacles = obstacles(footprints);
    return new Explanation(synthesis, emptiness, guards, losses, obstacles, List.copyOf(warnings));
  }

  private List<Piece> layered(ReductionResult reduced) {
    return reduced.reduction() == Reduction.LAYERED
        ? reduced.decomposition().pieces()
        : LayeredReduction.reduce(reduced.problem(), pipeline.limits()).pieces();
  }

  private List<Explanation.Obstacle> obstacles(Footprints footprints) {
    budget.announce("checking the paper's properties", 0, 0);
    ControlProblem problem = footprints.problem();
    Optional<List<Explanation.Obstacle>> obstacles =
        budget.attempt(
            budget.effort().stage() + 4L * (problem.variables().size() + problem.actions().size()),
            () -> {
              PaperReduction paper = PaperReduction.of(problem, budget.limits());
              return Obstacles.of(
                  footprints, paper.analysis(), paper.decomposition().vertices(), budget);
            });
    if (obstacles.isEmpty()) {
      OpenQuestions.warning("what stands in the way of", List.of("the paper's theorems"))
          .ifPresent(warnings::add);
    }
    return obstacles.orElse(List.of());
  }
}
