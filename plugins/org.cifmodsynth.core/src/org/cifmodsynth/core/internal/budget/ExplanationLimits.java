package org.cifmodsynth.core.internal.budget;

/**
 * The work that the steps of an explanation may take, in ticks of a {@link Budget}. A tick is about
 * a millisecond.
 *
 * @param search for a shortest trace, before any trace will do
 * @param test for deciding whether one set of requirements conflicts
 * @param conflict for making one conflict set minimal
 * @param block for the states of one block, before an approximation will do
 * @param stage for all guards together, for all lost behaviour, or for a last try at one trace
 */
public record ExplanationLimits(long search, long test, long conflict, long block, long stage) {
  public static final ExplanationLimits DEFAULT =
      new ExplanationLimits(600, 400, 4_000, 1_000, 12_000);

  /** Returns the limits that share out so many ticks in all. */
  public static ExplanationLimits within(long ticks) {
    return new ExplanationLimits(
        Math.min(DEFAULT.search, ticks / 4),
        Math.min(DEFAULT.test, ticks / 4),
        Math.min(DEFAULT.conflict, ticks),
        Math.min(DEFAULT.block, ticks / 4),
        Math.min(DEFAULT.stage, ticks));
  }
}
