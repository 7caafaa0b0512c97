package org.cifmodsynth.report.internal.text;

import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.report.internal.result.Answer;

/**
 * The answer in two sentences. Terminal, graph, report and workbench all start with it.
 *
 * @param headline what the answer is
 * @param grounds by which theorem or rule, or what follows from it
 */
public record Summary(String headline, String grounds) {
  /** Sums up what a command found. */
  public static Summary of(Answer answer) {
    if (answer instanceof Answer.Synthesized synthesized) {
      return of(synthesized.synthesis());
    } else if (answer instanceof Answer.Explained explained) {
      return of(explained.explanation().synthesis());
    } else if (answer instanceof Answer.Verified verified) {
      return of(verified.verification());
    }
    return of(answer.findAnalysis().orElseThrow());
  }

  /** Says whether synthesis is needed, and for how much of the model. */
  public static Summary of(Analysis analysis) {
    return new Summary(
        analysis.partialProblems().isEmpty()
            ? "No synthesis is needed."
            : "Synthesis is needed for " + extent(analysis) + ".",
        grounds(analysis));
  }

  private static Summary of(Synthesis synthesis) {
    Analysis analysis = synthesis.analysis();
    if (analysis.partialProblems().isEmpty() && synthesis.verdict() == Verdict.UNRESTRICTED) {
      return of(analysis);
    }
    String ran = "Synthesis was needed for " + extent(analysis);
    return switch (synthesis.verdict()) {
      case EMPTY ->
          new Summary(
              "No supervisor exists (empty supervisor).",
              "From no initial state can the plants be kept both safe and nonblocking.");
      case UNRESTRICTED ->
          new Summary(
              "Plants and requirements together already are the supervisor.",
              "Synthesis ran on "
                  + extent(analysis)
                  + ", and had nothing to add. "
                  + grounds(analysis));
      case RESTRICTED ->
          new Summary(ran + ", and added " + additions(synthesis) + ".", grounds(analysis));
    };
  }

  private static Summary of(Verification verification) {
    if (verification.holds()) {
      return new Summary(
          "The model is controllable and nonblocking.",
          "No uncontrollable event is held back, and a marked state can always be reached.");
    }
    String uncontrollable = "An uncontrollable event can occur where the model does not allow it.";
    String blocking = "A marked state cannot always be reached.";
    if (verification.controllable()) {
      return new Summary("The model is controllable, but blocking.", blocking);
    }
    return verification.nonblocking()
        ? new Summary("The model is nonblocking, but not controllable.", uncontrollable)
        : new Summary(
            "The model is not controllable, and blocking.", uncontrollable + " " + blocking);
  }

  private static String additions(Synthesis synthesis) {
    int guards = 0;
    for (Synthesis.Guard guard : synthesis.guards()) {
      guards += guard.event().isPresent() ? 1 : 0;
    }
    int initials = synthesis.guards().size() - guards;
    String onEvents = English.count(guards, "guard");
    String onStart = English.count(initials, "initial predicate");
    return initials == 0 ? onEvents : guards == 0 ? onStart : onEvents + " and " + onStart;
  }

  private static String extent(Analysis analysis) {
    Set<Name> automata = new HashSet<>();
    for (PartialProblem problem : analysis.partialProblems()) {
      automata.addAll(problem.automata());
    }
    int problems = analysis.partialProblems().size();
    if (problems == 1 && automata.size() == analysis.automata()) {
      return "the whole model";
    }
    return English.count(problems, "partial problem")
        + " with "
        + automata.size()
        + " of the "
        + English.automata(analysis.automata());
  }

  private static String grounds(Analysis analysis) {
    if (analysis.layers().isPresent()) {
      return grounds(analysis.layers().get(), analysis.partialProblems().isEmpty());
    } else if (analysis.reduction() == Reduction.PAPER && analysis.paper().isPresent()) {
      return grounds(analysis.paper().get());
    }
    return "No reduction was asked for.";
  }

  private static String grounds(Analysis.Layers layers, boolean all) {
    int cleared = layers.free() + layers.settled() + layers.verified();
    if (all) {
      return "The layered reduction clears every block ("
          + rules(layers)
          + "), which proves that plants and requirements together already are the supervisor.";
    }
    return cleared == 0
        ? "The layered reduction clears no block of this model."
        : "The layered reduction clears "
            + cleared
            + " of "
            + English.count(layers.blocks(), "block")
            + " ("
            + rules(layers)
            + "); what it clears needs no supervisor.";
  }

  private static String grounds(PaperAnalysis paper) {
    String enough = ", plants and requirements together already are the supervisor.";
    return switch (paper.modelClass()) {
      case CNMS -> "The model satisfies CNMS. By Theorem 1 of the paper" + enough;
      case RCNMS_ACYCLIC ->
          "The model satisfies RCNMS and has no cycle. By Theorem 2 of the paper" + enough;
      case RCNMS_CYCLIC ->
          "The model satisfies RCNMS and has "
              + English.count(paper.cycles().size(), "cycle")
              + ". By Theorem 3 of the paper, only cycles and what depends on them need synthesis.";
      case OTHER -> "The model does not satisfy RCNMS, so the paper's theorems do not apply.";
    };
  }

  /** Returns how many blocks each rule cleared. */
  static String rules(Analysis.Layers layers) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("none cleared");
    if (layers.free() > 0) {
      text.add(layers.free() + " free");
    }
    if (layers.settled() > 0) {
      text.add(layers.settled() + " settled");
    }
    if (layers.verified() > 0) {
      text.add(layers.verified() + " verified");
    }
    return text.toString();
  }
}
