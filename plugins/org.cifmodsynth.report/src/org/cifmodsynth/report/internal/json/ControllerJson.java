package org.cifmodsynth.report.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerFinding;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.wording.ControllerQuestion;

/** The fields of a controller check. */
final class ControllerJson {
  private final Json json;
  private final EvidenceJson evidence;

  ControllerJson(Json json) {
    this.json = json;
    this.evidence = new EvidenceJson(json);
  }

  void write(Answer.ControllerChecked checked, Model input) throws IOException {
    ControllerCheck check = checked.check();
    json.keyword("holds", check.holds());
    if (check.synthesis().isPresent()) {
      new SynthesisJson(json, input).verdict(check.synthesis().get());
    }
    evidence.conflicts(checked.conflicts());
    for (ControllerQuestion question : ControllerQuestion.of(check)) {
      json.object(question.key(), question, this::answer);
    }
    if (checked.output().isPresent()) {
      json.name("output").value(checked.output().get().toString());
    }
  }

  private void answer(ControllerQuestion question) throws IOException {
    json.keyword("holds", question.answer().holds());
    Optional<ControllerCheck.Bound> bound = question.answer().bound();
    if (bound.isPresent()) {
      json.name("bound").value(bound.get().events().toString());
      json.name("exact").value(bound.get().exact());
    }
    List<ControllerFinding> findings = question.answer().findings();
    if (!findings.isEmpty()) {
      json.object("counterexample", findings.get(0), this::finding);
      json.objects("findings", findings, this::finding);
    }
  }

  private void finding(ControllerFinding finding) throws IOException {
    json.keyword("fault", finding.fault());
    json.message(finding.position(), finding.message());
    json.name("advice").value(finding.advice());
    json.texts("automata", finding.automata());
    evidence.requirements(finding.requirements());
    evidence.trace(finding.trace());
    evidence.values("state", finding.state());
    json.objects("runs", finding.runs(), this::run);
  }

  private void run(ControllerFinding.Continuation run) throws IOException {
    evidence.steps(run.steps());
    evidence.values("end", run.end());
  }
}
