package org.cifmodsynth.benchmarks.processes;

/**
 * One run of one tool on one model.
 *
 * @param seconds on the clock; for a stopped run, the limit that it passed
 * @param peakKibibytes the largest resident set, or 0 if unknown
 */
record Sample(Outcome outcome, double seconds, long peakKibibytes) {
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
