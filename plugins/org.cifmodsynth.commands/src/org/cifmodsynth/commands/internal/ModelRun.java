package org.cifmodsynth.commands.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.GraphFormat;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.html.GraphSection;
import org.cifmodsynth.report.internal.html.HtmlReport;
import org.cifmodsynth.report.internal.html.ReportContent;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.result.Status;

/** One command on one model: read, compute, write. Nothing that goes wrong leaves this class. */
final class ModelRun {
  private final Request request;
  private final Host host;
  private final OutputFiles outputs;
  private final OutcomeBuilder ledger;
  private final String name;
  private final Monitor monitor;

  ModelRun(Request request, Host host, OutputFiles outputs, FailureHandler faults, String name) {
    this.request = request;
    this.host = host;
    this.outputs = outputs;
    this.ledger = new OutcomeBuilder(name, faults);
    this.name = name;
    this.monitor = request.limit(host.monitor());
  }

  Outcome run() {
    try {
      work();
      return ledger.outcome(Status.OK);
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | AssertionError
        | LinkageError e) {
      return ledger.failed(e);
    }
  }

  private void work() throws IOException {
    Path file = host.resolve(name);

    Source read =
        Cif.read(
            file,
            outputs.readOptions(monitor).withSupervisors(request.command() == Command.VERIFY));
    ledger.read(read);
    Optional<Path> page = Optional.empty();
    if (request.report().isPresent()) {
      page =
          Optional.of(
              outputs.claim(
                  outputs.fileOrFolder(request.report().get(), OutputFiles.stem(file) + ".html")));
    }
    Model model = read.model();
    Answer answer =
        switch (request.command()) {
          case CHECK -> new Answer.Checked(check(model), request.demand());
          case GRAPH -> graph(model);
          case REDUCE -> reduce(model, file);
          case SYNTH -> synth(model, file);
          case EXPLAIN -> explain(model);
          case VERIFY -> verify(model);
        };
    ledger.answered(answer);
    if (page.isPresent()) {
      report(model, answer, page.get());
    }
  }

  private Synthesizer synthesizer() {
    return new Synthesizer()
        .withReduction(request.reduction())
        .withThreads(request.threads())
        .withMonitor(monitor);
  }

  private Synthesizer solver() {
    return synthesizer()
        .withEngine(host.engines().apply(request.engine()))
        .withCount(request.count());
  }

  private Analysis check(Model model) {
    Analysis analysis = synthesizer().check(model);
    ledger.note(analysis.warnings());
    return analysis;
  }

  private Answer graph(Model model) throws IOException {
    String output = request.output().orElseThrow();
    Path target = outputs.claim(host.resolve(output));
    Analysis analysis = check(model);
    monitor.progress("drawing", 0, 0);
    ledger.write(
        GraphFormat.of(output).orElseThrow().render(name, analysis, request.detail(), monitor),
        target);
    return new Answer.Drawn(analysis, target);
  }

  private Answer reduce(Model model, Path file) throws IOException {
    Analysis analysis = check(model);
    String stem = OutputFiles.stem(file) + ".partial";
    Path first =
        request.output().isPresent()
            ? host.resolve(request.output().get()).resolve(stem)
            : file.resolveSibling(stem);
    List<Model> problems = new ArrayList<>();
    for (PartialProblem problem : analysis.partialProblems()) {
      monitor.checkpoint();
      problems.add(problem.model());
    }
    if (request.output().isPresent()) {
      OutputFiles.createFolder(host.resolve(request.output().get()));
    }
    List<Path> targets = new ArrayList<>();
    for (int i = 1; i <= problems.size(); i++) {
      targets.add(outputs.claim(first.resolveSibling(stem + i + ".cif")));
    }
    for (int i = 0; i < problems.size(); i++) {
      ledger.write(problems.get(i), targets.get(i));
    }
    ledger.warnIfStale(first.resolveSibling(stem + (problems.size() + 1) + ".cif"));
    return new Answer.Reduced(analysis, List.copyOf(targets));
  }

  private Answer synth(Model model, Path file) throws IOException {
    String usual = OutputFiles.stem(file) + ".ctrlsys.cif";
    Path target =
        outputs.claim(
            request.output().isPresent()
                ? outputs.fileOrFolder(request.output().get(), usual)
                : file.resolveSibling(usual));
    Synthesis synthesis = solver().synthesize(model);
    ledger.note(synthesis.warnings());
    if (synthesis.controlledSystem().isPresent()) {
      monitor.progress("writing", 0, 0);
      ledger.write(host.finish().apply(synthesis), target);
      return new Answer.Synthesized(synthesis, Optional.empty(), Optional.of(target));
    }
    ledger.warnIfStale(target);
    return new Answer.Synthesized(
        synthesis,
        ledger.extra(
            "why the supervisor is empty",
            () -> synthesizer().explainEmptiness(synthesis).orElseThrow()),
        Optional.empty());
  }

  private Answer explain(Model model) {
    Explanation explanation = solver().explain(model);
    Set<Position> lost = new HashSet<>();
    explanation.losses().forEach(loss -> lost.add(loss.position()));
    // The losses say more about an event that never occurs than its warning does.
    ledger.note(
        explanation.synthesis().warnings().stream()
            .filter(
                each ->
                    !lost.contains(each.position())
                        || explanation.synthesis().analysis().warnings().contains(each))
            .toList());
    ledger.note(explanation.warnings());
    return new Answer.Explained(explanation);
  }

  private Answer verify(Model model) {
    Verification verification = synthesizer().verify(model);
    ledger.note(verification.warnings());
    return new Answer.Verified(verification);
  }

  private void report(Model model, Answer found, Path page) throws IOException {
    Optional<Analysis> analysis = found.findAnalysis();
    if (analysis.isPresent() && analysis.get().paper().isEmpty()) {
      analysis =
          ledger
              .extra("the paper's properties", () -> synthesizer().check(model))
              .or(found::findAnalysis);
    }
    Optional<Explanation> explanation = Optional.empty();
    if (found instanceof Answer.Explained explained) {
      explanation = Optional.of(explained.explanation());
    } else if (found instanceof Answer.Synthesized && !found.isNo()) {
      explanation =
          ledger.extra(
              "the explanations for the report", () -> solver().withCount(false).explain(model));
      explanation.ifPresent(each -> ledger.note(each.warnings()));
    }
    monitor.progress("drawing", 0, 0);
    Map<GraphDetail, Drawing> drawings =
        analysis
            .flatMap(
                each ->
                    ledger.extra(
                        "the graph for the report",
                        () -> GraphSection.drawings(each.graph(), monitor)))
            .orElse(Map.of());
    ledger.writeReport(
        HtmlReport.of(
            new ReportContent(
                ledger.outcome(Status.OK), analysis, explanation, drawings, Version.current())),
        page);
  }
}
