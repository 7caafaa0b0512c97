package org.cifmodsynth.core.internal.solve;

import java.util.Optional;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.guards.GuardSource;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.layered.Blocks;
import org.cifmodsynth.core.internal.util.Workers;

/** Symbolic data-based synthesis on decision diagrams. */
public class BuiltinSolver {
  /** Returns the name by which output refers to it. */
  public String name() {
    return "builtin";
  }

  /** Returns the supervisor of any partial problem, or nothing if none exists. */
  public Optional<Supervisor> solve(PartialProblem problem, Monitor monitor) {
    return Workers.call(
        monitor, inner -> solve(piece(problem, inner), false, 1, inner).map(Solution::supervisor));
  }

  /** A caller of the API may hand in a problem of its own making. */
  private static Subproblem piece(PartialProblem problem, Monitor monitor) {
    if (problem instanceof Subproblem piece) {
      return piece;
    }
    VariableGroups vertices = Blocks.vertices(Lowering.lower(problem.model(), monitor));
    return Decomposition.whole(
            Reduction.NONE, vertices.problem(), vertices, problem.reasons().get(0))
        .pieces()
        .get(0);
  }

  /** Gives nothing if there is no supervisor. The result does not depend on the threads. */
  public static Optional<Solution> solve(
      Subproblem piece, boolean count, int threads, Monitor monitor) {
    return CutSolver.solve(piece, new DirectSolver(GuardSource.WRITTEN, count, threads, monitor));
  }

  /** Does the same without counting, and takes the supervisor for each set from elsewhere. */
  public static Optional<Solution> solve(
      Subproblem piece, GuardSource guards, int threads, Monitor monitor) {
    return CutSolver.solve(piece, new DirectSolver(guards, false, threads, monitor));
  }
}
