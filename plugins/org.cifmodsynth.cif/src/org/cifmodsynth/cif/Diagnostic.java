package org.cifmodsynth.cif;

import java.util.List;
import org.cifmodsynth.cif.model.Position;

/**
 * A message about a place in a model.
 *
 * @param sourceLine the text of the line at the position, or empty when it is not at hand
 * @param notes related places, such as the instantiation that an error in a definition arose in
 */
public record Diagnostic(
    Severity severity, Position position, String message, String sourceLine, List<Note> notes) {
  /** Returns an error with no source line and no notes. */
  public static Diagnostic error(Position position, String message) {
    return new Diagnostic(Severity.ERROR, position, message, "", List.of());
  }

  /** Returns a warning with no source line and no notes. */
  public static Diagnostic warning(Position position, String message) {
    return new Diagnostic(Severity.WARNING, position, message, "", List.of());
  }

  /** How much a diagnostic weighs. */
  public enum Severity {
    /** The work cannot go on. */
    ERROR,
    /** The work goes on. */
    WARNING
  }

  /** A remark about a related place. */
  public record Note(Position position, String message) {}
}
