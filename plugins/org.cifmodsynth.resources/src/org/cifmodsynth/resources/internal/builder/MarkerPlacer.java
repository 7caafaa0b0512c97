package org.cifmodsynth.resources.internal.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.report.internal.text.English;
import org.cifmodsynth.resources.internal.settings.Settings.Level;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.eclipse.core.resources.IFile;

/** Turns the result of a check into findings on the lines at fault, and one verdict. */
final class MarkerPlacer {
  private final IFile model;
  private final WorkspaceFiles workspace;
  private final Map<String, Optional<IFile>> files = new HashMap<>();

  MarkerPlacer(IFile model, WorkspaceFiles workspace) {
    this.model = model;
    this.workspace = workspace;
  }

  List<MarkerContent> of(Source source, Analysis analysis, Level needed) {
    List<MarkerContent> found = new ArrayList<>();
    source.warnings().forEach(warning -> add(warning, found));
    analysis.warnings().forEach(warning -> add(warning, found));
    addReasons(analysis, needed, found);
    if (analysis.reduction() == Reduction.PAPER) {
      analysis.paper().ifPresent(paper -> addViolations(paper, needed, found));
    }

    int problems = analysis.partialProblems().size();
    String verdict =
        problems == 0 ? "no synthesis needed" : English.count(problems, "partial problem");
    String message =
        model.getName()
            + (problems == 0 ? " needs no synthesis" : " needs synthesis for " + verdict);
    found.add(MarkerContent.about(model, Level.INFO, message, verdict));
    return found;
  }

  List<MarkerContent> of(ModelException failure) {
    List<MarkerContent> found = new ArrayList<>();
    failure.diagnostics().forEach(diagnostic -> add(diagnostic, found));
    String cause =
        switch (failure.status()) {
          case INVALID -> "it has errors";
          case UNSUPPORTED -> "synthesis does not support it";
          case LIMIT -> "it ran into a limit";
        };
    String message = model.getName() + " is not checked: " + cause;
    found.add(MarkerContent.about(model, Level.INFO, message, "not checked"));
    return found;
  }

  /** A line in a definition stands for many requirements, and still gets one marker. */
  private void addReasons(Analysis analysis, Level level, List<MarkerContent> found) {
    Map<Position, Set<String>> messages = new LinkedHashMap<>();
    for (PartialProblem problem : analysis.partialProblems()) {
      for (Reason reason : problem.reasons()) {
        for (Diagnostic.Note note : reason.notes()) {
          String text = reason.message() + ": " + note.message();
          messages.computeIfAbsent(note.position(), key -> new LinkedHashSet<>()).add(text);
        }
        if (reason.notes().stream().noneMatch(note -> note.position().equals(reason.position()))) {
          messages
              .computeIfAbsent(reason.position(), key -> new LinkedHashSet<>())
              .add(reason.message());
        }
      }
    }
    messages.forEach(
        (position, texts) -> {
          String more = texts.size() == 1 ? "" : " (and " + (texts.size() - 1) + " more here)";
          found.add(
              at(position, level, "Needs synthesis: " + texts.iterator().next() + more, true));
        });
  }

  // Property 3.g is not part of RCNMS: breaking it alone makes no synthesis necessary.
  private void addViolations(PaperAnalysis paper, Level level, List<MarkerContent> found) {
    for (PaperAnalysis.PropertyResult result : paper.properties()) {
      if (result.property() != PaperAnalysis.Property.READS_SENSORS) {
        for (PaperAnalysis.Violation violation : result.violations()) {
          String message =
              "Breaks property " + result.property().number() + ": " + violation.message();
          found.add(at(violation.position(), level, message, true));
        }
      }
    }
  }

  private void add(Diagnostic diagnostic, List<MarkerContent> found) {
    Level level = diagnostic.severity() == Diagnostic.Severity.ERROR ? Level.ERROR : Level.WARNING;
    found.add(at(diagnostic.position(), level, diagnostic.message(), false));
    for (Diagnostic.Note note : diagnostic.notes()) {
      String message = note.message() + " (" + diagnostic.message() + ")";
      found.add(at(note.position(), Level.INFO, message, false));
    }
  }

  /** A place outside the workspace cannot have a marker, so the model gets it. */
  private MarkerContent at(Position position, Level level, String message, boolean statement) {
    Optional<IFile> file = files.computeIfAbsent(position.file(), name -> workspace.find(position));
    if (file.isPresent()) {
      return new MarkerContent(file.get(), position, level, message, statement, "");
    }
    String place = position.file().isEmpty() ? "" : position + ": ";
    return MarkerContent.about(model, level, place + message, "");
  }
}
