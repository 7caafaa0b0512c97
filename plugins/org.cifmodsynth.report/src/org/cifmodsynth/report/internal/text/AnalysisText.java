package org.cifmodsynth.report.internal.text;

import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.report.internal.result.Outcome;

/** The details of a check: the two methods, the partial problems and the properties. */
final class AnalysisText {
  private static final int PROBLEMS = 5;
  private static final int AUTOMATA = 8;
  private static final int REASONS = 3;
  private static final int NOTES = 6;
  private static final int VIOLATIONS = 3;

  private final Lines lines;
  private final Outcome outcome;

  AnalysisText(Lines lines, Outcome outcome) {
    this.lines = lines;
    this.outcome = outcome;
  }

  void add(Analysis analysis) {
    lines.heading(
        "The model has "
            + Words.automata(analysis.automata())
            + " and "
            + Words.count(analysis.requirements(), "requirement")
            + ".");
    lines.table(2, Comparison.of(analysis));
    List<PartialProblem> problems = analysis.partialProblems();
    int shown = Words.shown(problems.size(), PROBLEMS);
    for (int i = 0; i < shown; i++) {
      addProblem(i + 1, problems.get(i));
    }
    lines.rest(0, problems.size(), shown);
    if (analysis.paper().isPresent()) {
      addProperties(analysis.paper().get());
    }
  }

  static String members(PartialProblem problem) {
    return problem.automata().isEmpty() ? "no automata" : Words.some(problem.automata(), AUTOMATA);
  }

  private void addProblem(int number, PartialProblem problem) {
    lines.heading("Partial problem " + number + ": " + members(problem));
    int shown = Words.shown(problem.reasons().size(), REASONS);
    for (Reason reason : problem.reasons().subList(0, shown)) {
      lines.at(2, reason.position(), Words.cut(reason.message(), 600));
      lines.excerpt(2, reason.position(), outcome.line(reason.position()));
      int notes = Words.shown(reason.notes().size(), NOTES);
      for (Diagnostic.Note note : reason.notes().subList(0, notes)) {
        lines.at(4, note.position(), Words.cut(note.message(), 200));
      }
      lines.rest(4, reason.notes().size(), notes);
    }
    lines.rest(2, problem.reasons().size(), shown);
  }

  private void addProperties(PaperAnalysis paper) {
    lines.heading("Properties of the paper (CNMS is all of them, RCNMS all but 3.g):");
    for (PaperAnalysis.PropertyResult result : paper.properties()) {
      String number = result.property().number();
      lines.add(
          2,
          number
              + " ".repeat(5 - number.length())
              + result.property().statement()
              + ": "
              + Comparison.result(result));
      int shown = Words.shown(result.violations().size(), VIOLATIONS);
      for (PaperAnalysis.Violation violation : result.violations().subList(0, shown)) {
        lines.at(9, violation.position(), Words.cut(violation.message(), 200));
      }
      lines.rest(9, result.violations().size(), shown);
    }
  }
}
