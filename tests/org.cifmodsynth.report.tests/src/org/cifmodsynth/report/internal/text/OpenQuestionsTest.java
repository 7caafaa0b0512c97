package org.cifmodsynth.report.internal.text;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.report.internal.SampleModels;
import org.cifmodsynth.report.internal.html.HtmlReport;
import org.cifmodsynth.report.internal.html.ReportContent;
import org.cifmodsynth.report.internal.json.OutcomeJson;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.result.Status;
import org.cifmodsynth.report.internal.wording.Phrases;
import org.junit.jupiter.api.Test;

/** An explanation that ran into its budget must claim no more than it knows, in any form. */
class OpenQuestionsTest {
  private final Source source = Cif.parse(SampleModels.CYCLE, "cycle.cif", ReadOptions.DEFAULT);
  private final Explanation whole = new Synthesizer().explain(source.model());
  private final Explanation.GuardReason first = whole.guards().get(0);

  private Explanation.Conflict unproved() {
    Trouble trouble = first.conflict().trouble();
    Trace trace = trouble.trace().orElseThrow();
    Trace longer = new Trace(trace.initial(), trace.steps(), false);
    return new Explanation.Conflict(
        first.conflict().requirements(),
        new Trouble(trouble.cause(), trouble.position(), trouble.message(), Optional.of(longer)),
        false);
  }

  @Test
  void everyGuardIsShownAndNothingIsCalledShortestOrComplete() {
    List<Diagnostic> open = List.of(Diagnostic.warning(Position.NONE, "left open"));
    Explanation partial =
        new Explanation(
            whole.synthesis(),
            Optional.empty(),
            List.of(new Explanation.GuardReason(first.guard(), unproved())),
            List.of(),
            List.of(),
            open);
    Outcome outcome =
        new Outcome(
            "cycle.cif",
            Status.OK,
            Optional.of(source),
            Optional.of(new Answer.Explained(partial)),
            Optional.empty(),
            List.of(),
            open);
    String text = AnswerText.of(outcome, false);
    String page =
        HtmlReport.of(
            new ReportContent(outcome, Optional.empty(), Optional.of(partial), Map.of(), "1"));
    for (String form : List.of(text, page)) {
      assertTrue(form.contains("Belt.start needs") && form.contains("Fan.start needs"), form);
      assertTrue(form.contains("a shorter one may exist") && !form.contains("Shortest"), form);
    }
    assertTrue(text.contains("see the warnings"), text);
    JsonArray guards =
        JsonParser.parseString(OutcomeJson.of(outcome)).getAsJsonObject().getAsJsonArray("guards");
    assertFalse(
        guards.get(0).getAsJsonObject().getAsJsonObject("prevents").get("minimal").getAsBoolean());
    assertFalse(guards.get(1).getAsJsonObject().has("prevents"));
  }

  @Test
  void onlyAMinimalConflictIsCalledSo() {
    assertTrue(Phrases.conflict(unproved()).contains("fewer of them may be enough"));
    assertFalse(Phrases.conflict(first.conflict()).contains("fewer"));
  }
}
