package org.cifmodsynth.core.internal.reduce.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.Cut;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.Surroundings;
import org.cifmodsynth.core.internal.reduce.goal.GoalPlacement;
import org.cifmodsynth.core.internal.symbolic.Environment;

/** Runs the steps: blocks, free and settled blocks, classes, the correction, goals. */
public final class LayeredReduction {
  private final Blocks blocks;
  private final Surroundings surroundings;
  private final Findings findings;
  private final Correction correction;
  private final GoalPlacement placement;

  private LayeredReduction(ControlProblem problem, WorkLimits limits, boolean beforeSynthesis) {
    DecisionBudget budget = new DecisionBudget(limits.budget(), beforeSynthesis);
    blocks = Blocks.of(problem);
    Environment environment = new Environment(problem);
    surroundings = new Surroundings(blocks.units(), environment);
    BlockSweep sweep = new BlockSweep(blocks, environment, budget);
    BlockVerdict[] ofBlocks = sweep.run(limits.monitor());
    BlockClasses classes = BlockClasses.of(blocks, ofBlocks, environment, budget, limits);
    findings = new Findings(blocks, ofBlocks, classes);
    correction = Correction.of(findings);
    placement =
        new GoalPlacement(
            sweep.factors(classes.members()), correction.taken(), correction::add, limits);
  }

  /** Reduces a problem. */
  public static Decomposition reduce(ControlProblem problem, WorkLimits limits) {
    return new LayeredReduction(problem, limits, false).result();
  }

  /** Reduces a problem for the built-in engine, and leaves to that what it decides as well. */
  public static Decomposition beforeSynthesis(ControlProblem problem, WorkLimits limits) {
    return new LayeredReduction(problem, limits, true).result();
  }

  private Decomposition result() {
    List<ProvedPart> proved = new ArrayList<>();
    int[] counts = new int[BlockVerdict.Status.values().length];
    int largest = 0;
    for (int block = 0; block < blocks.size(); block++) {
      largest = Math.max(largest, blocks.units().variables().members(block).length);
      if (placement.problems().groupOf(block) < 0) {
        BlockVerdict finding = findings.of(block);
        counts[finding.status().ordinal()]++;
        if (findings.leads(block)) {
          proved.add(Objects.requireNonNull(finding.proved()));
        }
      }
    }
    List<Subproblem> pieces = new ArrayList<>();
    for (int index = 0; index < placement.problems().size(); index++) {
      pieces.add(piece(index));
    }
    Analysis.Layers layers =
        new Analysis.Layers(
            blocks.size(),
            largest,
            counts[BlockVerdict.Status.FREE.ordinal()]
                + counts[BlockVerdict.Status.FREE_AND_UNSTEERABLE.ordinal()],
            counts[BlockVerdict.Status.SETTLED.ordinal()],
            counts[BlockVerdict.Status.VERIFIED.ordinal()]);
    return new Decomposition(
        Reduction.LAYERED,
        blocks.units().problem(),
        surroundings,
        blocks.vertices(),
        proved,
        pieces,
        Optional.of(layers));
  }

  private Subproblem piece(int index) {
    int[] members = placement.problems().members(index);
    List<Supplier<Reason>> reasons = new ArrayList<>();
    List<Supplier<Reason>> corrections = new ArrayList<>();
    int leaders = 0;
    for (int block : members) {
      if (findings.leads(block)) {
        leaders++;
        reasons.addAll(findings.of(block).reasons());
      }
      Supplier<Reason> putBack = correction.reason(block);
      if (putBack != null) {
        corrections.add(putBack);
      }
    }
    reasons.addAll(placement.reasons(index));
    reasons.addAll(corrections);
    Part part = placement.part(index);
    return new Subproblem(
        part,
        surroundings,
        blocks.vertices().variables().groupsOf(part.variables()).length,
        reasons,
        leaders == 1 && part.goals().isEmpty() ? findings.of(members[0]).explored() : null,
        correction.taken().get(members[0])
            ? new LazyCorrection(findings, surroundings, members, part)
            : Cut.Finder.NONE);
  }
}
