package org.cifmodsynth.core.internal.guards;

/**
 * The steps to spend on short guards. No choice here changes what the guards allow.
 *
 * @param percent of the usual steps
 */
record GuardLimits(int percent) {
  static final GuardLimits USUAL = new GuardLimits(100);

  /** Tells whether looking at all of a set, once for each event, is too cheap to matter. */
  boolean isSmall(int nodes, int events) {
    return (long) nodes * events <= scaled(50_000);
  }

  /** Returns what may be spent in vain on guards of their own, given the work so far. */
  long credit(int nodes, long synthesisSteps) {
    return scaled(Math.max(500_000, Math.max(25L * nodes, synthesisSteps / 4)));
  }

  /** Returns what each event may spend on its narrow windows. */
  long narrow() {
    return scaled(20_000);
  }

  /** Returns what may be spent on making a set simpler. */
  long simplifying(int nodes) {
    return scaled(Math.max(200_000, 15L * nodes));
  }

  /** Returns what may be spent on the initial predicate. */
  long initial() {
    return scaled(1_000_000);
  }

  private long scaled(long usual) {
    return usual * percent / 100;
  }
}
