package org.cifmodsynth.report.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.result.Status;
import org.cifmodsynth.report.internal.wording.Excerpt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticTextTest {
  @Test
  void allErrorsAreShownAndOnlyTheFirstWarnings() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (int line = 1; line <= 55; line++) {
      diagnostics.add(Diagnostic.warning(new Position("a.cif", line, 1), "odd"));
      diagnostics.add(Diagnostic.error(new Position("a.cif", line, 2), "wrong"));
    }
    diagnostics.add(Diagnostic.warning(new Position("a.ctrlsys.cif", 0, 0), "stale"));
    String text = DiagnosticText.of(failed(diagnostics), true);
    assertEquals(55, text.lines().filter(line -> line.endsWith("error: wrong")).count());
    assertEquals(30, text.lines().filter(line -> line.endsWith("warning: odd")).count());
    assertTrue(text.contains("a.ctrlsys.cif: warning: stale\n... and 25 more warnings"), text);
  }

  @Test
  void aDiagnosticLooksLikeACompilers() {
    Diagnostic.Note note = new Diagnostic.Note(new Position("b.cif", 3, 1), "instantiated here");
    Diagnostic error =
        new Diagnostic(
            Diagnostic.Severity.ERROR,
            new Position("a.cif", 12, 7),
            "no such event",
            "\tedge go;",
            List.of(note));
    assertEquals(
        """
        a.cif:12:7: error: no such event
           12 |  edge go;
              |       ^
        b.cif:3:1: note: instantiated here
        """,
        DiagnosticText.of(failed(List.of(error)), true));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 36, 37, 109, 500, 999})
  void theCaretStaysUnderItsCharacterInALongLine(int index) {
    String line = "\t".repeat(index) + "X" + "y".repeat(999 - index);
    Excerpt excerpt = Excerpt.of(line, index + 1);
    assertEquals('X', excerpt.text().charAt(excerpt.caret()));
    assertTrue(excerpt.text().length() <= 116);
  }

  private static Outcome failed(List<Diagnostic> diagnostics) {
    return new Outcome(
        "a.cif",
        Status.INVALID,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        diagnostics);
  }
}
