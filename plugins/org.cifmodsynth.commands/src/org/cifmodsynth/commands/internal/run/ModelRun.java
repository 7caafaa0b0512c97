package org.cifmodsynth.commands.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.commands.internal.files.OutputFiles;
import org.cifmodsynth.commands.internal.files.UserPaths;
import org.cifmodsynth.commands.internal.options.Option;
import org.cifmodsynth.commands.internal.options.Request;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.result.Status;

/** One task on one model, with what every task needs. Nothing that goes wrong leaves this class. */
public final class ModelRun {
  private final Request request;
  private final FrontEnd frontEnd;
  private final OutputFiles outputs;
  private final FailureHandler faults;
  private final OutcomeBuilder outcome;
  private final String name;
  private final Monitor monitor;
  private Optional<Path> replacedInput = Optional.empty();

  ModelRun(
      Request request, FrontEnd frontEnd, OutputFiles outputs, FailureHandler faults, String name) {
    this.request = request;
    this.frontEnd = frontEnd;
    this.outputs = outputs;
    this.faults = faults;
    this.outcome = new OutcomeBuilder(name, faults);
    this.name = name;
    this.monitor = request.limit(faults);
  }

  Outcome run(Task task, ReadOptions options) {
    try {
      work(task, options);
      return outcome.outcome(Status.OK);
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | AssertionError
        | LinkageError e) {
      return outcome.failed(e);
    }
  }

  private void work(Task task, ReadOptions options) throws IOException {
    Source source = Cif.read(file(), options.withMonitor(monitor));
    outcome.read(source);
    Optional<Path> page = Optional.empty();
    if (request.report().isPresent()) {
      page = Optional.of(claim(fileOrFolder(request.report().get(), ".html")));
    }
    Answer answer = task.perform(source.model(), this);
    outcome.answered(answer);
    if (page.isPresent()) {
      write(ReportPage.of(source.model(), answer, this), page.get());
      outcome.reported(page.get());
    }
  }

  Request request() {
    return request;
  }

  OutcomeBuilder outcome() {
    return outcome;
  }

  Monitor monitor() {
    return monitor;
  }

  /** Returns the model's path as the user gave it. */
  String name() {
    return name;
  }

  Path file() {
    return resolve(name);
  }

  Path resolve(String path) {
    return UserPaths.resolve(frontEnd.directory(), path);
  }

  /** Returns the core for work that solves nothing, and so must not look for an engine. */
  Synthesizer synthesizer() {
    return request.synthesizer().withMonitor(monitor);
  }

  Synthesizer solver() {
    return synthesizer()
        .withEngine(frontEnd.engine(request.engine()))
        .withCount(request.has(Option.COUNT));
  }

  Analysis check(Model model) {
    Analysis analysis = synthesizer().check(model);
    outcome.note(analysis.warnings());
    return analysis;
  }

  /** Says why the supervisor is empty. If that fails there is a warning, and no conflict. */
  Explanation.Conflicts conflicts(Synthesis synthesis) {
    return outcome
        .extra("why the supervisor is empty", () -> synthesizer().explainConflicts(synthesis))
        .orElse(Explanation.Conflicts.NONE);
  }

  Path claim(Path target) throws IOException {
    return outputs.claim(target, name);
  }

  /** Reserves the file for a resulting model: what {@code -o} names, or one beside the input. */
  Path claimModel(String suffix) throws IOException {
    if (request.output().isEmpty()) {
      return claim(file().resolveSibling(UserPaths.stem(file()) + suffix));
    }
    Path target = fileOrFolder(request.output().get(), suffix);
    if (frontEnd.replaceableInput() && outputs.isOnlyThisModel(target, file())) {
      replacedInput = Optional.of(target);
      return outputs.claimEvenIfInput(target, name);
    }
    return claim(target);
  }

  private Path fileOrFolder(String option, String suffix) throws IOException {
    return UserPaths.fileOrFolder(frontEnd.directory(), option, UserPaths.stem(file()) + suffix);
  }

  /** Says that a claimed file gets no content, which matters if an older one is there. */
  void leaveUnwritten(Path target) {
    if (!replacedInput.equals(Optional.of(target))) {
      outcome.warnIfStale(target);
    }
  }

  void write(Model result, Path target) throws IOException {
    write(target, () -> Cif.write(result, target));
    if (replacedInput.equals(Optional.of(target))) {
      outcome.warn(target, "the result has replaced the input; name another file to keep both");
    }
  }

  void write(String text, Path target) throws IOException {
    write(target, () -> Cif.write(text, target));
  }

  /** The front end can still stop this, but a time-out cannot: the work is done. */
  private void write(Path target, OutputFiles.Writing writing) throws IOException {
    faults.checkpoint();
    outputs.write(target, name, writing);
    outcome.wrote(target);
  }
}
