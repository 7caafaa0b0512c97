package org.cifmodsynth.core.internal.budget;

import org.cifmodsynth.cif.Monitor;

/** Counts the steps of one computation, so that it can be cancelled and held to a budget. */
public final class Work {
  /** The budget that is never used up. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final int CHECK_INTERVAL = 1 << 13;

  private final Monitor monitor;
  private long steps;
  private long limit = UNLIMITED;
  private long nextCheck;

  /** Starts without a budget. */
  public Work(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Allows this many more steps; the one after that throws {@link Exhausted}. */
  public Work allow(long budget) {
    limit = budget > UNLIMITED - steps ? UNLIMITED : steps + budget;
    nextCheck = steps;
    return this;
  }

  /** Returns the steps taken so far. */
  public long steps() {
    return steps;
  }

  /** Takes one step. */
  public void step() {
    if (++steps > nextCheck) {
      check();
    }
  }

  private void check() {
    monitor.checkpoint();
    if (steps > limit) {
      throw new Exhausted();
    }
    nextCheck = Math.min(limit, steps + CHECK_INTERVAL);
  }

  /** The budget is used up. Diagrams made before stay valid. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super("the work budget is used up", null, false, false);
    }
  }
}
