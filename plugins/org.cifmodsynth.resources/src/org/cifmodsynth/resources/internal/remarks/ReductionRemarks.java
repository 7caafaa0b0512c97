package org.cifmodsynth.resources.internal.remarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.resources.internal.settings.Settings.Level;

/** Marks the lines that make synthesis necessary, from a check alone. */
final class ReductionRemarks {
  private ReductionRemarks() {}

  /** Passes over each partial problem with a place that already says what synthesis made of it. */
  static List<Remark> of(Analysis analysis, Set<Position> explained, Level level) {
    RemarksByPlace lines = new RemarksByPlace(level);
    for (PartialProblem problem : analysis.partialProblems()) {
      List<Diagnostic.Note> places = places(problem);
      if (places.stream().noneMatch(place -> explained.contains(place.position()))) {
        for (Diagnostic.Note place : places) {
          lines.add(place.position(), place.message(), () -> "Needs synthesis: " + place.message());
        }
      }
    }
    List<Remark> remarks = lines.remarks();
    if (analysis.reduction() == Reduction.PAPER) {
      analysis.paper().ifPresent(paper -> addViolations(paper, level, remarks));
    }
    return remarks;
  }

  private static List<Diagnostic.Note> places(PartialProblem problem) {
    List<Diagnostic.Note> places = new ArrayList<>();
    for (Reason reason : problem.reasons()) {
      for (Diagnostic.Note note : reason.notes()) {
        places.add(new Diagnostic.Note(note.position(), reason.message() + ": " + note.message()));
      }
      if (reason.notes().stream().noneMatch(note -> note.position().equals(reason.position()))) {
        places.add(new Diagnostic.Note(reason.position(), reason.message()));
      }
    }
    return places;
  }

  // Property 3.g is not part of RCNMS: breaking it alone makes no synthesis necessary.
  private static void addViolations(PaperAnalysis paper, Level level, List<Remark> remarks) {
    for (PaperAnalysis.PropertyResult result : paper.properties()) {
      if (result.property() != PaperAnalysis.Property.READS_SENSORS) {
        for (PaperAnalysis.Violation violation : result.violations()) {
          String message =
              "Breaks property " + result.property().number() + ": " + violation.message();
          remarks.add(new Remark(violation.position(), level, message, true));
        }
      }
    }
  }
}
