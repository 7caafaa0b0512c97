package org.cifmodsynth.report.internal.graph;

/** How much of a graph to show. The API's {@code GraphDetail} has a constant for each. */
public enum LevelOfDetail {
  /** The most that a person can still read. */
  AUTO,
  /** Every vertex of the reduction. */
  FULL,
  /** Those that play the same part as one, also in a small graph. */
  FOLDED,
  /** Only the cycles and the partial problems. */
  ATTENTION,
  /** Every automaton. */
  AUTOMATA
}
