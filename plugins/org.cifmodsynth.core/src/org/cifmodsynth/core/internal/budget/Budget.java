package org.cifmodsynth.core.internal.budget;

import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Monitor;

/**
 * The {@link Work} of many computations together, which all run on one thread. It is handed out in
 * ticks of {@link Work#STEPS_PER_TICK} steps. As a monitor it takes each checkpoint for a tick.
 */
public final class Budget implements Monitor {
  private final WorkLimits outer;
  private final ExplanationLimits allowance;
  private final Work total;

  public Budget(WorkLimits outer, ExplanationLimits allowance) {
    this.outer = outer;
    this.allowance = allowance;
    total = new Work(outer.monitor());
  }

  Work total() {
    return total;
  }

  @Override
  public void checkpoint() {
    charge(1);
  }

  /** Accounts for work that is not on decision diagrams. */
  public void charge(long ticks) {
    total.spend(ticks * Work.STEPS_PER_TICK);
  }

  /** Reports progress. That of the work inside is not passed on. */
  public void announce(String phase, int done, int count) {
    outer.monitor().progress(phase, done, count);
  }

  /** Returns a monitor that can only cancel, for work whose steps are far smaller than a tick. */
  public Monitor uncounted() {
    return outer.monitor() instanceof Budget enclosing ? enclosing.uncounted() : outer.monitor();
  }

  /** Returns the ticks used so far. */
  public long used() {
    return total.steps() / Work.STEPS_PER_TICK;
  }

  /** Returns the ticks that the attempts under way still have. */
  public long left() {
    return total.left() / Work.STEPS_PER_TICK;
  }

  /** Returns the ticks that each kind of question may take. */
  public ExplanationLimits allowance() {
    return allowance;
  }

  /** Starts a computation that draws on this budget. */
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
    long most = Work.UNLIMITED / Work.STEPS_PER_TICK;
    return total.attempt(ticks < most ? ticks * Work.STEPS_PER_TICK : Work.UNLIMITED, work);
  }
}
