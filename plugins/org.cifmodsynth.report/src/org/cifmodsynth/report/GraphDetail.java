package org.cifmodsynth.report;

/** How much of a dependency graph to draw. */
public enum GraphDetail {
  /** All of a small graph. Of a large one, the most detail that a person can still read. */
  AUTO,
  /** Every vertex. */
  FULL,
  /** Vertices of one group that play the same part are drawn as one. */
  FOLDED,
  /** Only the cycles and the partial problems. */
  ATTENTION,
  /** Every automaton on its own, with the shared events and predicates that tie it to others. */
  AUTOMATA
}
