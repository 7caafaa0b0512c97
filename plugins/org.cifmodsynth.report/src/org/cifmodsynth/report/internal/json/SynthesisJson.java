package org.cifmodsynth.report.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.report.internal.result.AddedGuard;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.wording.GuardWording;

/** The fields of a synthesis, its explanation, and a verification. */
final class SynthesisJson {
  private final Json json;
  private final EvidenceJson evidence;
  private final Model input;

  SynthesisJson(Json json, Model input) {
    this.input = input;
    this.json = json;
    this.evidence = new EvidenceJson(json);
  }

  void write(Answer.Synthesized answer) throws IOException {
    verdict(answer.synthesis());
    if (answer.output().isPresent()) {
      json.name("output").value(answer.output().get().toString());
    }
    guards(answer.synthesis(), List.of());
    evidence.conflicts(answer.conflicts());
  }

  void write(Explanation explanation) throws IOException {
    verdict(explanation.synthesis());
    guards(explanation.synthesis(), explanation.guards());
    evidence.conflicts(explanation.conflicts());
    json.objects("losses", explanation.losses(), this::loss);
    json.objects("obstacles", explanation.obstacles(), this::obstacle);
  }

  void write(Verification verification) throws IOException {
    json.name("controllable").value(verification.controllable());
    json.name("nonblocking").value(verification.nonblocking());
    json.objects("counterexamples", verification.counterexamples(), evidence::trouble);
  }

  void verdict(Synthesis synthesis) throws IOException {
    json.name("engine").value(synthesis.engine());
    json.keyword("verdict", synthesis.verdict());
    if (synthesis.states().isPresent()) {
      json.name("states").value(synthesis.states().get().toString());
    }
  }

  private void guards(Synthesis synthesis, List<Explanation.GuardReason> reasons)
      throws IOException {
    GuardWording wording = new GuardWording(synthesis, input);
    StringJoiner conditions = new StringJoiner(" ");
    json.objects(
        "guards",
        AddedGuard.of(synthesis, reasons),
        added -> {
          String condition = wording.condition(added.guard());
          conditions.add(condition);
          guard(added, condition);
        });
    List<GuardWording.Helper> helpers =
        wording.definitions(conditions.toString(), Integer.MAX_VALUE).helpers();
    if (!helpers.isEmpty()) {
      json.objects("helpers", helpers, this::helper);
    }
  }

  private void guard(AddedGuard added, String condition) throws IOException {
    json.name("supervisor").value(added.guard().supervisor().toString());
    if (added.guard().event().isPresent()) {
      json.name("event").value(added.guard().event().get().toString());
    }
    json.name("condition").value(condition);
    if (added.prevents().isPresent()) {
      json.object("prevents", added.prevents().get(), evidence::conflict);
    }
  }

  private void helper(GuardWording.Helper helper) throws IOException {
    json.name("name").value(helper.name());
    json.name("value").value(helper.value());
  }

  private void loss(Explanation.Loss loss) throws IOException {
    json.name("kind").value(loss.event() ? "event" : "location");
    json.name("subject").value(loss.subject().toString());
    json.keyword("cause", loss.cause());
    json.position(loss.position());
  }

  private void obstacle(Explanation.Obstacle obstacle) throws IOException {
    json.object("requirement", obstacle.requirement(), evidence::requirement);
    json.name("message").value(obstacle.message());
  }
}
