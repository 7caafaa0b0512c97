package org.cifmodsynth.report.internal.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reason;

/** The fields that say whether synthesis is needed. */
final class AnalysisJson {
  private final Json json;

  AnalysisJson(Json json) {
    this.json = json;
  }

  void write(Analysis analysis) throws IOException {
    json.name("automata").value(analysis.automata());
    json.name("requirements").value(analysis.requirements());
    json.keyword("reduction", analysis.reduction());
    if (analysis.paper().isPresent()) {
      json.object("paper", analysis.paper().get(), this::paper);
    }
    if (analysis.layers().isPresent()) {
      json.object("layered", analysis.layers().get(), this::layers);
    }
    json.objects("partialProblems", analysis.partialProblems(), this::problem);
  }

  private void paper(PaperAnalysis paper) throws IOException {
    json.keyword("class", paper.modelClass());
    json.name("vertices").value(paper.vertices());
    json.numbers("cycles", paper.cycles());
    json.numbers("partialProblems", paper.partialProblems());
    json.objects("properties", paper.properties(), this::property);
    JsonWriter out = json.name("violations").beginArray();
    for (PaperAnalysis.PropertyResult result : paper.properties()) {
      for (PaperAnalysis.Violation violation : result.violations()) {
        out.beginObject();
        json.name("property").value(result.property().number());
        json.name("subject").value(violation.subject().toString());
        json.message(violation.position(), violation.message());
        out.endObject();
      }
    }
    out.endArray();
  }

  private void property(PaperAnalysis.PropertyResult result) throws IOException {
    json.name("property").value(result.property().number());
    json.name("holds").value(result.violations().isEmpty());
    json.name("normalized").value(result.normalized());
  }

  private void layers(Analysis.Layers layers) throws IOException {
    json.name("blocks").value(layers.blocks());
    json.name("largestBlock").value(layers.largestBlock());
    json.name("free").value(layers.free());
    json.name("settled").value(layers.settled());
    json.name("verified").value(layers.verified());
  }

  private void problem(PartialProblem problem) throws IOException {
    json.texts("automata", problem.automata());
    json.name("vertices").value(problem.vertices());
    json.objects("reasons", problem.reasons(), this::reason);
  }

  private void reason(Reason reason) throws IOException {
    json.keyword("cause", reason.cause());
    json.message(reason.position(), reason.message());
    json.notes(reason.notes());
    new EvidenceJson(json).requirements(reason.requirements());
  }
}
