package org.cifmodsynth.commands.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.result.Status;

/** What the run on one model has come to so far. When a step fails, all before it still counts. */
final class OutcomeBuilder {
  private final String model;
  private final FailureHandler faults;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();
  private Optional<Source> source = Optional.empty();
  private Optional<Answer> answer = Optional.empty();
  private Optional<Path> report = Optional.empty();

  OutcomeBuilder(String model, FailureHandler faults) {
    this.model = model;
    this.faults = faults;
  }

  void read(Source value) {
    source = Optional.of(value);
    diagnostics.addAll(value.warnings());
  }

  void answered(Answer value) {
    answer = Optional.of(value);
  }

  void note(List<Diagnostic> more) {
    diagnostics.addAll(more);
  }

  void warnIfStale(Path file) {
    if (Files.isRegularFile(file)) {
      warn(file, "this older file is still there, and is not a result of this run");
    }
  }

  void warn(Path file, String message) {
    diagnostics.add(Diagnostic.warning(new Position(file.toString(), 0, 0), message));
  }

  /** Runs a step that only adds to an answer, so that its failure costs a warning and no more. */
  <T> Optional<T> extra(String what, Supplier<T> step) {
    try {
      faults.progress("working out " + what, 0, 0);
      return Optional.of(step.get());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      String cause = faults.describe(e, model).message();
      diagnostics.add(
          Diagnostic.warning(Position.NONE, "could not work out " + what + ": " + cause));
      return Optional.empty();
    }
  }

  void wrote(Path file) {
    written.add(file);
  }

  void reported(Path file) {
    report = Optional.of(file);
  }

  Outcome failed(Throwable fault) {
    Failure failure = faults.describe(fault, model);
    diagnostics.addAll(failure.diagnostics());
    return outcome(failure.status());
  }

  Outcome outcome(Status status) {
    List<Diagnostic> complete = new ArrayList<>();
    for (Diagnostic each : diagnostics) {
      Position position = each.position();
      String line = each.sourceLine();
      if (position.file().isEmpty()) {
        // Among several models, a message with no place must still say whose it is.
        position = new Position(model, 0, 0);
      } else if (line.isEmpty() && position.line() > 0 && source.isPresent()) {
        line = source.get().line(position);
      }
      complete.add(new Diagnostic(each.severity(), position, each.message(), line, each.notes()));
    }
    return new Outcome(
        model, status, source, answer, report, List.copyOf(written), List.copyOf(complete));
  }
}
