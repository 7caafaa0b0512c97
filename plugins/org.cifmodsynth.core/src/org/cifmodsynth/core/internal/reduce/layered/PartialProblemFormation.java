package org.cifmodsynth.core.internal.reduce.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.ProblemCut;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.Surroundings;
import org.cifmodsynth.core.internal.reduce.goal.GoalPlacement;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.util.Partition;

/** What follows the sweep, for all blocks or for some: classes, the correction, and goals. */
final class PartialProblemFormation {
  private final BlockAndClassVerdicts findings;
  private final Surroundings surroundings;
  private final Correction correction;
  private final GoalPlacement placement;

  /** The behaviour that was explored of each partial problem, until that takes it over. */
  private final Map<Integer, Behaviour> explored = new HashMap<>();

  /**
   * Goes on from a sweep.
   *
   * @param among blocks that only read each other and free blocks, and that no other block reads
   * @param more blocks that go to synthesis whatever their verdict
   */
  PartialProblemFormation(
      BlockSweep sweep, int[] among, int[] more, List<Clause> goals, WorkLimits limits) {
    Blocks blocks = sweep.blocks();
    surroundings = new Surroundings(blocks.units(), sweep.possible());
    BlockClasses classes =
        BlockClasses.of(blocks, among, sweep.findings(), sweep.possible(), sweep.budget(), limits);
    BlockAndClassVerdicts all = new BlockAndClassVerdicts(blocks, sweep.findings(), classes);
    findings = all.withoutDiagrams();
    correction = Correction.of(findings, among);
    Arrays.stream(more).forEach(correction::add);
    placement =
        new GoalPlacement(
            goals, sweep.factors(classes.members()), correction.taken(), correction::add, limits);
    for (int index = 0; index < placement.problems().size(); index++) {
      int[] members = placement.problems().members(index);
      Behaviour behaviour = all.of(members[0]).explored();
      if (behaviour != null
          && behaviour.part().part().variables().length
              == blocks.units().variables().members(members).length) {
        explored.put(index, behaviour);
      }
    }
    sweep.release();
  }

  BlockAndClassVerdicts findings() {
    return findings;
  }

  Surroundings surroundings() {
    return surroundings;
  }

  /** Returns the blocks that go to synthesis, but for those that show a goal to be impossible. */
  BitSet taken() {
    return correction.taken();
  }

  /** Returns the blocks of each partial problem. */
  Partition problems() {
    return placement.problems();
  }

  /** Returns the free blocks and classes, among some blocks, that need no synthesis. */
  List<ProvedPart> proved(int[] among) {
    List<ProvedPart> proved = new ArrayList<>();
    for (int block : among) {
      if (problems().groupOf(block) < 0 && findings.leads(block)) {
        proved.add(Objects.requireNonNull(findings.of(block).proved()));
      }
    }
    return proved;
  }

  /** Returns a partial problem, given how to add to its ways of being cut. */
  Subproblem problem(int index, Function<LazyCorrection, ProblemCut.Finder> cuts) {
    int[] members = problems().members(index);
    Part part = placement.part(index);
    Behaviour behaviour = explored.remove(index);
    return new Subproblem(
        part,
        surroundings,
        findings.blocks().vertices().variables().groupsOf(part.variables()).length,
        reasons(index),
        part.goals().isEmpty() ? behaviour : null,
        taken().get(members[0])
            ? cuts.apply(new LazyCorrection(findings, surroundings, members, part))
            : ProblemCut.Finder.NONE);
  }

  private List<Supplier<Reason>> reasons(int index) {
    List<Supplier<Reason>> reasons = new ArrayList<>();
    List<Supplier<Reason>> corrections = new ArrayList<>();
    for (int block : problems().members(index)) {
      if (findings.leads(block)) {
        reasons.addAll(findings.of(block).reasons());
      }
      Supplier<Reason> putBack = correction.reason(block);
      if (putBack != null) {
        corrections.add(putBack);
      }
    }
    reasons.addAll(placement.reasons(index));
    reasons.addAll(corrections);
    return reasons;
  }
}
