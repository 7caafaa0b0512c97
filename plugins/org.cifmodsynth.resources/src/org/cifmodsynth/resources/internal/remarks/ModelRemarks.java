package org.cifmodsynth.resources.internal.remarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.resources.internal.settings.Settings.Level;

/**
 * All that the builder says of one model.
 *
 * @param verdict a few words, such as "no synthesis needed"
 * @param summary the verdict as a sentence, for the model as a whole
 */
public record ModelRemarks(String verdict, Remark summary, List<Remark> details) {
  /**
   * Words the result of synthesis, or that of the check if synthesis took too much work. Whenever
   * there is a partial problem, some remark has at least the given level, which builds rely on.
   */
  public static ModelRemarks of(
      String model, Source source, Explanation.Attempt attempt, Level synthesisNeeded) {
    Analysis analysis = attempt.analysis();
    List<Remark> details = new ArrayList<>();
    addAll(source.warnings(), details);
    int problems = analysis.partialProblems().size();
    String verdict =
        problems == 0 ? "no synthesis needed" : English.count(problems, "partial problem");
    String summary =
        model + (problems == 0 ? " needs no synthesis" : " needs synthesis for " + verdict);
    // Only the setting makes an error of a model that was read, since builds fail on errors.
    Level conflict = synthesisNeeded == Level.ERROR ? Level.ERROR : Level.WARNING;
    if (attempt.explanation().isEmpty() && !analysis.fatalWarnings().isEmpty()) {
      addAll(analysis.warnings(), details);
      return withoutSupervisor(
          model, new Explanation.Conflicts(List.of(), false), conflict, details);
    } else if (attempt.explanation().isEmpty()) {
      addAll(analysis.warnings(), details);
      details.addAll(ReductionRemarks.of(analysis, Set.of(), synthesisNeeded));
      return new ModelRemarks(verdict, Remark.onModel(Level.INFO, summary), details);
    }

    Explanation explanation = attempt.explanation().get();
    Synthesis synthesis = explanation.synthesis();
    if (synthesis.verdict() == Verdict.EMPTY) {
      addConflicts(explanation, conflict, details);
      return withoutSupervisor(model, explanation.conflicts(), conflict, details);
    }
    addAll(synthesis.warnings(), details);
    RemarksByPlace guards = SynthesisRemarks.ofGuards(explanation, source.model(), synthesisNeeded);
    details.addAll(guards.remarks());
    details.addAll(ReductionRemarks.of(analysis, guards.positions(), synthesisNeeded));
    int added = synthesis.guards().size();
    if (problems > 0) {
      String count = added == 0 ? "no guard" : English.count(added, "guard");
      verdict += ", " + count;
      summary += ", which adds " + count;
    }
    if (SynthesisRemarks.provedReasons(explanation).size() < added) {
      summary += "; run Explain Supervisor for the reasons that are not marked";
    }
    return new ModelRemarks(verdict, Remark.onModel(Level.INFO, summary), details);
  }

  /** Words why the model got no answer. */
  public static ModelRemarks of(String model, ModelException failure) {
    List<Remark> details = new ArrayList<>();
    addAll(failure.diagnostics(), details);
    String cause =
        switch (failure.status()) {
          case INVALID -> "it has errors";
          case UNSUPPORTED -> "synthesis does not support it";
          case LIMIT -> "it ran into a limit";
        };
    return new ModelRemarks(
        "not checked", Remark.onModel(Level.INFO, model + " is not checked: " + cause), details);
  }

  private static void addConflicts(Explanation explanation, Level level, List<Remark> details) {
    List<Remark> marks = SynthesisRemarks.ofConflicts(explanation.conflicts().all(), level);
    details.addAll(marks);
    // A warning at the place of a conflict only repeats it.
    Set<Position> told = marks.stream().map(Remark::position).collect(Collectors.toSet());
    addAll(
        explanation.synthesis().warnings().stream()
            .filter(warning -> !told.contains(warning.position()))
            .toList(),
        details);
  }

  private static ModelRemarks withoutSupervisor(
      String model, Explanation.Conflicts conflicts, Level level, List<Remark> details) {
    int found = conflicts.all().size();
    String summary = "No supervisor exists for " + model;
    if (found == 0) {
      summary += "; run Explain Supervisor for the cause";
    } else {
      summary += ": " + English.count(found, "conflict");
      summary += conflicts.complete() ? "" : "; run Explain Supervisor to look for more";
    }
    // With no line to blame, the summary must carry the level.
    return new ModelRemarks(
        "no supervisor exists", Remark.onModel(found == 0 ? level : Level.INFO, summary), details);
  }

  private static void addAll(List<Diagnostic> diagnostics, List<Remark> remarks) {
    for (Diagnostic each : diagnostics) {
      Level level = each.severity() == Diagnostic.Severity.ERROR ? Level.ERROR : Level.WARNING;
      remarks.add(new Remark(each.position(), level, each.message(), false));
      for (Diagnostic.Note note : each.notes()) {
        String message = note.message() + " (" + each.message() + ")";
        remarks.add(new Remark(note.position(), Level.INFO, message, false));
      }
    }
  }
}
