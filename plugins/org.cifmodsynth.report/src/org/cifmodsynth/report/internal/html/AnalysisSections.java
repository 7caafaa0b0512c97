package org.cifmodsynth.report.internal.html;

import java.util.List;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.MethodComparison;
import org.cifmodsynth.report.internal.wording.Summary;

/** The sections on what needs synthesis: the partial problems, and the two methods. */
final class AnalysisSections {
  private static final int NAMES = 20;

  private final ReportBody page;
  private final Analysis analysis;

  AnalysisSections(ReportBody page, Analysis analysis) {
    this.page = page;
    this.analysis = analysis;
  }

  void addProblems() {
    List<PartialProblem> problems = analysis.partialProblems();
    if (!problems.isEmpty() && analysis.fatalWarnings().isEmpty()) {
      List<Integer> indices = IntStream.range(0, problems.size()).boxed().toList();
      page.section(
          "problems",
          "Partial problems",
          () -> page.items(indices, i -> addProblem(i + 1, problems.get(i))));
    }
  }

  /** Gives the paper one line, and folds the rest away. */
  void addMethods(List<Explanation.Obstacle> obstacles, Model input) {
    if (analysis.paper().isEmpty() && analysis.layers().isEmpty()) {
      return;
    }
    page.section(
        "method",
        "Method",
        () -> {
          analysis
              .paper()
              .ifPresent(paper -> page.add("<p>{}</p>\n", Summary.paperLine(paper, input)));
          addFolded("reductions", "The reductions side by side", this::addComparison);
          analysis
              .paper()
              .ifPresent(
                  paper ->
                      addFolded(
                          "properties", "The paper's properties", () -> addProperties(paper)));
          if (!obstacles.isEmpty()) {
            addFolded(
                "obstacles",
                "What keeps Theorems 1 and 2 from applying",
                () ->
                    page.items(
                        obstacles,
                        each -> page.finding(each.requirement().position(), each.message())));
          }
        });
  }

  private void addFolded(String id, String summary, Runnable content) {
    page.add("<details id=\"{}\"><summary>{}</summary>\n", id, summary);
    content.run();
    page.add("</details>\n");
  }

  private void addProblem(int number, PartialProblem problem) {
    List<Name> automata = problem.automata();
    page.add(
        "<article><h3>Partial problem {}: {}</h3>\n", number, English.automata(automata.size()));
    String names = English.some(automata, automata.size());
    if (automata.size() <= NAMES) {
      page.add("<p><code>{}</code></p>\n", names);
    } else {
      page.add("<details><summary>Their names</summary><p><code>{}</code></p></details>\n", names);
    }
    page.items(
        problem.reasons(),
        reason -> page.finding(reason.position(), reason.message(), reason.notes()));
    page.add("</article>\n");
  }

  private void addComparison() {
    List<List<String>> rows = MethodComparison.of(analysis);
    page.add("<table>\n<thead><tr><td></td>");
    rows.get(0).stream().skip(1).forEach(cell -> page.add("<th scope=\"col\">{}</th>", cell));
    page.add("</tr></thead>\n");
    for (List<String> row : rows.subList(1, rows.size())) {
      page.add("<tr><th scope=\"row\">{}</th>", row.get(0));
      row.stream().skip(1).forEach(cell -> page.add("<td>{}</td>", cell));
      page.add("</tr>\n");
    }
    page.add("</table>\n");
  }

  private void addProperties(PaperAnalysis paper) {
    page.add(
        """
        <p>The properties of Goorden et al., <cite>Model Properties for Efficient Synthesis of \
        Nonblocking Modular Supervisors</cite>. CNMS is all of them, and RCNMS all but 3.g. One that \
        fails is no error in the model: it only limits what the paper's theorems prove.</p>
        <table class="properties">
        <thead><tr><th scope="col">Property</th><th scope="col">Asks that</th>\
        <th scope="col">Result</th></tr></thead>
        """);
    for (PaperAnalysis.PropertyResult result : paper.properties()) {
      boolean holds = result.violations().isEmpty();
      page.add(
          "<tr><th scope=\"row\">{}</th><td>{}\n",
          result.property().number(),
          result.property().statement());
      if (!holds) {
        page.disclosure(
            "What breaks it",
            result.violations(),
            each -> page.finding(each.position(), each.message()));
      }
      page.add(
          "</td><td class=\"{}\">{}</td></tr>\n",
          holds ? "holds" : "fails",
          MethodComparison.result(result));
    }
    page.add("</table>\n");
  }
}
