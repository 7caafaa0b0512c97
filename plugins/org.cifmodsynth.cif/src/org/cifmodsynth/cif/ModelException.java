package org.cifmodsynth.cif;

import java.util.List;
import org.cifmodsynth.cif.model.Position;

/** Says that a model gets no answer, and why. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;
  private final transient List<Diagnostic> diagnostics;

  /** Takes all diagnostics so far, of which at least one is an error. */
  public ModelException(Status status, List<Diagnostic> diagnostics) {
    super(firstError(diagnostics));
    this.status = status;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Takes the one error. */
  public ModelException(Status status, Position position, String message) {
    this(status, List.of(Diagnostic.error(position, message)));
  }

  private static String firstError(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        String place = diagnostic.position().toString();
        return place.isEmpty() ? diagnostic.message() : place + ": " + diagnostic.message();
      }
    }
    throw new IllegalArgumentException("no error among the diagnostics");
  }

  /** Returns the kind of failure. */
  public Status status() {
    return status;
  }

  /** Returns the errors, and the warnings found with them. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The kinds of failure. */
  public enum Status {
    /** Unreadable, or not CIF. */
    INVALID,
    /** CIF, but outside what synthesis accepts. */
    UNSUPPORTED,
    /** Out of time or memory, or past a stated limit. */
    LIMIT
  }
}
