package org.cifmodsynth.report.internal.text;

import java.util.List;
import java.util.OptionalInt;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerFinding;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.wording.ControllerQuestion;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Phrases;
import org.cifmodsynth.report.internal.wording.TraceRow;

/** The answers of a controller check, and under them what to change. */
final class ControllerText {
  private static final int IN_FULL = 3;
  private static final int IN_ONE_LINE = 20;
  private static final int VALUES = 16;

  private final IndentedLines lines;
  private final EvidenceText evidence;

  ControllerText(IndentedLines lines, Outcome outcome) {
    this.lines = lines;
    this.evidence = new EvidenceText(lines, outcome);
  }

  void add(ControllerCheck check) {
    List<ControllerQuestion> questions = ControllerQuestion.of(check);
    lines.add(0, "");
    lines.table(2, questions.stream().map(each -> List.of(each.title(), each.result())).toList());
    questions.forEach(this::addFindings);
  }

  private void addFindings(ControllerQuestion question) {
    List<ControllerFinding> findings = question.answer().findings();
    int inFull = English.shown(findings.size(), IN_FULL);
    for (int i = 0; i < inFull; i++) {
      lines.heading(question.title(i) + ":");
      addFinding(findings.get(i));
    }
    if (inFull < findings.size()) {
      lines.heading((findings.size() - inFull) + " more of these (--report shows them in full):");
      lines.list(
          2,
          findings.subList(inFull, findings.size()),
          IN_ONE_LINE,
          each -> lines.at(2, each.position(), English.cut(each.message(), 200)));
    }
  }

  private void addFinding(ControllerFinding finding) {
    evidence.addMessage(finding.position(), finding.message(), finding.requirements());
    lines.wrap(2, 2, "What to do: " + finding.advice() + ".");
    if (!finding.requirements().isEmpty()) {
      lines.add(2, "Requirements to change:");
      evidence.addRequirements(4, finding.requirements());
    }
    // That a sensor can switch on and off needs no proof.
    if (finding.fault() != ControllerFinding.Fault.UNTIED_SENSORS) {
      addCounterexample(finding);
    }
  }

  private void addCounterexample(ControllerFinding finding) {
    List<String> state = Phrases.values(finding.state());
    if (!state.isEmpty()) {
      lines.wrap(
          2, 2, ControllerQuestion.stateLead(finding) + " " + English.some(state, VALUES) + ".");
    }
    finding.trace().filter(trace -> trace.steps().isEmpty()).ifPresent(evidence::addWayIn);
    for (int i = 0; i < finding.runs().size(); i++) {
      ControllerFinding.Continuation run = finding.runs().get(i);
      lines.add(2, ControllerQuestion.runLead(finding, i) + ":");
      evidence.addRows(TraceRow.of(run.steps(), OptionalInt.empty()), EvidenceText.LONG_TRACE);
      if (!run.end().isEmpty()) {
        evidence.addLabelled("end", English.some(Phrases.values(run.end()), VALUES));
      }
    }
    finding.trace().filter(trace -> !trace.steps().isEmpty()).ifPresent(evidence::addWayIn);
  }
}
