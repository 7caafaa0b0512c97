package org.cifmodsynth.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.wording.English;

/** Errors and warnings in the form of a compiler's. */
public final class DiagnosticText {
  private static final int WARNINGS_IN_FULL = 8;
  private static final int WARNINGS = 30;
  private static final int NOTES = 10;

  private DiagnosticText() {}

  /** Returns the first warnings if they are wanted, and then every error. */
  public static String of(Outcome outcome, boolean withWarnings) {
    List<Diagnostic> warnings = new ArrayList<>();
    List<Diagnostic> errors = new ArrayList<>();
    for (Diagnostic diagnostic : outcome.untoldDiagnostics()) {
      (diagnostic.severity() == Diagnostic.Severity.ERROR ? errors : warnings).add(diagnostic);
    }
    IndentedLines lines = new IndentedLines();
    if (withWarnings) {
      addWarnings(lines, warnings, outcome);
    }
    for (Diagnostic error : errors) {
      add(lines, error, outcome);
    }
    return lines.toString();
  }

  private static void addWarnings(IndentedLines lines, List<Diagnostic> warnings, Outcome outcome) {
    int placed = 0;
    for (Diagnostic warning : warnings) {
      // A warning about a whole file, such as a stale output, must not drown among the others.
      if (warning.position().line() == 0 || placed++ < WARNINGS_IN_FULL) {
        add(lines, warning, outcome);
      } else if (placed <= WARNINGS) {
        lines.at(0, warning.position(), "warning: " + warning.message());
      }
    }
    if (placed > WARNINGS) {
      lines.add(
          0, "... and " + English.count(placed - WARNINGS, "more warning") + " (--json lists all)");
    }
  }

  private static void add(IndentedLines lines, Diagnostic diagnostic, Outcome outcome) {
    Position position = diagnostic.position();
    lines.at(0, position, English.keyword(diagnostic.severity()) + ": " + diagnostic.message());
    lines.excerpt(1, position, diagnostic.sourceLine());
    lines.list(
        0,
        diagnostic.notes(),
        NOTES,
        note -> {
          lines.at(0, note.position(), "note: " + note.message());
          lines.excerpt(1, note.position(), outcome.line(note.position()));
        });
  }
}
