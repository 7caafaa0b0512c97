package org.cifmodsynth.core.internal.range;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.trace.RangeError;
import org.cifmodsynth.core.internal.trace.Reachability;

/**
 * Warns of controllable events that can assign a value out of range. Synthesis and verification
 * take them to be disabled there; a simulator does not.
 */
public final class RangeWarnings {
  private RangeWarnings() {}

  /** Asks for the reachability only if some event assigns a computed integer. */
  public static List<Diagnostic> of(
      ControlProblem problem, Supplier<Reachability> reachability, Budget budget) {
    List<Diagnostic> warnings = new ArrayList<>();
    long end = budget.used() + budget.allowance().conflict();
    for (Action action : problem.actions()) {
      if (action.controllable() && action.mayLeaveRange(problem.variables())) {
        of(action, reachability.get(), end).ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  private static Optional<Diagnostic> of(Action action, Reachability reachability, long end) {
    SymbolicPart part = reachability.cones().predicatesAround(action.owner(), action.touches());
    int failing =
        part.bdd().and(part.step(action).rangeError(), part.encoding().range(action.touches()));
    if (failing == Bdd.FALSE) {
      return Optional.empty();
    }
    Budget budget = reachability.cones().budget();
    Optional<Boolean> reachable =
        budget.attempt(
            end - budget.used(),
            () -> reachability.allows(action, in -> in.step(action).rangeError()));
    if (!reachable.orElse(true)) {
      return Optional.empty();
    }
    RangeError error = RangeError.of(part.encoding(), action, failing);
    return Optional.of(
        Diagnostic.warning(
            error.position(),
            "controllable event '"
                + action.name()
                + "' "
                + error.effect()
                + (reachable.isPresent()
                    ? " from a reachable state"
                    : " from a state that may be reachable")
                + "; it counts as disabled there, but a simulator or a PLC fails on it"));
  }
}
