package org.cifmodsynth.commands.internal.run;

import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.report.internal.result.Status;

/** Why a model got no answer, in words for the user. */
record Failure(Status status, List<Diagnostic> diagnostics) {
  /** Returns the message of the first error. */
  String message() {
    return diagnostics.stream()
        .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
        .findFirst()
        .orElseThrow()
        .message();
  }
}
