package org.cifmodsynth.core.internal.explain;

import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Work;
import org.cifmodsynth.core.internal.reduce.Limits;

/**
 * Bounds work by counting the checkpoints that it passes, so that results repeat on any machine.
 * All of that work must run on one thread.
 */
final class Budget implements Monitor {
  private final Limits outer;
  private final Effort effort;
  private long used;
  private long limit = Long.MAX_VALUE;

  Budget(Limits outer, Effort effort) {
    this.outer = outer;
    this.effort = effort;
  }

  @Override
  public void checkpoint() {
    charge(1);
  }

  /** Accounts for work that passes too few checkpoints, or if negative too many. */
  void charge(long ticks) {
    outer.monitor().checkpoint();
    used += ticks;
    if (used > limit) {
      throw new Spent();
    }
  }

  /** Reports progress. That of the work inside is not passed on. */
  void announce(String phase, int done, int total) {
    outer.monitor().progress(phase, done, total);
  }

  /** Returns a monitor that can only cancel, for work whose steps are far smaller than a tick. */
  Monitor uncounted() {
    return outer.monitor();
  }

  long used() {
    return used;
  }

  Effort effort() {
    return effort;
  }

  Work work() {
    return new Work(this);
  }

  /** Returns the limits for a reduction that draws on this budget. */
  Limits limits() {
    return new Limits(outer.budget(), 1, this);
  }

  /**
   * Gives nothing if the work takes more than its ticks. An attempt around this one still binds.
   */
  <T> Optional<T> attempt(long ticks, Supplier<T> work) {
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
