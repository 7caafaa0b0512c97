package org.cifmodsynth.report.internal.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Demand;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Phrases;
import org.cifmodsynth.report.internal.wording.Summary;

/** What a command prints for one model: the answer first, then the details. */
public final class AnswerText {
  private static final int FILES = 20;
  private static final String PAPER_HINT = " See --paper.";

  private final IndentedLines lines;
  private final Outcome outcome;
  private final boolean paper;

  private AnswerText(Outcome outcome, boolean paper) {
    this.lines = new IndentedLines(outcome.model());
    this.outcome = outcome;
    this.paper = paper;
  }

  /**
   * Returns whole lines; none if the model got no answer.
   *
   * @param paper whether to give the paper's table, properties and obstacles under any reduction
   */
  public static String of(Outcome outcome, boolean paper) {
    Optional<Reduction> reduction =
        outcome.answer().flatMap(Answer::findAnalysis).map(Analysis::reduction);
    AnswerText text =
        new AnswerText(outcome, paper || reduction.equals(Optional.of(Reduction.PAPER)));
    if (outcome.answer().isPresent()) {
      text.add(outcome.answer().get());
    }
    return text.lines.toString();
  }

  private void add(Answer answer) {
    Summary summary = Summary.of(outcome);
    lines.add(0, outcome.model() + ": " + summary.headline());
    lines.wrap(0, 0, summary.grounds());
    if (paper && !(answer instanceof Answer.Checked)) {
      answer
          .findAnalysis()
          .flatMap(Analysis::paper)
          .ifPresent(found -> lines.wrap(0, 0, Summary.paperLine(found, outcome.input())));
    }
    if (answer instanceof Answer.Checked checked) {
      addChecked(checked);
    } else if (answer instanceof Answer.Drawn drawn) {
      lines.add(0, "Wrote the dependency graph to " + drawn.output());
    } else if (answer instanceof Answer.Reduced reduced) {
      addReduced(reduced);
    } else if (answer instanceof Answer.Synthesized synthesized) {
      addSynthesized(synthesized);
    } else if (answer instanceof Answer.Explained explained) {
      addExplained(explained.explanation());
    } else if (answer instanceof Answer.Verified verified) {
      new ExplanationText(lines, outcome).addCounterexamples(verified.verification());
    } else if (answer instanceof Answer.ControllerChecked checked) {
      addControllerChecked(checked);
    }
    answer
        .writtenSynthesis()
        .map(Phrases::stateInvariants)
        .orElse(List.of())
        .forEach(line -> lines.add(0, line));
    if (outcome.report().isPresent()) {
      lines.add(0, "Wrote the report to " + outcome.report().get());
    }
  }

  private void addChecked(Answer.Checked checked) {
    if (checked.demand().isPresent()) {
      String result = checked.isNo() ? " is NOT met." : " is met.";
      lines.add(0, "--require " + English.keyword(checked.demand().get()) + result);
    }
    Analysis analysis = checked.analysis();
    AnalysisText details = new AnalysisText(lines, outcome);
    if (analysis.fatalWarnings().isEmpty()) {
      details.addProblems(analysis);
    }
    lines.heading(
        "The model has "
            + English.automata(analysis.automata())
            + " and "
            + English.count(analysis.requirements(), "requirement")
            + ".");
    // A class of the paper that is required and not met needs its reasons.
    boolean inFull =
        paper || (checked.isNo() && checked.demand().orElseThrow() != Demand.NO_SYNTHESIS);
    analysis
        .paper()
        .ifPresent(
            found ->
                lines.add(
                    0, Summary.paperLine(found, outcome.input()) + (inFull ? "" : PAPER_HINT)));
    if (inFull) {
      details.addMethods(analysis);
    }
  }

  private void addExplained(Explanation explanation) {
    addFigures(explanation.synthesis());
    ExplanationText text = new ExplanationText(lines, outcome);
    text.add(explanation);
    if (paper) {
      text.addObstacles(explanation.obstacles());
    }
  }

  private void addControllerChecked(Answer.ControllerChecked checked) {
    if (checked.check().controlledSystem().isEmpty()) {
      lines.add(0, "So there is no controller to check.");
      new ExplanationText(lines, outcome).addShortConflicts(checked.conflicts());
      return;
    }
    new ControllerText(lines, outcome).add(checked.check());
    if (checked.output().isPresent()) {
      lines.add(0, "");
      lines.add(0, "Wrote the model with the decided properties to " + checked.output().get());
    }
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
    explanation.addShortConflicts(synthesized.conflicts());
    addFigures(synthesized.synthesis());
    if (synthesized.output().isPresent()) {
      lines.add(0, "Wrote the controlled system to " + synthesized.output().get());
    } else {
      lines.add(0, "No controlled system was written.");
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
