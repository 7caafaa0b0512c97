package org.cifmodsynth.core.internal.budget;

import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Counts the steps of one computation, so that it can be cancelled and held to a limit. Steps do
 * not depend on the machine, so results repeat. One that is started under a {@link Budget} counts
 * there too.
 */
public final class Work {
  /** The limit that is never reached. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** The steps between two calls of the monitor: about a millisecond. */
  public static final int STEPS_PER_TICK = 1 << 13;

  /** What starting a computation costs the budget around it. */
  private static final int START_STEPS = STEPS_PER_TICK / 4;

  private final Monitor monitor;
  private final @Nullable Work enclosing;
  private long steps;
  private long limit = UNLIMITED;
  private long nextCheck;
  private long passedOn;

  /** Starts without a limit. */
  public Work(Monitor monitor) {
    this.monitor = monitor;
    enclosing = monitor instanceof Budget budget ? budget.total() : null;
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
    passOn(passedOn == 0 ? START_STEPS : steps - passedOn);
    passedOn = steps;
    if (steps > limit) {
      throw new Exhausted();
    }
    nextCheck = Math.min(limit, steps + STEPS_PER_TICK);
  }

  private void passOn(long taken) {
    if (enclosing == null) {
      monitor.checkpoint();
    } else {
      enclosing.spend(taken);
    }
  }

  /** Counts the steps of a computation inside this one, which is not to catch the end. */
  void spend(long taken) {
    steps += taken;
    passOn(taken);
    if (steps > limit) {
      throw new Abandoned(this);
    }
  }

  /** Returns the steps until this limit or one around it is reached. */
  long left() {
    return Math.min(limit - steps, enclosing == null ? UNLIMITED : enclosing.left());
  }

  /** Gives nothing if the computations inside take more steps. An attempt around it still binds. */
  <T> Optional<T> attempt(long allowed, Supplier<T> computation) {
    long around = limit;
    limit = allowed < around - steps ? steps + allowed : around;
    try {
      return Optional.of(computation.get());
    } catch (Abandoned e) {
      if (!equals(e.work) || steps > around) {
        throw e;
      }
      return Optional.empty();
    } finally {
      limit = around;
    }
  }

  /** The limit is reached. Diagrams made before stay valid. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super("the work budget is used up", null, false, false);
    }
  }

  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Work work;

    Abandoned(Work work) {
      super("the attempt is given up", null, false, false);
      this.work = work;
    }
  }
}
