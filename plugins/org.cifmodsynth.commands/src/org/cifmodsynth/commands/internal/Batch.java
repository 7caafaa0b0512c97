package org.cifmodsynth.commands.internal;

import java.util.Optional;
import org.cifmodsynth.report.internal.json.OutcomeJson;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.text.AnswerText;
import org.cifmodsynth.report.internal.text.DiagnosticText;

/** Runs a request on each of its models in turn, and prints each outcome as it comes. */
final class Batch {
  private final Request request;
  private final Host host;
  private final OutputFiles outputs;
  private final FailureHandler faults;

  Batch(Request request, Host host) {
    this.request = request;
    this.faults = new FailureHandler(host.monitor());
    this.host = host.withMonitor(faults);
    this.outputs = new OutputFiles(request, this.host, faults);
  }

  /** Returns the highest exit code. */
  int run() {
    int exitCode = 0;
    for (int index = 0; index < request.models().size(); index++) {
      exitCode = Math.max(exitCode, run(index));
    }
    return exitCode;
  }

  private int run(int index) {
    String model = request.models().get(index);
    outputs.startModel(index);
    Outcome outcome = new ModelRun(request, host, outputs, faults, model).run();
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
      host.out().accept(index > 0 && !request.json() ? "\n" + text : text);
    }
    String complaints = DiagnosticText.of(outcome, !request.json());
    if (!complaints.isEmpty()) {
      host.err().accept(complaints);
    }
    host.listener().accept(outcome);
    return outcome.exitCode();
  }

  private String render(Outcome outcome) {
    return request.json() ? OutcomeJson.of(outcome) : AnswerText.of(outcome);
  }
}
