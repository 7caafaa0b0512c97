package org.cifmodsynth.report.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.report.internal.html.HtmlReport;
import org.cifmodsynth.report.internal.html.ReportContent;
import org.cifmodsynth.report.internal.json.OutcomeJson;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.result.Status;
import org.cifmodsynth.report.internal.text.AnswerText;

/** One answer in each of its forms. */
public record RenderedForms(int exitCode, String text, String page, JsonObject json) {
  public static RenderedForms of(Source source, Answer answer) {
    Outcome outcome =
        new Outcome(
            "models/m.cif",
            Status.OK,
            Optional.of(source),
            Optional.of(answer),
            Optional.empty(),
            List.of(),
            List.of());
    return new RenderedForms(
        outcome.exitCode(),
        AnswerText.of(outcome, false),
        HtmlReport.of(
            new ReportContent(outcome, Optional.empty(), Optional.empty(), Map.of(), "1")),
        JsonParser.parseString(OutcomeJson.of(outcome)).getAsJsonObject());
  }

  public static Source parse(String text) {
    return Cif.parse(text, "models/m.cif", ReadOptions.DEFAULT);
  }

  /** Asserts that the text and the page both have these words. */
  public RenderedForms say(String words) {
    for (String form : readable()) {
      assertTrue(form.contains(words), words + " is not in " + form);
    }
    return this;
  }

  public RenderedForms neverSay(String words) {
    for (String form : readable()) {
      assertFalse(form.contains(words), words + " is in " + form);
    }
    return this;
  }

  private List<String> readable() {
    String body = page.substring(page.indexOf("<body>"), page.indexOf("<script>"));
    return Stream.of(text, body.replaceAll("<[^>]*>", " "))
        .map(form -> form.replaceAll("\\s+", " "))
        .toList();
  }
}
