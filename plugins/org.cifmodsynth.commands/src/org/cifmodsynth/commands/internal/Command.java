package org.cifmodsynth.commands.internal;

/** What can be done with a model. */
public enum Command {
  /** Says whether synthesis is needed. */
  CHECK,
  /** Writes the dependency graph. */
  GRAPH,
  /** Writes the partial problems. */
  REDUCE,
  /** Writes the controlled system. */
  SYNTH,
  /** Says why the supervisor is empty or restricts. */
  EXPLAIN,
  /** Checks controllability and nonblocking. */
  VERIFY;

  boolean takesSeveralModels() {
    return this == CHECK || this == SYNTH || this == VERIFY;
  }
}
