package org.cifmodsynth.report.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Trouble;

/**
 * How a command ended for one model.
 *
 * @param model the model's path as the user gave it
 * @param source absent when the model could not be read
 * @param answer present when the status is OK, and when only the HTML report failed
 * @param report the HTML report, if one was written
 * @param written every file that was written, also when a later one failed
 * @param diagnostics all errors and warnings, with their source lines
 */
public record Outcome(
    String model,
    Status status,
    Optional<Source> source,
    Optional<Answer> answer,
    Optional<Path> report,
    List<Path> written,
    List<Diagnostic> diagnostics) {

  /** Returns the exit code that the command has for this model alone. */
  public int exitCode() {
    if (status != Status.OK) {
      return status.exitCode();
    }
    if (answer.orElseThrow().isUndecided()) {
      return Status.LIMIT.exitCode();
    }
    return answer.orElseThrow().isNo() ? 1 : 0;
  }

  /**
   * Returns the diagnostics without the warnings that repeat the answer: those that a conflict or
   * counterexample has as its message, and those in the further instances of a conflict.
   */
  public List<Diagnostic> untoldDiagnostics() {
    Set<Diagnostic.Note> told = new HashSet<>();
    Set<Position> alike = new HashSet<>();
    Set<Position> first = new HashSet<>();
    List<Trouble> troubles = new ArrayList<>();
    if (answer.orElse(null) instanceof Answer.Verified verified) {
      troubles.addAll(verified.verification().counterexamples());
    }
    for (Explanation.Conflict conflict :
        answer.map(Answer::conflicts).orElse(Explanation.Conflicts.NONE).all()) {
      troubles.add(conflict.trouble());
      conflict.requirements().forEach(each -> first.add(each.position()));
      for (Explanation.Instance instance : conflict.instances()) {
        instance.requirements().forEach(each -> alike.add(each.position()));
      }
    }
    alike.removeAll(first);
    troubles.forEach(each -> told.add(new Diagnostic.Note(each.position(), each.message())));
    return diagnostics.stream()
        .filter(
            each ->
                each.severity() == Diagnostic.Severity.ERROR
                    || !(alike.contains(each.position())
                        || told.contains(new Diagnostic.Note(each.position(), each.message()))))
        .toList();
  }

  /** Returns the model that was read; there is one wherever there is an answer. */
  public Model input() {
    return source.orElseThrow().model();
  }

  /** Returns the source line at the position, or an empty text. */
  public String line(Position position) {
    return source.isEmpty() || position.line() == 0 ? "" : source.get().line(position);
  }
}
