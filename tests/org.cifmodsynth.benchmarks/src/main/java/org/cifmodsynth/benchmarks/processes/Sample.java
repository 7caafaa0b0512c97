package org.cifmodsynth.benchmarks.processes;

/**
 * One run of one tool on one model.
 *
 * @param seconds on the clock; for a stopped run, the limit that it passed
 * @param peakKibibytes the largest resident set, or 0 if unknown
 * @param outputBytes the size of the controlled system, or 0 without one
 */
record Sample(Outcome outcome, double seconds, long peakKibibytes, long outputBytes) {
  enum Outcome {
    SUPERVISOR,
    EMPTY,
    STOPPED,
    FAILED
  }

  boolean finished() {
    return outcome == Outcome.SUPERVISOR || outcome == Outcome.EMPTY;
  }
}
