package org.cifmodsynth.core.internal.controller.system;

import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.core.internal.budget.Budget;

/**
 * Shares the budget of one check among its questions. Each has a small quota of its own, so that
 * the work can follow the size of the model. A hard one also takes a part of what is left in a
 * common reserve, so that it neither starves the rest nor lets the total grow without limit.
 */
public final class CheckBudget {
  /** In ticks; far more than a question about a few automata takes. */
  private static final long QUOTA = 24;

  private final Budget budget;
  private final long quota;
  private long reserve;

  /** Takes the ticks that the hardest question may use. */
  CheckBudget(Budget budget, long ticks) {
    this.budget = budget;
    quota = Math.min(QUOTA, ticks);
    reserve = 2 * ticks;
  }

  /** Gives nothing if the work takes more than the quota. */
  public <T> Optional<T> cheap(Supplier<T> work) {
    return budget.attempt(quota, work);
  }

  /**
   * Gives nothing if the work takes more than the quota and one of so many parts of the reserve.
   */
  public <T> Optional<T> share(int parts, Supplier<T> work) {
    long before = budget.used();
    Optional<T> result = budget.attempt(quota + reserve / parts, work);
    reserve = Math.max(0, reserve - Math.max(0, budget.used() - before - quota));
    return result;
  }

  /** Gives a question all that it may have while the verdict is open, and else little. */
  public <T> Optional<T> ask(boolean verdictIsOpen, Supplier<T> work) {
    return share(verdictIsOpen ? 2 : 64, work);
  }
}
