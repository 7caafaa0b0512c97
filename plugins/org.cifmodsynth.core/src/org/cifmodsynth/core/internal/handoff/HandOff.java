package org.cifmodsynth.core.internal.handoff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.solve.BuiltinSolver;
import org.cifmodsynth.core.internal.solve.Solution;
import org.cifmodsynth.core.internal.solve.Solver;

/** One run of an engine over the partial problems of a model. */
public final class HandOff {
  /** For checking one answer. That takes less time than to start ESCET. */
  private static final long CHECK_STEPS = 5_000_000;

  private final Engine engine;
  private final boolean count;
  private final WorkLimits limits;

  private final Map<Subproblem, Takeover> takeovers = new ConcurrentHashMap<>();
  private final Set<Subproblem> empty = ConcurrentHashMap.newKeySet();

  private HandOff(Engine engine, boolean count, WorkLimits limits) {
    this.limits = limits;
    this.engine = engine;
    this.count = count;
  }

  /** Solves the partial problems side by side. */
  public static Result solve(
      List<Subproblem> pieces, Engine engine, boolean count, WorkLimits limits) {
    return new HandOff(engine, count, limits).solveAll(pieces);
  }

  private Result solveAll(List<Subproblem> pieces) {
    if (pieces.isEmpty()) {
      return new Result(Optional.of(List.of()), engine.name(), List.of());
    }
    Optional<List<Solution>> solutions = Solver.solve(pieces, this::solveOne, limits);
    // Which problems after an empty one were solved depends on the threads, so they do not count.
    Map<String, List<Takeover>> byCause = new LinkedHashMap<>();
    boolean engineSolvedOne = false;
    for (Subproblem piece : pieces) {
      Takeover takeover = takeovers.get(piece);
      engineSolvedOne |= takeover == null;
      if (takeover != null) {
        byCause.computeIfAbsent(takeover.cause(), cause -> new ArrayList<>()).add(takeover);
      }
      if (empty.contains(piece)) {
        break;
      }
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (List<Takeover> alike : byCause.values()) {
      warnings.add(alike.get(0).warning(alike.size() - 1));
    }
    return new Result(
        solutions, (engineSolvedOne ? engine : Engine.builtin()).name(), List.copyOf(warnings));
  }

  private Optional<Solution> solveOne(Subproblem piece, Monitor monitor) {
    Optional<Solution> solution =
        engine instanceof BuiltinSolver
            ? BuiltinSolver.solve(piece, count, limits.threads(), monitor)
            : byOtherEngine(piece, monitor);
    if (solution.isEmpty()) {
      empty.add(piece);
    }
    return solution;
  }

  private Optional<Solution> byOtherEngine(Subproblem piece, Monitor monitor) {
    List<Clause> goals = engine.knowsGoals() ? List.of() : piece.extendedPart().goals();
    if (!goals.isEmpty()) {
      String cause = "the engine '" + engine.name() + "' does not know reachability requirements";
      return takeOver(new Takeover(piece, goals.get(0).position(), cause), monitor);
    }
    piece.release();
    WatchedMonitor watched = new WatchedMonitor(monitor);
    Optional<Supervisor> found;
    try {
      found = engine.solve(piece, watched);
    } catch (RuntimeException e) {
      if (!engine.fallsBackToBuiltin() || watched.stopped || e instanceof CancellationException) {
        throw e;
      }
      String cause =
          e instanceof ModelException
              ? String.valueOf(e.getMessage())
              : "the engine '" + engine.name() + "' failed (" + e + ")";
      return takeOver(Takeover.of(piece, cause), monitor);
    }
    try {
      return ForeignAnswer.accept(piece, found, count, new Work(monitor).allow(CHECK_STEPS));
    } catch (ForeignAnswer.Wrong e) {
      return takeOver(
          Takeover.of(
              piece,
              "the answer of the engine '" + engine.name() + "' is wrong: " + e.getMessage()),
          monitor);
    }
  }

  private Optional<Solution> takeOver(Takeover takeover, Monitor monitor) {
    takeovers.put(takeover.piece(), takeover);
    return BuiltinSolver.solve(takeover.piece(), count, limits.threads(), monitor);
  }

  /**
   * What came of it.
   *
   * @param solutions one for each partial problem, or nothing if one has no supervisor
   * @param engine the name of the engine, or of the built-in one if that took over every problem
   */
  public record Result(
      Optional<List<Solution>> solutions, String engine, List<Diagnostic> warnings) {
    /**
     * Returns what stands for a run that was not needed, as the model was shown to have no
     * supervisor.
     */
    public static Result provedEmpty(Engine engine) {
      return new Result(Optional.empty(), engine.name(), List.of());
    }
  }

  /** Tells a time-out or a cancel from a failure of the engine, as both can be any exception. */
  private static final class WatchedMonitor implements Monitor {
    private final Monitor monitor;
    private volatile boolean stopped;

    WatchedMonitor(Monitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public void checkpoint() {
      try {
        monitor.checkpoint();
      } catch (RuntimeException e) {
        stopped = true;
        throw e;
      }
    }

    @Override
    public void progress(String phase, int done, int total) {
      try {
        monitor.progress(phase, done, total);
      } catch (RuntimeException e) {
        stopped = true;
        throw e;
      }
    }
  }
}
