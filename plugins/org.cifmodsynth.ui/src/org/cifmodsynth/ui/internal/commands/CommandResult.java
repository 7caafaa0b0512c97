package org.cifmodsynth.ui.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.result.Status;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.ui.internal.Places;
import org.cifmodsynth.ui.internal.console.ConsoleText;

/**
 * How a {@link ModelCommand} ended.
 *
 * @param outcome absent when the command did not get as far as the model
 * @param inputs the files that the reader tried to open
 */
public record CommandResult(Optional<Outcome> outcome, List<ConsoleText> output, Set<Path> inputs) {
  private static final int LONGEST_CAUSE = 600;

  static CommandResult refused(String message) {
    return new CommandResult(
        Optional.empty(), List.of(new ConsoleText(message + "\n", true)), Set.of());
  }

  public List<Path> written() {
    return outcome.map(Outcome::written).orElse(List.of());
  }

  public List<Diagnostic> errors() {
    return outcome.map(Outcome::diagnostics).orElse(List.of()).stream()
        .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }

  /** Says in a few lines why the model got no answer. "No" is an answer. */
  public Optional<String> failure() {
    if (outcome.isEmpty()) {
      return Optional.of(
          output.stream().map(ConsoleText::text).collect(Collectors.joining()).strip());
    } else if (outcome.get().status() == Status.OK) {
      return Optional.empty();
    }
    List<Diagnostic> errors = errors();
    Diagnostic first = errors.get(0);
    String more =
        errors.size() == 1 ? "" : " (and " + English.count(errors.size() - 1, "more error") + ")";
    return Optional.of(
        Places.brief(first.position()) + ": " + English.cut(first.message(), LONGEST_CAUSE) + more);
  }
}
