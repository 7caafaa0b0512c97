package org.cifmodsynth.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.layered.Blocks;
import org.cifmodsynth.core.internal.reduce.layered.LayeredReduction;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/** The parts that the layered reduction cuts a model into, and the states of what they read. */
public record Stages(List<Part> blocks, List<Part> partialProblems, Environment environment) {
  public static Stages of(ControlProblem problem) {
    Decomposition decomposition = reduce(problem);
    Blocks blocks = Blocks.of(problem);
    return new Stages(
        IntStream.range(0, blocks.size()).mapToObj(block -> blocks.units().part(block)).toList(),
        decomposition.pieces().stream().map(Subproblem::part).toList(),
        decomposition.surroundings().environment());
  }

  /** Reduces on one thread. */
  public static Decomposition reduce(ControlProblem problem) {
    return LayeredReduction.reduce(
        problem, new WorkLimits(WorkLimits.DEFAULT_BUDGET, 1, Monitor.NONE));
  }

  /** Returns a part in new diagrams, with nothing explored yet. */
  public Behaviour encode(Part part) {
    return new Behaviour(new SymbolicPart(part, environment, new Work(Monitor.NONE)), environment);
  }
}
