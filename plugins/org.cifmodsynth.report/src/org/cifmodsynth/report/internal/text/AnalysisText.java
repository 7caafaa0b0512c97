package org.cifmodsynth.report.internal.text;

import java.util.List;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.MethodComparison;

/** The details of a check: the partial problems, and on demand the two methods. */
final class AnalysisText {
  private static final int PROBLEMS = 5;
  private static final int AUTOMATA = 8;
  private static final int REASONS = 6;
  private static final int NOTES = 6;
  private static final int VIOLATIONS = 3;

  private final IndentedLines lines;
  private final Outcome outcome;

  AnalysisText(IndentedLines lines, Outcome outcome) {
    this.lines = lines;
    this.outcome = outcome;
  }

  void addProblems(Analysis analysis) {
    List<PartialProblem> problems = analysis.partialProblems();
    lines.numbered(0, problems.size(), PROBLEMS, i -> addProblem(i + 1, problems.get(i)));
  }

  /** Adds the two methods side by side, and the paper's properties. */
  void addMethods(Analysis analysis) {
    lines.add(0, "");
    lines.table(2, MethodComparison.of(analysis));
    analysis.paper().ifPresent(this::addProperties);
  }

  static String members(PartialProblem problem) {
    return problem.automata().isEmpty()
        ? "no automata"
        : English.some(problem.automata(), AUTOMATA);
  }

  private void addProblem(int number, PartialProblem problem) {
    lines.heading("Partial problem " + number + ": " + members(problem));
    lines.list(2, problem.reasons(), REASONS, this::addReason);
  }

  private void addReason(Reason reason) {
    lines.at(2, reason.position(), English.cut(reason.message(), 600));
    if (reason.notes().stream().noneMatch(note -> note.position().equals(reason.position()))) {
      lines.excerpt(2, reason.position(), outcome.line(reason.position()));
    }
    lines.list(
        4,
        reason.notes(),
        NOTES,
        note -> lines.at(4, note.position(), English.cut(note.message(), 200)));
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
              + MethodComparison.result(result));
      lines.list(
          9,
          result.violations(),
          VIOLATIONS,
          each -> lines.at(9, each.position(), English.cut(each.message(), 200)));
    }
  }
}
