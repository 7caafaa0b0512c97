package org.cifmodsynth.report.internal.result;

import org.cifmodsynth.cif.ModelException;

/** Whether a model got an answer, and if not, what kind of thing stood in the way. */
public enum Status {
  /** It got one, which may be no. */
  OK(0),
  /** The model is unreadable, or not CIF. */
  INVALID(2),
  /** The model is CIF, but outside what synthesis accepts. */
  UNSUPPORTED(2),
  /** An output file cannot or must not be written. */
  UNWRITABLE(2),
  /** Out of time or memory, or past a stated limit. */
  LIMIT(3),
  /** A fault in cifmodsynth itself. */
  FAULT(4);

  private final int exitCode;

  Status(int exitCode) {
    this.exitCode = exitCode;
  }

  /** Returns the status of a model that the reader or the synthesizer refused. */
  public static Status of(ModelException refusal) {
    return switch (refusal.status()) {
      case INVALID -> INVALID;
      case UNSUPPORTED -> UNSUPPORTED;
      case LIMIT -> LIMIT;
    };
  }

  /** Returns the exit code, unless the answer is no. */
  public int exitCode() {
    return exitCode;
  }
}
