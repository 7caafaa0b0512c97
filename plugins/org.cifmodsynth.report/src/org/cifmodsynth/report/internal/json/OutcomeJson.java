package org.cifmodsynth.report.internal.json;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.wording.Summary;

/** The JSON object of one model. */
public final class OutcomeJson {
  private OutcomeJson() {}

  /** Returns the object on one line, with its line end. */
  public static String of(Outcome outcome) {
    try {
      Json json = new Json();
      json.name("model").value(outcome.model());
      json.keyword("status", outcome.status());
      if (outcome.answer().isPresent()) {
        json.name("summary").value(Summary.of(outcome).headline());
        answer(json, outcome.answer().get(), outcome.source().orElseThrow());
      }
      if (outcome.report().isPresent()) {
        json.name("report").value(outcome.report().get().toString());
      }
      json.objects("diagnostics", outcome.diagnostics(), each -> diagnostic(json, each));
      return json.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void answer(Json json, Answer answer, Source source) throws IOException {
    if (answer.findAnalysis().isPresent()) {
      new AnalysisJson(json).write(answer.findAnalysis().get());
    }
    if (answer instanceof Answer.Checked checked && checked.demand().isPresent()) {
      json.keyword("require", checked.demand().get());
      json.name("met").value(!checked.isNo());
    } else if (answer instanceof Answer.Drawn drawn) {
      json.name("output").value(drawn.output().toString());
    } else if (answer instanceof Answer.Reduced reduced) {
      json.texts("outputs", reduced.outputs());
    } else if (answer instanceof Answer.Synthesized synthesized) {
      new SynthesisJson(json, source.model()).write(synthesized);
    } else if (answer instanceof Answer.Explained explained) {
      new SynthesisJson(json, source.model()).write(explained.explanation());
    } else if (answer instanceof Answer.Verified verified) {
      json.name("automata").value(source.model().automata().size());
      new SynthesisJson(json, source.model()).write(verified.verification());
    } else if (answer instanceof Answer.ControllerChecked checked) {
      json.name("automata").value(source.model().automata().size());
      new ControllerJson(json).write(checked, source.model());
    }
  }

  private static void diagnostic(Json json, Diagnostic diagnostic) throws IOException {
    json.keyword("severity", diagnostic.severity());
    json.message(diagnostic.position(), diagnostic.message());
    if (!diagnostic.notes().isEmpty()) {
      json.notes(diagnostic.notes());
    }
  }
}
