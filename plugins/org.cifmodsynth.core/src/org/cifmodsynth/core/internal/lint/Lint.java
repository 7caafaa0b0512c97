package org.cifmodsynth.core.internal.lint;

import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.solve.Solution;

/** Warns of the common mistakes of meaning, each at the line to change. */
public final class Lint {
  private Lint() {}

  /** Returns what shows without a supervisor: for a check, a verification or an empty result. */
  public static List<Diagnostic> ofReduction(ReductionResult reduced, WorkLimits limits) {
    return List.of();
  }

  /**
   * Returns all of that and what the supervisor shows.
   *
   * @param solutions one for each partial problem
   * @param helpers the algebraic variables that the guards use
   */
  public static List<Diagnostic> ofSupervisor(
      ReductionResult reduced,
      List<Solution> solutions,
      List<Synthesis.Guard> guards,
      List<Algebraic> helpers,
      WorkLimits limits) {
    return DeadEvents.warnings(reduced.decomposition(), solutions, limits.monitor());
  }
}
