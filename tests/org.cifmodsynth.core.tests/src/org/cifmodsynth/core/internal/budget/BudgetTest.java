package org.cifmodsynth.core.internal.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.cifmodsynth.cif.Monitor;
import org.junit.jupiter.api.Test;

/** Attempts within attempts, and budgets within budgets. */
class BudgetTest {
  private static Budget budget(Monitor monitor) {
    return new Budget(
        new WorkLimits(WorkLimits.DEFAULT_BUDGET, 1, monitor), ExplanationLimits.DEFAULT);
  }

  private static boolean run(Work work, int ticks) {
    for (int i = 0; i < ticks * Work.STEPS_PER_TICK; i++) {
      work.step();
    }
    return true;
  }

  @Test
  void anInnerAttemptEndsAloneUnlessTheOuterIsSpentToo() {
    Budget budget = budget(Monitor.NONE);
    assertEquals(
        Optional.of(Optional.empty()),
        budget.attempt(20, () -> budget.attempt(5, () -> run(budget.work(), 10))));
    assertEquals(
        Optional.empty(),
        budget.attempt(5, () -> budget.attempt(20, () -> run(budget.work(), 10))));
    assertEquals(Optional.of(true), budget.attempt(20, () -> run(budget.work(), 10)));
  }

  @Test
  void aBudgetInsideAnotherCountsThereAndCannotCatchItsEnd() {
    Budget outer = budget(Monitor.NONE);
    Budget inner = budget(outer);
    assertEquals(
        Optional.empty(), outer.attempt(5, () -> inner.attempt(20, () -> run(inner.work(), 10))));
    assertEquals(5, outer.used());
    assertEquals(Optional.of(7L), outer.attempt(7, inner::left));
  }

  @Test
  void aComputationWithItsOwnLimitEndsThere() {
    Budget budget = budget(Monitor.NONE);
    Work work = budget.work().allow(100);
    assertThrows(Work.Exhausted.class, () -> budget.attempt(20, () -> run(work, 1)));
    assertEquals(101, work.steps());
  }
}
