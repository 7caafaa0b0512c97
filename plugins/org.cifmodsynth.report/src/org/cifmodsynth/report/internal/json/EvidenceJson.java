package org.cifmodsynth.report.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;

/** The objects that back a claim up: conflicts, requirements, troubles and traces. */
final class EvidenceJson {
  private final Json json;

  EvidenceJson(Json json) {
    this.json = json;
  }

  /** Writes nothing if there is no conflict. */
  void conflicts(Explanation.Conflicts conflicts) throws IOException {
    if (!conflicts.all().isEmpty()) {
      json.object("emptiness", conflicts.all().get(0), this::conflict);
      json.objects("conflicts", conflicts.all(), this::conflict);
      json.name("conflictsComplete").value(conflicts.complete());
    }
  }

  void conflict(Explanation.Conflict conflict) throws IOException {
    requirements(conflict.requirements());
    json.name("minimal").value(conflict.minimal());
    json.object("trouble", conflict.trouble(), this::trouble);
    if (!conflict.instances().isEmpty()) {
      json.objects("instances", conflict.instances(), this::instance);
    }
  }

  private void instance(Explanation.Instance instance) throws IOException {
    json.name("name").value(instance.name().toString());
    json.position(instance.position());
    requirements(instance.requirements());
  }

  void requirements(List<Requirement> requirements) throws IOException {
    json.objects("requirements", requirements, this::requirement);
  }

  void requirement(Requirement requirement) throws IOException {
    json.name("text").value(requirement.text());
    json.position(requirement.position());
    if (requirement.goal()) {
      json.name("goal").value(true);
    }
  }

  void trouble(Trouble trouble) throws IOException {
    json.keyword("cause", trouble.cause());
    json.message(trouble.position(), trouble.message());
    trace(trouble.trace());
  }

  void trace(Optional<Trace> trace) throws IOException {
    if (trace.isPresent()) {
      json.object("trace", trace.get(), this::traceFields);
    }
  }

  private void traceFields(Trace trace) throws IOException {
    json.name("shortest").value(trace.shortest());
    values("initial", trace.initial());
    steps(trace.steps());
    if (trace.refused().isPresent()) {
      json.name("refused").value(trace.refused().getAsInt());
    }
  }

  void steps(List<Trace.Step> steps) throws IOException {
    json.objects("steps", steps, this::step);
  }

  private void step(Trace.Step step) throws IOException {
    json.name("event").value(step.event().toString());
    json.name("controllable").value(step.controllable());
    values("changes", step.changes());
  }

  void values(String name, List<Trace.Value> values) throws IOException {
    json.objects(name, values, this::value);
  }

  private void value(Trace.Value value) throws IOException {
    json.name("subject").value(value.subject().toString());
    json.name("value").value(value.text());
    json.name("matters").value(value.matters());
  }
}
