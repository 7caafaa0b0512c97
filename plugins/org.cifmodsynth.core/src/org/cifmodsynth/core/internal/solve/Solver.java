package org.cifmodsynth.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.util.Workers;

/** Solves partial problems side by side, until one has no supervisor. */
public final class Solver {
  private final PartialSolver solver;

  /** The least index of a piece that has no supervisor. Those after it need no solution. */
  private final AtomicInteger firstEmpty = new AtomicInteger(Integer.MAX_VALUE);

  private Solver(PartialSolver solver) {
    this.solver = solver;
  }

  /** Solves one partial problem. */
  public interface PartialSolver {
    /** Gives nothing if there is no supervisor. */
    Optional<Solution> solve(Subproblem piece, Monitor monitor);
  }

  /** Returns a solution for each piece, or nothing as soon as one has no supervisor. */
  public static Optional<List<Solution>> solve(
      List<Subproblem> pieces, PartialSolver partialSolver, WorkLimits limits) {
    Solver solver = new Solver(partialSolver);
    List<Solution> solutions = new ArrayList<>();
    if (!pieces.isEmpty()) {
      for (Optional<Solution> solution :
          Workers.map(
              "synthesizing",
              pieces.size(),
              limits.threads(),
              limits.monitor(),
              (index, monitor) -> solver.solve(index, pieces.get(index), monitor))) {
        if (solution.isEmpty()) {
          return Optional.empty();
        }
        solutions.add(solution.get());
      }
    }
    return Optional.of(solutions);
  }

  private Optional<Solution> solve(int index, Subproblem piece, Monitor monitor) {
    if (firstEmpty.get() < index) {
      piece.release();
      return Optional.empty();
    }
    Optional<Solution> solution = solver.solve(piece, monitor);
    if (solution.isEmpty()) {
      firstEmpty.accumulateAndGet(index, Math::min);
    }
    return solution;
  }
}
