package org.cifmodsynth.report.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Diagnostic;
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
import org.cifmodsynth.report.internal.html.Review;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.result.Status;

/** One command on one model: read, compute, write. Nothing that goes wrong leaves this class. */
final class ModelRun {
  private final Request request;
  private final Host host;
  private final Outputs outputs;
  private final Faults faults;
  private final String name;
  private final Monitor monitor;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();
  private Optional<Source> source = Optional.empty();
  private Optional<Answer> answer = Optional.empty();
  private Optional<Path> report = Optional.empty();

  ModelRun(Request request, Host host, Outputs outputs, Faults faults, String name) {
    this.request = request;
    this.host = host;
    this.outputs = outputs;
    this.faults = faults;
    this.name = name;
    this.monitor = request.limit(host.monitor());
  }

  Outcome run() {
    try {
      work();
      return outcome(Status.OK);
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | AssertionError
        | LinkageError e) {
      Failure failure = faults.describe(e, name);
      diagnostics.addAll(failure.diagnostics());
      return outcome(failure.status());
    }
  }

  private void work() throws IOException {
    Path file = host.resolve(name);
    monitor.progress("reading", 0, 0);
    Source read =
        Cif.read(
            file,
            outputs.readOptions(monitor).withSupervisors(request.command() == Command.VERIFY));
    source = Optional.of(read);
    diagnostics.addAll(read.warnings());
    Optional<Path> page = Optional.empty();
    if (request.report().isPresent()) {
      page =
          Optional.of(
              outputs.claim(
                  outputs.fileOrFolder(request.report().get(), Outputs.stem(file) + ".html")));
    }
    Model model = read.model();
    answer =
        Optional.of(
            switch (request.command()) {
              case CHECK -> new Answer.Checked(check(model), request.demand());
              case GRAPH -> graph(model);
              case REDUCE -> reduce(model, file);
              case SYNTH -> synth(model, file);
              case EXPLAIN -> explain(model);
              case VERIFY -> verify(model);
            });
    if (page.isPresent()) {
      report(model, answer.get(), page.get());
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
    diagnostics.addAll(analysis.warnings());
    return analysis;
  }

  private Answer graph(Model model) throws IOException {
    String output = request.output().orElseThrow();
    Path target = outputs.claim(host.resolve(output));
    Analysis analysis = check(model);
    monitor.progress("drawing", 0, 0);
    write(
        GraphFormat.of(output).orElseThrow().render(name, analysis, request.detail(), monitor),
        target);
    return new Answer.Drawn(analysis, target);
  }

  private Answer reduce(Model model, Path file) throws IOException {
    Analysis analysis = check(model);
    String stem = Outputs.stem(file) + ".partial";
    Path first =
        request.output().isPresent()
            ? host.resolve(request.output().get()).resolve(stem)
            : file.resolveSibling(stem);
    List<String> texts = new ArrayList<>();
    for (PartialProblem problem : analysis.partialProblems()) {
      monitor.checkpoint();
      texts.add(Cif.print(problem.model()));
    }
    if (request.output().isPresent()) {
      createFolder(host.resolve(request.output().get()));
    }
    List<Path> targets = new ArrayList<>();
    for (int i = 1; i <= texts.size(); i++) {
      targets.add(outputs.claim(first.resolveSibling(stem + i + ".cif")));
    }
    for (int i = 0; i < texts.size(); i++) {
      write(texts.get(i), targets.get(i));
    }
    warnIfStale(first.resolveSibling(stem + (texts.size() + 1) + ".cif"));
    return new Answer.Reduced(analysis, List.copyOf(targets));
  }

  private static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder) && !folder.toFile().mkdirs()) {
      String cause = Files.exists(folder) ? "a file has that name" : "its parent cannot be written";
      throw new IOException("cannot make the folder " + folder + ": " + cause);
    }
  }

  private Answer synth(Model model, Path file) throws IOException {
    String usual = Outputs.stem(file) + ".ctrlsys.cif";
    Path target =
        outputs.claim(
            request.output().isPresent()
                ? outputs.fileOrFolder(request.output().get(), usual)
                : file.resolveSibling(usual));
    Synthesis synthesis = solver().synthesize(model);
    diagnostics.addAll(synthesis.warnings());
    if (synthesis.controlledSystem().isPresent()) {
      monitor.progress("writing", 0, 0);
      write(Cif.print(host.finish().apply(synthesis)), target);
      return new Answer.Synthesized(synthesis, Optional.empty(), Optional.of(target));
    }
    warnIfStale(target);
    return new Answer.Synthesized(
        synthesis,
        extra(
            "why the supervisor is empty",
            () -> synthesizer().explainEmptiness(synthesis).orElseThrow()),
        Optional.empty());
  }

  private Answer explain(Model model) {
    Explanation explanation = solver().explain(model);
    Set<Position> lost = new HashSet<>();
    explanation.losses().forEach(loss -> lost.add(loss.position()));
    // The losses say more about an event that never occurs than its warning does.
    explanation.synthesis().warnings().stream()
        .filter(
            each ->
                !lost.contains(each.position())
                    || explanation.synthesis().analysis().warnings().contains(each))
        .forEach(diagnostics::add);
    diagnostics.addAll(explanation.warnings());
    return new Answer.Explained(explanation);
  }

  private Answer verify(Model model) {
    Verification verification = synthesizer().verify(model);
    diagnostics.addAll(verification.warnings());
    return new Answer.Verified(verification);
  }

  private void report(Model model, Answer found, Path page) throws IOException {
    Optional<Analysis> analysis = found.findAnalysis();
    if (analysis.isPresent() && analysis.get().paper().isEmpty()) {
      analysis =
          extra("the paper's properties", () -> synthesizer().check(model)).or(found::findAnalysis);
    }
    Optional<Explanation> explanation = Optional.empty();
    if (found instanceof Answer.Explained explained) {
      explanation = Optional.of(explained.explanation());
    } else if (found instanceof Answer.Synthesized && !found.isNo()) {
      explanation =
          extra("the explanations for the report", () -> solver().withCount(false).explain(model));
      explanation.ifPresent(each -> diagnostics.addAll(each.warnings()));
    }
    monitor.progress("drawing", 0, 0);
    Map<GraphDetail, Drawing> drawings =
        analysis
            .flatMap(
                each ->
                    extra(
                        "the graph for the report",
                        () -> GraphSection.drawings(each.graph(), monitor)))
            .orElse(Map.of());
    write(
        HtmlReport.of(
            new Review(outcome(Status.OK), analysis, explanation, drawings, Version.current())),
        page);
    report = Optional.of(page);
  }

  /** Runs a step that only adds to an answer, so that its failure costs a warning and no more. */
  private <T> Optional<T> extra(String what, Supplier<T> step) {
    try {
      monitor.progress("working out " + what, 0, 0);
      return Optional.of(step.get());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      String cause = faults.describe(e, name).message();
      diagnostics.add(
          Diagnostic.warning(
              new Position(name, 0, 0), "could not work out " + what + ": " + cause));
      return Optional.empty();
    }
  }

  private void warnIfStale(Path file) {
    if (Files.isRegularFile(file)) {
      diagnostics.add(
          Diagnostic.warning(
              new Position(file.toString(), 0, 0),
              "this older file is still there, and is not a result of this run"));
    }
  }

  private void write(String text, Path file) throws IOException {
    host.monitor().checkpoint();
    Cif.write(text, file);
    written.add(file);
  }

  private Outcome outcome(Status status) {
    List<Diagnostic> complete = new ArrayList<>();
    for (Diagnostic each : diagnostics) {
      Position position = each.position();
      String line = each.sourceLine();
      if (position.file().isEmpty()) {
        // Among several models, a message with no place must still say whose it is.
        position = new Position(name, 0, 0);
      } else if (line.isEmpty() && position.line() > 0 && source.isPresent()) {
        line = source.get().line(position);
      }
      complete.add(new Diagnostic(each.severity(), position, each.message(), line, each.notes()));
    }
    return new Outcome(
        name, status, source, answer, report, List.copyOf(written), List.copyOf(complete));
  }
}
