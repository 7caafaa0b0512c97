package org.cifmodsynth.report.internal.json;

import java.io.IOException;
import java.util.Optional;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.report.internal.result.AddedGuard;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.text.Phrases;

/** The fields of a synthesis, its explanation, and a verification. */
final class SynthesisJson {
  private final Json json;

  SynthesisJson(Json json) {
    this.json = json;
  }

  void write(Answer.Synthesized answer) throws IOException {
    Synthesis synthesis = answer.synthesis();
    verdict(synthesis);
    if (answer.output().isPresent()) {
      json.name("output").value(answer.output().get().toString());
    }
    json.objects("guards", synthesis.guards(), guard -> guard(guard, synthesis));
    conflict("emptiness", answer.emptiness());
  }

  void write(Explanation explanation) throws IOException {
    verdict(explanation.synthesis());
    json.objects(
        "guards",
        AddedGuard.of(explanation.synthesis(), explanation.guards()),
        added -> {
          guard(added.guard(), explanation.synthesis());
          conflict("prevents", added.prevents());
        });
    conflict("emptiness", explanation.emptiness());
    json.objects("losses", explanation.losses(), this::loss);
    json.objects("obstacles", explanation.obstacles(), this::obstacle);
  }

  void write(Verification verification) throws IOException {
    json.name("controllable").value(verification.controllable());
    json.name("nonblocking").value(verification.nonblocking());
    json.objects("counterexamples", verification.counterexamples(), this::trouble);
  }

  private void verdict(Synthesis synthesis) throws IOException {
    json.name("engine").value(synthesis.engine());
    json.keyword("verdict", synthesis.verdict());
    if (synthesis.states().isPresent()) {
      json.name("states").value(synthesis.states().get().toString());
    }
  }

  private void conflict(String name, Optional<Explanation.Conflict> conflict) throws IOException {
    if (conflict.isPresent()) {
      json.object(name, conflict.get(), this::conflict);
    }
  }

  private void guard(Synthesis.Guard guard, Synthesis synthesis) throws IOException {
    json.name("supervisor").value(guard.supervisor().toString());
    if (guard.event().isPresent()) {
      json.name("event").value(guard.event().get().toString());
    }
    json.name("condition").value(Phrases.condition(guard, synthesis));
  }

  private void conflict(Explanation.Conflict conflict) throws IOException {
    json.objects("requirements", conflict.requirements(), this::requirement);
    json.name("minimal").value(conflict.minimal());
    json.object("trouble", conflict.trouble(), this::trouble);
  }

  private void requirement(Requirement requirement) throws IOException {
    json.name("text").value(requirement.text());
    json.position(requirement.position());
  }

  private void trouble(Trouble trouble) throws IOException {
    json.keyword("cause", trouble.cause());
    json.message(trouble.position(), trouble.message());
    if (trouble.trace().isPresent()) {
      json.object("trace", trouble.trace().get(), this::trace);
    }
  }

  private void trace(Trace trace) throws IOException {
    json.name("shortest").value(trace.shortest());
    json.objects("initial", trace.initial(), this::value);
    json.objects("steps", trace.steps(), this::step);
  }

  private void step(Trace.Step step) throws IOException {
    json.name("event").value(step.event().toString());
    json.name("controllable").value(step.controllable());
    json.objects("changes", step.changes(), this::value);
  }

  private void value(Trace.Value value) throws IOException {
    json.name("subject").value(value.subject().toString());
    json.name("value").value(value.text());
    json.name("matters").value(value.matters());
  }

  private void loss(Explanation.Loss loss) throws IOException {
    json.name("kind").value(loss.event() ? "event" : "location");
    json.name("subject").value(loss.subject().toString());
    json.keyword("cause", loss.cause());
    json.position(loss.position());
  }

  private void obstacle(Explanation.Obstacle obstacle) throws IOException {
    json.object("requirement", obstacle.requirement(), this::requirement);
    json.name("message").value(obstacle.message());
  }
}
