package org.cifmodsynth.report.internal.wording;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerFinding;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.result.Outcome;

/**
 * The answer in two sentences. Terminal, graph, report and workbench all start with it.
 *
 * @param headline what the answer is
 * @param grounds what that means for the model
 */
public record Summary(String headline, String grounds) {
  private static final String NO_SUPERVISOR = "No supervisor exists (empty supervisor).";
  private static final String AS_IT_STANDS = "The model was checked as it stands.";

  /** Sums up what a command found. The outcome must have an answer. */
  public static Summary of(Outcome outcome) {
    Answer answer = outcome.answer().orElseThrow();
    if (answer instanceof Answer.Synthesized synthesized) {
      return of(synthesized.synthesis());
    } else if (answer instanceof Answer.Explained explained) {
      return of(explained.explanation().synthesis());
    } else if (answer instanceof Answer.Verified verified) {
      return of(verified.verification(), !outcome.input().goals().isEmpty());
    } else if (answer instanceof Answer.ControllerChecked checked) {
      return of(checked.check());
    }
    return of(answer.findAnalysis().orElseThrow());
  }

  /** Says whether synthesis is needed, and for how much of the model. */
  public static Summary of(Analysis analysis) {
    if (!analysis.fatalWarnings().isEmpty()) {
      return new Summary(NO_SUPERVISOR, "The warnings say why, and what to change.");
    }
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
              NO_SUPERVISOR,
              "From no initial state can the plants be kept nonblocking and within the requirements.");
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

  private static Summary of(Verification verification, boolean goals) {
    if (verification.holds()) {
      return new Summary(
          "The model is controllable and nonblocking.",
          "No uncontrollable event is held back, and a marked state can always be reached."
              + (goals ? " Every reachability requirement is met." : ""));
    }
    if (verification.counterexamples().stream()
        .anyMatch(trouble -> trouble.cause() == Trouble.Cause.NO_INITIAL_STATE)) {
      return new Summary("The model has no initial state.", "That counts as blocking.");
    }
    String uncontrollable = "An uncontrollable event can occur where the model does not allow it.";
    String blocking =
        goals
            ? "A marked state, or one that a reachability requirement asks for, cannot always be reached."
            : "A marked state cannot always be reached.";
    if (verification.controllable()) {
      return new Summary("The model is controllable, but blocking.", blocking);
    }
    return verification.nonblocking()
        ? new Summary("The model is nonblocking, but not controllable.", uncontrollable)
        : new Summary(
            "The model is not controllable, and blocking.", uncontrollable + " " + blocking);
  }

  private static Summary of(ControllerCheck check) {
    if (check.controlledSystem().isEmpty()) {
      return of(check.synthesis().orElseThrow());
    }
    int failed = count(check, ControllerCheck.Holds.NO);
    int open = count(check, ControllerCheck.Holds.UNDECIDED);
    int skipped = count(check, ControllerCheck.Holds.NOT_CHECKED);
    String headline;
    if (failed == 1 && open == 0 && lacksOnlyTheMapping(check)) {
      headline = "The hardware mapping is still missing; nothing else fails.";
    } else if (failed > 0) {
      headline =
          "The controller is not ready for a PLC: "
              + English.count(failed, "check fails", "checks fail")
              + ".";
    } else if (check.holds() == ControllerCheck.Holds.UNDECIDED) {
      headline =
          open > 0
              ? "No check fails, but " + English.count(open, "is", "are") + " undecided."
              : "No check fails, but confluence could not be asked.";
    } else if (skipped == check.answers().size()) {
      headline = "Nothing was checked.";
    } else {
      // A warning may say that they hold only because the model cannot start.
      headline =
          "The controller passes "
              + (skipped == 0 ? "all checks for a PLC" : "the checks that were asked for")
              + (check.warnings().isEmpty() ? "." : ", but see the warnings.");
    }
    return new Summary(headline, check.synthesis().map(Summary::origin).orElse(AS_IT_STANDS));
  }

  private static boolean lacksOnlyTheMapping(ControllerCheck check) {
    List<ControllerFinding> findings = check.uncontrollables().findings();
    return findings.size() == 1
        && findings.get(0).fault() == ControllerFinding.Fault.UNTIED_SENSORS;
  }

  private static int count(ControllerCheck check, ControllerCheck.Holds holds) {
    return (int) check.answers().stream().filter(answer -> answer.holds() == holds).count();
  }

  private static String origin(Synthesis synthesis) {
    return "The model has requirements, so it was synthesized first; that added "
        + (synthesis.guards().isEmpty() ? "nothing" : additions(synthesis))
        + ".";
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

  private static int supervised(Analysis analysis) {
    Set<Name> automata = new HashSet<>();
    for (PartialProblem problem : analysis.partialProblems()) {
      automata.addAll(problem.automata());
    }
    return automata.size();
  }

  private static String extent(Analysis analysis) {
    int problems = analysis.partialProblems().size();
    int automata = supervised(analysis);
    if (problems == 1 && automata == analysis.automata()) {
      return "the whole model";
    }
    return English.count(problems, "partial problem")
        + (automata == analysis.automata() ? " with all " : " with " + automata + " of the ")
        + English.automata(analysis.automata());
  }

  private static String grounds(Analysis analysis) {
    if (analysis.reduction() == Reduction.NONE) {
      return "No reduction was asked for.";
    }
    if (analysis.partialProblems().isEmpty()) {
      return "No automaton needs a supervisor: the model is controllable and nonblocking as it is.";
    }
    int free = analysis.automata() - supervised(analysis);
    return free == 0
        ? "No automaton could be left out of synthesis."
        : free
            + " of "
            + English.automata(analysis.automata())
            + (free == 1 ? " needs" : " need")
            + " no supervisor.";
  }

  /** Says in one line which of the paper's classes the model is in, and which theorem applies. */
  public static String paperLine(PaperAnalysis paper, Model input) {
    String finding =
        switch (paper.modelClass()) {
          case CNMS -> "CNMS, so Theorem 1 applies";
          case RCNMS_ACYCLIC -> "RCNMS with no cycle, so Theorem 2 applies";
          case RCNMS_CYCLIC ->
              "RCNMS with "
                  + English.count(paper.cycles().size(), "cycle")
                  + ", so Theorem 3 applies";
          case OTHER -> "not RCNMS, so none of its theorems applies";
        };
    boolean beyond =
        paper.modelClass() != PaperAnalysis.ModelClass.OTHER && !input.goals().isEmpty();
    return "The paper's class: "
        + finding
        + (beyond ? ", though not to the reachability requirements." : ".");
  }
}
