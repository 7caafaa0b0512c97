package org.cifmodsynth.commands.internal.run;

import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.commands.internal.options.Version;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.html.GraphSection;
import org.cifmodsynth.report.internal.html.HtmlReport;
import org.cifmodsynth.report.internal.html.ReportContent;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Status;

/** Works out what the HTML report shows beyond the answer. A part that fails is left out. */
final class ReportPage {
  private ReportPage() {}

  static String of(Model model, Answer answer, ModelRun run) {
    OutcomeBuilder outcome = run.outcome();
    Optional<Analysis> analysis = answer.findAnalysis();
    if (analysis.isPresent() && analysis.get().paper().isEmpty()) {
      analysis =
          outcome
              .extra("the paper's properties", () -> run.synthesizer().check(model))
              .or(answer::findAnalysis);
    }
    Optional<Explanation> explanation = explanation(model, answer, run);
    run.monitor().progress("drawing", 0, 0);
    Map<GraphDetail, Drawing> drawings =
        analysis
            .flatMap(
                each ->
                    outcome.extra(
                        "the graph for the report",
                        () -> GraphSection.drawings(each, answer, explanation, run.monitor())))
            .orElse(Map.of());
    return HtmlReport.of(
        new ReportContent(
            outcome.outcome(Status.OK), analysis, explanation, drawings, Version.current()));
  }

  private static Optional<Explanation> explanation(Model model, Answer answer, ModelRun run) {
    if (answer instanceof Answer.Explained explained) {
      return Optional.of(explained.explanation());
    } else if (!(answer instanceof Answer.Synthesized) || answer.isNo()) {
      return Optional.empty();
    }
    Optional<Explanation> explanation =
        run.outcome()
            .extra(
                "the explanations for the report",
                () -> run.solver().withCount(false).explain(model));
    explanation.ifPresent(each -> run.outcome().note(each.warnings()));
    return explanation;
  }
}
