package org.cifmodsynth.report.internal.html;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerFinding;
import org.cifmodsynth.report.internal.wording.ControllerQuestion;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Phrases;
import org.cifmodsynth.report.internal.wording.TraceRow;

/** The answers of a controller check, and a section of findings for each that is no. */
final class ControllerSections {
  private static final int OPEN_FINDINGS = 3;
  private static final int LISTED_FINDINGS = 30;

  private final ReportBody page;
  private final EvidenceHtml evidence;

  ControllerSections(ReportBody page) {
    this.page = page;
    this.evidence = new EvidenceHtml(page);
  }

  void add(ControllerCheck check) {
    List<ControllerQuestion> questions = ControllerQuestion.of(check);
    page.section("checks", "Checks", () -> addAnswers(questions));
    for (ControllerQuestion question : questions) {
      List<Integer> indices =
          IntStream.range(0, question.answer().findings().size()).boxed().toList();
      if (!indices.isEmpty()) {
        page.section(
            question.key(),
            question.title(),
            () -> page.items(indices, LISTED_FINDINGS, i -> addFinding(question, i)));
      }
    }
  }

  private void addAnswers(List<ControllerQuestion> questions) {
    page.add("<table>\n");
    for (ControllerQuestion question : questions) {
      page.add("<tr><th scope=\"row\">{}</th>", question.title());
      switch (question.answer().holds()) {
        case YES -> page.add("<td class=\"holds\">{}</td>", question.result());
        case NO ->
            page.add(
                "<td class=\"fails\"><a href=\"#{}\">{}</a></td>",
                question.key(),
                question.result());
        default -> page.add("<td class=\"open\">{}</td>", question.result());
      }
      page.add("</tr>\n");
    }
    page.add("</table>\n");
  }

  private void addFinding(ControllerQuestion question, int index) {
    ControllerFinding finding = question.answer().findings().get(index);
    boolean untied = finding.fault() == ControllerFinding.Fault.UNTIED_SENSORS;
    page.add("<article><h3>{}</h3>\n", question.title(index));
    if (finding.requirements().stream()
        .anyMatch(each -> each.position().equals(finding.position()))) {
      page.add("<p>{}</p>\n", finding.message());
    } else {
      page.finding(finding.position(), finding.message());
    }
    page.add("<p class=\"advice\"><b>What to do:</b> {}.</p>\n", finding.advice());
    evidence.addRequirements("Requirements to change", finding.requirements());
    if (untied) {
      page.add(
          "<details><summary>The sensors</summary><p><code>{}</code></p></details>\n",
          English.some(finding.automata(), finding.automata().size()));
    }
    page.add(index < OPEN_FINDINGS && !untied ? "<details open>" : "<details>");
    page.add("<summary>Counterexample</summary>\n");
    addCounterexample(finding);
    page.add("</details>\n</article>\n");
  }

  private void addCounterexample(ControllerFinding finding) {
    List<String> state = Phrases.values(finding.state());
    if (!state.isEmpty()) {
      page.add(
          "<p>{} <code>{}</code>.</p>\n",
          ControllerQuestion.stateLead(finding),
          String.join(", ", state));
    }
    finding.trace().filter(trace -> trace.steps().isEmpty()).ifPresent(evidence::addWayIn);
    page.add("<div class=\"runs\">\n");
    for (int i = 0; i < finding.runs().size(); i++) {
      ControllerFinding.Continuation run = finding.runs().get(i);
      evidence.addTable(
          ControllerQuestion.runLead(finding, i),
          List.of(),
          TraceRow.of(run.steps(), OptionalInt.empty()),
          run.end());
    }
    page.add("</div>\n");
    finding.trace().filter(trace -> !trace.steps().isEmpty()).ifPresent(evidence::addWayIn);
  }
}
