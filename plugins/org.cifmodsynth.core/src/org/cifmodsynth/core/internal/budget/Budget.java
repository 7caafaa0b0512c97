package org.cifmodsynth.core.internal.budget;

import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Monitor;

/**
 * Bounds work by counting the checkpoints that it passes, so that results repeat on any machine.
 * All of that work must run on one thread.
 */
public final class Budget implements Monitor {
  private final WorkLimits outer;
  private final ExplanationLimits effort;
  private long used;
  private long limit = Long.MAX_VALUE;

  public Budget(WorkLimits outer, ExplanationLimits effort) {
    this.outer = outer;
    this.effort = effort;
  }

  @Override
  public void checkpoint() {
    charge(1);
  }

  /** Accounts for work that passes too few checkpoints, or if negative too many. */
  public void charge(long ticks) {
    outer.monitor().checkpoint();
    used += ticks;
    if (used > limit) {
      throw new Spent();
    }
  }

  /** Reports progress. That of the work inside is not passed on. */
  public void announce(String phase, int done, int total) {
    outer.monitor().progress(phase, done, total);
  }

  /** Returns a monitor that can only cancel, for work whose steps are far smaller than a tick. */
  public Monitor uncounted() {
    return outer.monitor();
  }

  public long used() {
    return used;
  }

  public ExplanationLimits effort() {
    return effort;
  }

  public Work work() {
    return new Work(this);
  }

  /** Returns the limits for a reduction that draws on this budget. */
  public WorkLimits limits() {
    return new WorkLimits(outer.budget(), 1, this);
  }

  /**
   * Gives nothing if the work takes more than its ticks. An attempt around this one still binds.
   */
  public <T> Optional<T> attempt(long ticks, Supplier<T> work) {
    long around = limit;
    limit = ticks < around - used ? used + ticks : around;
    try {
      return Optional.of(work.get());
    } catch (Spent e) {
      if (used > around) {
        throw e;
      }
      return Optional.empty();
    } finally {
      limit = around;
    }
  }

  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Spent() {
      super("the budget is spent", null, false, false);
    }
  }
}
