package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.solve.Solution;

/**
 * Warns of the common mistakes of meaning, each at the line to change, and of none that only
 * follows from another. It builds on what the reduction and the engine have found, and adds little
 * work of its own.
 */
public final class Lint {
  private Lint() {}

  /**
   * What a check warns of.
   *
   * @param fatal those of all that each prove that no supervisor exists
   */
  public record CheckWarnings(List<Diagnostic> all, List<Diagnostic> fatal) {}

  /** Returns what shows without a supervisor: for a verification or an empty result. */
  public static List<Diagnostic> ofReduction(ReductionResult reduced, WorkLimits limits) {
    return ofCheck(reduced, limits).all();
  }

  /** Returns the same for a check. */
  public static CheckWarnings ofCheck(ReductionResult reduced, WorkLimits limits) {
    Budget budget = new Budget(limits, ExplanationLimits.DEFAULT);
    List<Subproblem> subproblems = reduced.decomposition().pieces();
    List<Mistake> mistakes = new ArrayList<>();
    if (!subproblems.isEmpty()) {
      mistakes.addAll(StartAndMarking.of(reduced.problem(), subproblems, budget));
      mistakes.addAll(UnstoppableEvents.of(reduced.problem(), subproblems, budget));
    }
    List<Mistake> fatal = List.copyOf(mistakes);
    // A dead event at the line of one of these only follows from it.
    Set<Position> told = new HashSet<>();
    for (Mistake mistake : fatal) {
      told.add(mistake.position());
    }
    for (Mistake mistake : DeadEventMistakes.ofReduction(reduced, budget)) {
      if (!told.contains(mistake.position())) {
        mistakes.add(mistake);
      }
    }
    return new CheckWarnings(
        withThoseOfForm(reduced.problem(), mistakes),
        fatal.isEmpty() ? List.of() : Mistake.warnings(fatal));
  }

  /**
   * Returns the mistakes that leave a supervisor, with the events that it never allows and those
   * that are switched off on purpose.
   *
   * @param solutions one for each partial problem
   */
  public static List<Diagnostic> ofSupervisor(
      ReductionResult reduced,
      List<Solution> solutions,
      List<Synthesis.Guard> guards,
      WorkLimits limits) {
    Budget budget = new Budget(limits, ExplanationLimits.DEFAULT);
    return withThoseOfForm(
        reduced.problem(), DeadEventMistakes.ofSupervisor(reduced, solutions, guards, budget));
  }

  private static List<Diagnostic> withThoseOfForm(ControlProblem problem, List<Mistake> found) {
    List<Mistake> mistakes = new ArrayList<>(found);
    mistakes.addAll(StrayEvents.of(problem));
    mistakes.addAll(MisplacedInvariants.of(problem));
    mistakes.addAll(PlantsReadingRequirements.of(problem));
    return mistakes.isEmpty() ? List.of() : Mistake.warnings(mistakes);
  }
}
