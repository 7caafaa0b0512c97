package org.cifmodsynth.commands.internal.run;

import java.util.Optional;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.commands.internal.files.OutputFiles;
import org.cifmodsynth.commands.internal.files.UserPaths;
import org.cifmodsynth.commands.internal.options.Option;
import org.cifmodsynth.commands.internal.options.Request;
import org.cifmodsynth.report.internal.json.OutcomeJson;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.text.AnswerText;
import org.cifmodsynth.report.internal.text.DiagnosticText;

/** Runs a request on each of its models in turn, and prints each outcome as it comes. */
public final class Batch {
  private final Request request;
  private final Task task;
  private final FrontEnd frontEnd;
  private final OutputFiles outputs = new OutputFiles(this::readLaterModels);
  private final boolean json;
  private int current;
  private FailureHandler faults;

  /** Takes the task of the request's command. */
  public Batch(Request request, Task task, FrontEnd frontEnd) {
    this.request = request;
    this.task = task;
    this.frontEnd = frontEnd;
    this.json = request.has(Option.JSON);
    this.faults = new FailureHandler(frontEnd.monitor());
  }

  /** Returns the highest exit code. */
  public int run() {
    int exitCode = 0;
    for (current = 0; current < request.models().size(); current++) {
      exitCode = Math.max(exitCode, run(request.models().get(current)));
    }
    return exitCode;
  }

  private int run(String model) {
    Optional<PhaseTimer> timer =
        frontEnd.timing()
            ? Optional.of(new PhaseTimer(frontEnd.monitor(), System::nanoTime))
            : Optional.empty();
    faults = new FailureHandler(timer.isPresent() ? timer.get() : frontEnd.monitor());
    Outcome outcome =
        new ModelRun(request, frontEnd, outputs, faults, model).run(task, readOptions(current));
    String text;
    try {
      text = render(outcome);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      Failure failure = faults.describe(e, model);
      outcome =
          new Outcome(
              model,
              failure.status(),
              Optional.empty(),
              Optional.empty(),
              outcome.report(),
              outcome.written(),
              failure.diagnostics());
      text = render(outcome);
    }
    if (!text.isEmpty()) {
      frontEnd.out().accept(current > 0 && !json ? "\n" + text : text);
    }
    if (timer.isPresent()) {
      (json ? frontEnd.err() : frontEnd.out()).accept(timer.get().table());
    }
    String complaints = DiagnosticText.of(outcome, !json);
    if (!complaints.isEmpty()) {
      frontEnd.err().accept(complaints);
    }
    frontEnd.listener().accept(outcome);
    return outcome.exitCode();
  }

  private String render(Outcome outcome) {
    return json ? OutcomeJson.of(outcome) : AnswerText.of(outcome, request.has(Option.PAPER));
  }

  /** Returns the front end's options, with a listener that notes each file that is read. */
  private ReadOptions readOptions(int model) {
    ReadOptions options = frontEnd.readOptions();
    return task.reading(options)
        .withFileListener(
            file -> {
              outputs.noteInput(model, file);
              options.fileListener().accept(file);
            });
  }

  private void readLaterModels() {
    for (int later = current + 1; later < request.models().size(); later++) {
      String model = request.models().get(later);
      Monitor monitor = request.limit(faults);
      try {
        Cif.read(
            UserPaths.resolve(frontEnd.directory(), model),
            readOptions(later).withMonitor(monitor));
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        // The failure is reported when that model's turn comes; a request to stop goes on now.
        faults.describe(e, model);
      }
    }
  }
}
