package org.cifmodsynth.report.internal.command;

import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.report.internal.result.Status;

/** Why a model got no answer, in words for the user. */
record Failure(Status status, List<Diagnostic> diagnostics) {
  /** Returns the message of the last error. */
  String message() {
    String message = "";
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        message = diagnostic.message();
      }
    }
    return message;
  }
}
