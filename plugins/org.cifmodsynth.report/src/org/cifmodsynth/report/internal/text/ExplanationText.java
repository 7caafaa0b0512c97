package org.cifmodsynth.report.internal.text;

import java.util.List;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.report.internal.result.AddedGuard;
import org.cifmodsynth.report.internal.result.Outcome;

/** Conflicts, guards, traces and lost behaviour, in the model's own names and lines. */
final class ExplanationText {
  private static final int GUARDS = 20;
  private static final int GUARDS_IN_SHORT = 10;
  private static final int REQUIREMENTS = 12;
  private static final int LOSSES = 20;
  private static final int OBSTACLES = 10;
  private static final int VALUES = 12;
  private static final int STEPS = 40;
  private static final int STEPS_IN_SHORT = 10;

  private final IndentedLines lines;
  private final Outcome outcome;

  ExplanationText(IndentedLines lines, Outcome outcome) {
    this.lines = lines;
    this.outcome = outcome;
  }

  void add(Explanation explanation) {
    if (explanation.emptiness().isPresent()) {
      addEmptiness(explanation.emptiness().get(), STEPS);
    }
    List<AddedGuard> guards = AddedGuard.of(explanation.synthesis(), explanation.guards());
    lines.list(
        0,
        guards,
        GUARDS,
        added -> {
          lines.heading(
              "Added: " + English.cut(Phrases.guard(added.guard(), explanation.synthesis()), 800));
          added.prevents().ifPresent(this::addPrevented);
        });
    if (explanation.emptiness().isEmpty()) {
      addLosses(explanation.losses(), explanation.warnings().isEmpty());
    }
    addObstacles(explanation.obstacles());
  }

  void addShortEmptiness(Explanation.Conflict conflict) {
    addEmptiness(conflict, STEPS_IN_SHORT);
  }

  void addShortGuards(Synthesis synthesis) {
    lines.list(
        0,
        synthesis.guards(),
        GUARDS_IN_SHORT,
        guard -> lines.wrap(0, 7, "Added: " + English.cut(Phrases.guard(guard, synthesis), 180)));
  }

  void addCounterexamples(Verification verification) {
    for (Trouble trouble : verification.counterexamples()) {
      lines.heading("Counterexample:");
      addTrouble(trouble, STEPS);
    }
  }

  private void addPrevented(Explanation.Conflict conflict) {
    lines.add(2, "It prevents this:");
    addTrouble(conflict.trouble(), STEPS);
    if (!conflict.requirements().isEmpty()) {
      lines.add(2, "Requirements involved:");
      addRequirements(4, conflict.requirements());
    }
  }

  private void addEmptiness(Explanation.Conflict conflict, int steps) {
    lines.heading(Phrases.emptiness(conflict));
    addRequirements(2, conflict.requirements());
    lines.heading("What goes wrong:");
    addTrouble(conflict.trouble(), steps);
  }

  private void addRequirements(int indent, List<Requirement> requirements) {
    lines.list(
        indent,
        requirements,
        REQUIREMENTS,
        each -> lines.at(indent, each.position(), English.cut(each.text(), 200)));
  }

  private void addTrouble(Trouble trouble, int steps) {
    lines.at(
        2, trouble.position(), Phrases.cause(trouble) + ": " + English.cut(trouble.message(), 600));
    lines.excerpt(2, trouble.position(), outcome.line(trouble.position()));
    if (trouble.trace().isPresent()) {
      addTrace(trouble.trace().get(), steps);
    }
  }

  private void addTrace(Trace trace, int most) {
    List<Trace.Step> steps = trace.steps();
    lines.add(2, Phrases.length(trace) + ":");
    String start = English.some(Phrases.values(trace.initial()), VALUES);
    lines.wrap(4, 7, "start  " + (start.isEmpty() ? "an initial state" : start));
    int skipped = steps.size() - English.shown(steps.size(), most);
    for (int i = 0; i < steps.size(); i++) {
      if (i < most / 2 || i >= most / 2 + skipped) {
        addStep(i + 1, steps.get(i));
      } else if (i == most / 2) {
        lines.add(11, "... " + skipped + " more steps (--json lists all)");
      }
    }
  }

  private void addStep(int number, Trace.Step step) {
    String label = Integer.toString(number);
    String changes = English.some(Phrases.values(step.changes()), VALUES);
    lines.wrap(
        4 + Math.max(0, 5 - label.length()),
        label.length() + 4,
        label
            + "  "
            + step.event()
            + (step.controllable() ? "" : " (uncontrollable)")
            + (changes.isEmpty() ? "" : "  ->  " + changes));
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

  private void addObstacles(List<Explanation.Obstacle> obstacles) {
    if (obstacles.isEmpty()) {
      return;
    }
    lines.heading("What keeps Theorems 1 and 2 of the paper from applying:");
    lines.list(
        2,
        obstacles,
        OBSTACLES,
        obstacle -> {
          lines.at(
              2,
              obstacle.requirement().position(),
              English.cut(obstacle.requirement().text(), 200));
          lines.wrap(4, 0, obstacle.message());
        });
  }
}
