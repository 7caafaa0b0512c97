package org.cifmodsynth.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.util.Workers;

/** Gives the partial problems to an engine, side by side. */
public final class Solver {
  private final Engine engine;
  private final boolean count;
  private final AtomicBoolean empty = new AtomicBoolean();

  private Solver(Engine engine, boolean count) {
    this.engine = engine;
    this.count = count;
  }

  /** Returns a solution for each piece, or nothing as soon as one has no supervisor. */
  public static Optional<List<Solution>> solve(
      List<Subproblem> pieces, Engine engine, boolean count, WorkLimits limits) {
    Solver solver = new Solver(engine, count);
    List<Solution> solutions = new ArrayList<>();
    if (!pieces.isEmpty()) {
      for (Optional<Solution> solution :
          Workers.map(
              "synthesizing",
              pieces.size(),
              limits.threads(),
              limits.monitor(),
              (index, monitor) -> solver.solve(pieces.get(index), monitor))) {
        if (solution.isEmpty()) {
          return Optional.empty();
        }
        solutions.add(solution.get());
      }
    }
    return Optional.of(solutions);
  }

  private Optional<Solution> solve(Subproblem piece, Monitor monitor) {
    if (empty.get()) {
      piece.release();
      return Optional.empty();
    }
    Optional<Solution> solution =
        engine instanceof BuiltinSolver
            ? BuiltinSolver.solve(piece, count, monitor)
            : ForeignSolution.of(engine, piece, count, monitor);
    empty.compareAndSet(false, solution.isEmpty());
    return solution;
  }
}
