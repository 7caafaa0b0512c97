package org.cifmodsynth.report.internal.text;

import java.nio.file.Path;
import java.util.List;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;

/** What a command prints for one model: the answer first, then the details. */
public final class AnswerText {
  private static final int FILES = 20;

  private final IndentedLines lines = new IndentedLines();
  private final Outcome outcome;

  private AnswerText(Outcome outcome) {
    this.outcome = outcome;
  }

  /** Returns whole lines; none if the model got no answer. */
  public static String of(Outcome outcome) {
    AnswerText text = new AnswerText(outcome);
    if (outcome.answer().isPresent()) {
      text.add(outcome.answer().get());
    }
    return text.lines.toString();
  }

  private void add(Answer answer) {
    Summary summary = Summary.of(answer);
    lines.add(0, outcome.model() + ": " + summary.headline());
    lines.wrap(0, 0, summary.grounds());
    if (answer instanceof Answer.Checked checked) {
      addChecked(checked);
    } else if (answer instanceof Answer.Drawn drawn) {
      lines.add(0, "Wrote the dependency graph to " + drawn.output());
    } else if (answer instanceof Answer.Reduced reduced) {
      addReduced(reduced);
    } else if (answer instanceof Answer.Synthesized synthesized) {
      addSynthesized(synthesized);
    } else if (answer instanceof Answer.Explained explained) {
      addFigures(explained.explanation().synthesis());
      new ExplanationText(lines, outcome).add(explained.explanation());
    } else if (answer instanceof Answer.Verified verified) {
      new ExplanationText(lines, outcome).addCounterexamples(verified.verification());
    }
    if (outcome.report().isPresent()) {
      lines.add(0, "Wrote the report to " + outcome.report().get());
    }
  }

  private void addChecked(Answer.Checked checked) {
    if (checked.demand().isPresent()) {
      String result = checked.isNo() ? " is NOT met." : " is met.";
      lines.add(0, "--require " + English.keyword(checked.demand().get()) + result);
    }
    new AnalysisText(lines, outcome).add(checked.analysis());
  }

  private void addReduced(Answer.Reduced reduced) {
    List<Path> files = reduced.outputs();
    if (files.isEmpty()) {
      lines.add(0, "There is no partial problem to write.");
    }
    lines.numbered(
        0,
        files.size(),
        FILES,
        i -> {
          lines.add(0, "Wrote " + files.get(i));
          lines.wrap(2, 0, AnalysisText.members(reduced.analysis().partialProblems().get(i)));
        });
  }

  private void addSynthesized(Answer.Synthesized synthesized) {
    ExplanationText explanation = new ExplanationText(lines, outcome);
    explanation.addShortGuards(synthesized.synthesis());
    addFigures(synthesized.synthesis());
    if (synthesized.output().isPresent()) {
      lines.add(0, "Wrote the controlled system to " + synthesized.output().get());
    } else {
      lines.add(0, "No controlled system was written.");
    }
    if (synthesized.emptiness().isPresent()) {
      explanation.addShortEmptiness(synthesized.emptiness().get());
    }
  }

  private void addFigures(Synthesis synthesis) {
    boolean idle = synthesis.analysis().partialProblems().isEmpty();
    lines.add(0, "Engine: " + synthesis.engine() + (idle ? " (it had nothing to solve)" : ""));
    if (synthesis.states().isPresent()) {
      lines.add(0, "Reachable states: " + English.number(synthesis.states().get()));
    }
  }
}
