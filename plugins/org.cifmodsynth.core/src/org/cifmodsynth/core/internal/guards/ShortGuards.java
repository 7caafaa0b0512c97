package org.cifmodsynth.core.internal.guards;

import java.util.Arrays;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.formula.NeededVariables;
import org.cifmodsynth.core.internal.formula.Separator;
import org.cifmodsynth.core.internal.formula.SeparatorSearch;
import org.cifmodsynth.core.internal.formula.YesNoSets;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a short guard for one event after another, in ever wider windows.
 *
 * <p>The work goes where it pays. A search may use a part of the credit. One that ends with a short
 * guard earns what it spent, and one that does not is charged for it. Without credit, only narrow
 * windows are tried, which soon show it if they cannot tell.
 */
final class ShortGuards {
  /** The tests of a guard that can still be read. */
  static final int SHORT = 40;

  private static final int FIRST_MARGIN = 2;
  private static final int NARROW_MARGIN = 8;
  private static final int GROWTH = 4;
  private static final int FEW = 3;
  private static final int CHUNKS = 8;

  private final Encoding encoding;
  private final Work work;
  private final GuardLimits limits;
  private final boolean thorough;
  private long credit;
  private @Nullable Separator best;

  /** Prepares the search; a thorough one looks at all variables even if those nearby will do. */
  ShortGuards(Encoding encoding, GuardLimits limits, long credit, boolean thorough) {
    this.encoding = encoding;
    this.work = encoding.bdd().work();
    this.limits = limits;
    this.credit = credit;
    this.thorough = thorough;
  }

  /** Returns the best guard that it finds, which may be long; null if it finds none. */
  @Nullable Separator find(EventWindow window) {
    long start = work.steps();
    best = null;
    try {
      widen(window, start + credit / 2);
    } catch (Work.Exhausted e) {
      // The guard found until then stands.
    } finally {
      work.allow(Work.UNLIMITED);
    }
    long spent = work.steps() - start;
    credit = Math.max(0, isShort(best) ? credit + spent : credit - spent);
    return best;
  }

  static boolean isShort(@Nullable Separator guard) {
    return guard != null && guard.size() <= SHORT;
  }

  private void widen(EventWindow window, long end) {
    work.allow(Math.max(limits.narrow(), end - work.steps()));
    for (int margin = FIRST_MARGIN; !isShort(best) && !window.isWide(margin); margin *= GROWTH) {
      if (margin > NARROW_MARGIN) {
        work.allow(Math.max(0, end - work.steps()));
      }
      YesNoSets sides = window.within(margin);
      if (sides != null) {
        offer(sides);
      }
    }
    if (best == null || best.size() > (thorough ? 1 : SHORT)) {
      work.allow(Math.max(0, end - work.steps()));
      YesNoSets sides = window.whole();
      offer(sides);
      if (thorough && best != null && best.size() > FEW && best.size() <= SHORT) {
        offer(keepingTheTop(sides));
      }
    }
  }

  /** The usual search keeps the lowest of the variables that can stand in for each other. */
  private YesNoSets keepingTheTop(YesNoSets sides) {
    int[] variables = sides.support(encoding);
    int chunk = 1 + variables.length / CHUNKS;
    YesNoSets fewer = sides;
    for (int end = variables.length; end > 0; end -= chunk) {
      int[] some = Arrays.copyOfRange(variables, Math.max(0, end - chunk), end);
      fewer = NeededVariables.only(encoding, fewer, some);
    }
    return fewer;
  }

  private void offer(YesNoSets sides) {
    Separator found = SeparatorSearch.find(encoding, sides);
    if (found != null && (best == null || found.size() < best.size())) {
      best = found;
    }
  }
}
