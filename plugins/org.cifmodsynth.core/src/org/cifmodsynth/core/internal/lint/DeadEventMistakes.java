package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.solve.Solution;

/** Warns of the events that can never occur, but not of those that only follow from another. */
final class DeadEventMistakes {
  private DeadEventMistakes() {}

  /** Returns those that show without a supervisor, and that are not switched off on purpose. */
  static List<Mistake> ofReduction(ReductionResult reduced, Budget budget) {
    List<Action> dead = DeadEvents.of(reduced, List.of(), Set.of(), budget);
    List<Mistake> mistakes = new ArrayList<>();
    if (!dead.isEmpty()) {
      DeadEventAnalysis causes = new DeadEventAnalysis(reduced, dead, Set.of(), budget);
      DeadEventWording wording = new DeadEventWording(reduced.problem(), causes.values());
      for (List<DeadEvent> root : causes.roots()) {
        if (!DeadEventWording.deliberate(root)) {
          mistakes.add(wording.of(root));
        }
      }
    }
    return mistakes;
  }

  /** Returns all that the controlled system lacks. */
  static List<Mistake> ofSupervisor(
      ReductionResult reduced,
      List<Solution> solutions,
      List<Synthesis.Guard> guards,
      Budget budget) {
    Set<Name> forbidden = new HashSet<>();
    for (Synthesis.Guard guard : guards) {
      if (guard.event().isPresent()
          && guard.condition() instanceof Expr.Bool literal
          && !literal.value()) {
        forbidden.add(guard.event().get());
      }
    }
    List<Action> dead = DeadEvents.of(reduced, solutions, forbidden, budget);
    List<Mistake> mistakes = new ArrayList<>();
    if (dead.isEmpty()) {
      return mistakes;
    }
    DeadEventAnalysis causes = new DeadEventAnalysis(reduced, dead, forbidden, budget);
    DeadEventWording wording = new DeadEventWording(reduced.problem(), causes.values());
    List<List<DeadEvent>> bySupervisor = new ArrayList<>();
    Set<String> blamed = new HashSet<>();
    for (List<DeadEvent> root : causes.roots()) {
      DeadEvent.Cause cause = root.get(0).cause();
      if (cause == DeadEvent.Cause.FORBIDDEN || cause == DeadEvent.Cause.UNKNOWN) {
        bySupervisor.add(root);
      } else if (root.get(0).action().controllable() || !DeadEventWording.deliberate(root)) {
        // To rule out an uncontrollable event is a way to name states to avoid, and no loss.
        mistakes.add(wording.of(root));
        blamed.add(mistakes.get(mistakes.size() - 1).position().toString());
      }
    }
    if (!bySupervisor.isEmpty()) {
      ForbiddenEvents reasons = new ForbiddenEvents(reduced.problem(), budget);
      for (List<DeadEvent> root : bySupervisor) {
        Mistake mistake = reasons.of(root.get(0).action()).orElseGet(() -> wording.of(root));
        if (!mistake.pointsAtAny(blamed)) {
          mistakes.add(mistake);
        }
      }
    }
    return mistakes;
  }
}
