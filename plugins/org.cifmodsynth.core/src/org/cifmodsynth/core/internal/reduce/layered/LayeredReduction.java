package org.cifmodsynth.core.internal.reduce.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.symbolic.Environment;

/** Runs the steps: blocks, free and settled blocks, classes, the correction, goals. */
public final class LayeredReduction {
  private LayeredReduction() {}

  /** Reduces a problem. */
  public static Decomposition reduce(ControlProblem problem, WorkLimits limits) {
    return run(problem, limits, new DecisionBudget(limits.budget(), false));
  }

  /** Reduces a problem for the built-in engine, and leaves to that what it decides as well. */
  public static Decomposition beforeSynthesis(ControlProblem problem, WorkLimits limits) {
    return run(problem, limits, new DecisionBudget(limits.budget(), true));
  }

  private static Decomposition run(
      ControlProblem problem, WorkLimits limits, DecisionBudget budget) {
    Blocks blocks = Blocks.of(problem);
    BlockSweep sweep = new BlockSweep(blocks, new Environment(problem), budget);
    sweep.run(limits.monitor());
    int[] all = new int[blocks.size()];
    Arrays.setAll(all, block -> block);
    PartialProblemFormation formation =
        new PartialProblemFormation(sweep, all, new int[0], problem.goals(), limits);
    List<Subproblem> pieces = new ArrayList<>();
    for (int index = 0; index < formation.problems().size(); index++) {
      pieces.add(formation.problem(index, lazy -> new SupervisedLayers(sweep, lazy)));
    }
    return new Decomposition(
        Reduction.LAYERED,
        problem,
        formation.surroundings(),
        blocks.vertices(),
        formation.proved(all),
        pieces,
        Optional.of(layers(blocks, formation)));
  }

  private static Analysis.Layers layers(Blocks blocks, PartialProblemFormation formation) {
    int[] counts = new int[BlockVerdict.Status.values().length];
    int largest = 0;
    for (int block = 0; block < blocks.size(); block++) {
      largest = Math.max(largest, blocks.units().variables().members(block).length);
      if (formation.problems().groupOf(block) < 0) {
        counts[formation.findings().of(block).status().ordinal()]++;
      }
    }
    return new Analysis.Layers(
        blocks.size(),
        largest,
        counts[BlockVerdict.Status.FREE.ordinal()]
            + counts[BlockVerdict.Status.FREE_AND_UNSTEERABLE.ordinal()],
        counts[BlockVerdict.Status.SETTLED.ordinal()],
        counts[BlockVerdict.Status.VERIFIED.ordinal()]);
  }
}
