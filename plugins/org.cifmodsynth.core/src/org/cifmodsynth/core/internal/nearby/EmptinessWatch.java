package org.cifmodsynth.core.internal.nearby;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.jspecify.annotations.Nullable;

/**
 * Stops costly work on a model once a {@link NearbySearch} proves that it has no supervisor. The
 * search gets a small share of the work's own ticks, so cheap work pays nothing. How far it gets
 * depends on their total alone, and not on the threads.
 */
public final class EmptinessWatch {
  /** Work that is over within this is not worth loading the search for. */
  private static final int FREE_TICKS = 192;

  private static final long BRIEF_STEPS = 32L * Work.STEPS_PER_TICK;

  /** Even the smallest block or partial problem passes this many checkpoints. */
  private static final int TICKS_PER_JOB = 2;

  /** The work takes this many ticks for each one of the search, whose own are far shorter. */
  private static final int SHARE = 4;

  private final ControlProblem problem;
  private final WorkLimits limits;
  private final Budget budget;
  private @Nullable NearbySearch search;
  private Optional<NearbySearch.Proof> proof = Optional.empty();
  private long earned;
  private volatile boolean over;

  public EmptinessWatch(ControlProblem problem, WorkLimits limits) {
    this.problem = problem;
    this.limits = limits;
    budget = new Budget(limits, ExplanationLimits.DEFAULT);
  }

  /**
   * Does some work within the limits that it is given, and gives nothing if the model turns out to
   * have no supervisor first. A later call goes on with the same search.
   *
   * @param jobs at least the number of blocks or partial problems that the work goes through
   */
  public <T> Optional<T> unlessEmpty(int jobs, Function<WorkLimits, T> work) {
    Monitor watching = new Watching(FREE_TICKS + (long) TICKS_PER_JOB * jobs);
    try {
      return Optional.of(work.apply(new WorkLimits(limits.budget(), limits.threads(), watching)));
    } catch (ProvedEmpty e) {
      return Optional.empty();
    }
  }

  /** Returns limits under which a reduction is soon over, for a model that was proved empty. */
  public WorkLimits briefly() {
    return new WorkLimits(
        Math.min(limits.budget(), BRIEF_STEPS), limits.threads(), limits.monitor());
  }

  /** Words the proof, once {@link #unlessEmpty} has given nothing. */
  public synchronized Diagnostic warning() {
    Trouble trouble = proof.orElseThrow().losing().get(0).fault().wording(false).withoutTrace(true);
    return Diagnostic.warning(
        trouble.position(),
        "no supervisor exists: "
            + trouble.message()
            + "; the command 'synth' names the requirements to blame");
  }

  private synchronized void searchOn() {
    earned++;
    if (search == null) {
      search = new NearbySearch(new ProblemIndex(problem), Part.whole(problem).variables(), budget);
    }
    while (!over && budget.used() < earned) {
      over = !search.hasNext();
      proof = over ? Optional.empty() : search.next(requirement -> true, variable -> true);
      if (proof.isPresent()) {
        over = true;
        throw new ProvedEmpty();
      }
    }
  }

  private final class Watching implements Monitor {
    private final AtomicLong ticks;

    Watching(long free) {
      ticks = new AtomicLong(-free);
    }

    @Override
    public void checkpoint() {
      limits.monitor().checkpoint();
      long count = ticks.incrementAndGet();
      if (count > 0 && count % SHARE == 0 && !over) {
        searchOn();
      }
    }

    @Override
    public void progress(String phase, int done, int total) {
      limits.monitor().progress(phase, done, total);
    }
  }

  private static final class ProvedEmpty extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ProvedEmpty() {
      super("no supervisor exists", null, false, false);
    }
  }
}
