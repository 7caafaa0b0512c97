package org.cifmodsynth.report.internal.html;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.report.internal.graph.Svg;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Markup;
import org.cifmodsynth.report.internal.wording.Phrases;
import org.cifmodsynth.report.internal.wording.Summary;

/** The page as a whole. It loads nothing, and its policy lets no script run but its own. */
public final class HtmlReport {
  private final ReportContent content;
  private final ReportBody page;

  private HtmlReport(ReportContent content) {
    this.content = content;
    this.page = new ReportBody(content.outcome());
  }

  /** Returns the text of the file. */
  public static String of(ReportContent content) {
    HtmlReport report = new HtmlReport(content);
    report.addSections();
    return report.document();
  }

  private void addSections() {
    ExplanationSections why = new ExplanationSections(page, content);
    Optional<AnalysisSections> parts =
        content.analysis().map(analysis -> new AnalysisSections(page, analysis));
    if (content.answer() instanceof Answer.ControllerChecked checked
        && checked.check().controlledSystem().isPresent()) {
      new ControllerSections(page).add(checked.check());
    }
    why.addVerdict();
    addWarnings();
    if (!content.drawings().isEmpty()) {
      page.section("graph", "Dependency graph", () -> GraphSection.add(page, content.drawings()));
    }
    parts.ifPresent(AnalysisSections::addProblems);
    why.addLosses();
    List<Explanation.Obstacle> obstacles =
        content.explanation().map(Explanation::obstacles).orElse(List.of());
    parts.ifPresent(sections -> sections.addMethods(obstacles, content.outcome().input()));
  }

  private void addWarnings() {
    List<Diagnostic> warnings = content.outcome().untoldDiagnostics();
    if (!warnings.isEmpty()) {
      page.section(
          "warnings",
          "Warnings",
          () ->
              page.items(
                  warnings, each -> page.finding(each.position(), each.message(), each.notes())));
    }
  }

  private String document() {
    String model = content.outcome().model();
    Summary summary = Summary.of(content.outcome());
    Markup script = new Markup().addResource(HtmlReport.class, "report.js");
    Markup out = new Markup();
    out.add(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{}'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{}: {}</title>
        <style>
        """,
        digest(script),
        model,
        summary.headline());
    out.addResource(HtmlReport.class, "report.css").add(Svg.style());
    out.add(
        """
        </style>
        </head>
        <body>
        <header class="{}">
        <p class="model">{}</p>
        <h1>{}</h1>
        <p>{}</p>
        """,
        tone(),
        model,
        summary.headline(),
        summary.grounds());
    content
        .answer()
        .writtenSynthesis()
        .map(Phrases::stateInvariants)
        .orElse(List.of())
        .forEach(line -> out.add("<p>{}</p>\n", line));
    out.add("<dl>\n");
    facts().forEach((name, value) -> out.add("<div><dt>{}</dt><dd>{}</dd></div>\n", name, value));
    out.add("</dl>\n</header>\n<nav aria-label=\"Sections\">\n").add(page.contents());
    out.add("</nav>\n<main>\n").add(page.body());
    out.add("</main>\n<footer>Made by cifmodsynth {}.</footer>\n<script>", content.version());
    return out.add(script).add("</script>\n</body>\n</html>\n").toString();
  }

  private String tone() {
    if (content.answer().isNo()
        || content.analysis().filter(each -> !each.fatalWarnings().isEmpty()).isPresent()) {
      return "no";
    }
    if (content.answer().isUndecided() || !content.outcome().diagnostics().isEmpty()) {
      return "attention";
    }
    boolean clear =
        content
            .synthesis()
            .map(synthesis -> synthesis.verdict() == Verdict.UNRESTRICTED)
            .or(() -> content.analysis().map(analysis -> analysis.partialProblems().isEmpty()))
            .orElse(true);
    return clear ? "clear" : "attention";
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("Automata", content.outcome().source().orElseThrow().model().automata().size());
    content
        .analysis()
        .ifPresent(
            analysis -> {
              facts.put("Requirements", analysis.requirements());
              facts.put("Reduction", English.keyword(analysis.reduction()));
              facts.put("Partial problems", analysis.partialProblems().size());
            });
    if (content.answer() instanceof Answer.Checked checked && checked.demand().isPresent()) {
      facts.put(
          "Required: " + English.keyword(checked.demand().get()),
          checked.isNo() ? "not met" : "met");
    }
    content
        .synthesis()
        .ifPresent(
            synthesis -> {
              facts.put("Engine", synthesis.engine());
              synthesis
                  .states()
                  .ifPresent(states -> facts.put("Reachable states", English.number(states)));
            });
    if (content.answer() instanceof Answer.Synthesized synthesized) {
      facts.put("Controlled system", synthesized.output().map(Path::toString).orElse("none"));
    }
    if (content.answer() instanceof Answer.ControllerChecked checked) {
      checked.output().ifPresent(output -> facts.put("Written with its properties", output));
    }
    int warnings = content.outcome().untoldDiagnostics().size();
    if (warnings > 0) {
      facts.put("Warnings", warnings);
    }
    return facts;
  }

  private static String digest(Markup script) {
    try {
      byte[] bytes = script.toString().getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
