package org.cifmodsynth.report.internal.text;

import java.util.List;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.report.internal.result.AddedGuard;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.GuardWording;
import org.cifmodsynth.report.internal.wording.Phrases;

/** Conflicts, guards and lost behaviour, in the model's own names and lines. */
final class ExplanationText {
  private static final int CONFLICTS_WITH_TRACE = 4;
  private static final int GUARDS = 20;
  private static final int GUARDS_IN_SHORT = 10;
  private static final int HELPERS = 12;
  private static final int HELPERS_IN_SHORT = 4;
  private static final int WIDTH = 800;
  private static final int WIDTH_IN_SHORT = 240;
  private static final int LOSSES = 20;
  private static final int OBSTACLES = 10;

  private final IndentedLines lines;
  private final EvidenceText evidence;
  private final Model input;

  ExplanationText(IndentedLines lines, Outcome outcome) {
    this.lines = lines;
    this.input = outcome.input();
    this.evidence = new EvidenceText(lines, outcome);
  }

  void add(Explanation explanation) {
    addConflicts(explanation.conflicts(), Integer.MAX_VALUE, EvidenceText.LONG_TRACE);
    GuardWording wording = new GuardWording(explanation.synthesis(), input);
    lines.list(
        0,
        AddedGuard.of(explanation.synthesis(), explanation.guards()),
        GUARDS,
        added -> {
          lines.add(0, "");
          addGuard(added.guard(), wording, WIDTH, HELPERS);
          added.prevents().ifPresent(this::addPrevented);
        });
    if (explanation.synthesis().verdict() != Verdict.EMPTY) {
      addLosses(explanation.losses(), explanation.warnings().isEmpty());
    }
  }

  void addShortConflicts(Explanation.Conflicts conflicts) {
    addConflicts(conflicts, CONFLICTS_WITH_TRACE, EvidenceText.SHORT_TRACE);
  }

  void addShortGuards(Synthesis synthesis) {
    GuardWording wording = new GuardWording(synthesis, input);
    lines.list(
        0,
        synthesis.guards(),
        GUARDS_IN_SHORT,
        guard -> addGuard(guard, wording, WIDTH_IN_SHORT, HELPERS_IN_SHORT));
  }

  void addCounterexamples(Verification verification) {
    for (Trouble trouble : verification.counterexamples()) {
      lines.heading("Counterexample:");
      evidence.addTrouble(trouble, List.of());
      evidence.addTrace(trouble, EvidenceText.LONG_TRACE);
    }
  }

  private void addGuard(Synthesis.Guard guard, GuardWording wording, int width, int helpers) {
    String shown = English.cutAtSpace(wording.guard(guard), width);
    lines.wrap(0, 7, "Added: " + shown);
    GuardWording.Definitions definitions = wording.definitions(shown, helpers);
    for (GuardWording.Helper helper : definitions.helpers()) {
      lines.wrap(2, 5, "with " + English.cutAtSpace(helper.toString(), width));
    }
    if (!definitions.complete()) {
      lines.add(2, "... and more helpers (--json defines all)");
    }
  }

  private void addPrevented(Explanation.Conflict conflict) {
    lines.add(2, "It prevents this:");
    evidence.addTrouble(conflict.trouble(), conflict.requirements());
    if (!conflict.requirements().isEmpty()) {
      lines.add(2, "Requirements involved:");
      evidence.addRequirements(4, conflict.requirements());
    }
    evidence.addTrace(conflict.trouble(), EvidenceText.LONG_TRACE);
  }

  private void addConflicts(Explanation.Conflicts conflicts, int withTrace, int rows) {
    for (int i = 0; i < conflicts.all().size(); i++) {
      Explanation.Conflict conflict = conflicts.all().get(i);
      String title = conflicts.all().size() == 1 ? "" : Phrases.title(i, conflicts) + ". ";
      lines.heading(title + Phrases.conflict(conflict));
      evidence.addRequirements(4, conflict.requirements());
      Phrases.instances(conflict).ifPresent(instances -> lines.wrap(2, 2, instances));
      if (!conflict.requirements().isEmpty()) {
        lines.add(2, "What goes wrong:");
      }
      evidence.addTrouble(conflict.trouble(), conflict.requirements());
      if (i < withTrace) {
        evidence.addTrace(conflict.trouble(), rows);
      }
    }
    if (!conflicts.all().isEmpty()) {
      lines.heading(Phrases.prospect(conflicts));
    }
    if (conflicts.all().size() > withTrace) {
      lines.add(0, "The command 'explain' gives the trace of every conflict.");
    }
  }

  private void addLosses(List<Explanation.Loss> losses, boolean complete) {
    if (losses.isEmpty()) {
      lines.heading(
          complete
              ? "No event or location is lost."
              : "No lost behaviour was found, but see the warnings.");
      return;
    }
    lines.heading("Lost behaviour:");
    lines.list(2, losses, LOSSES, loss -> lines.at(2, loss.position(), Phrases.loss(loss)));
  }

  void addObstacles(List<Explanation.Obstacle> obstacles) {
    if (obstacles.isEmpty()) {
      return;
    }
    lines.heading("What keeps Theorems 1 and 2 of the paper from applying:");
    lines.list(
        2,
        obstacles,
        OBSTACLES,
        obstacle -> {
          Requirement subject = obstacle.requirement();
          lines.at(2, subject.position(), English.cut(subject.text(), 200));
          lines.wrap(4, 0, obstacle.message());
        });
  }
}
