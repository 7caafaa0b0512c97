package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.solve.Solution;
import org.cifmodsynth.core.internal.symbolic.ActionEncoding;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.StateSet;

/**
 * Gathers the events that the work done so far shows can never occur. It may miss one in a part
 * that was proved without its exact states, or that is not solved by the built-in engine.
 */
final class DeadEvents {
  private static final int TICKS_PER_EVENT = 20;

  private DeadEvents() {}

  /**
   * Returns them in model order.
   *
   * @param solutions empty if the partial problems are not solved
   * @param forbidden the events whose guard is false
   */
  static List<Action> of(
      ReductionResult reduced, List<Solution> solutions, Set<Name> forbidden, Budget budget) {
    Decomposition decomposition = reduced.decomposition();
    Environment environment = decomposition.surroundings().environment().copy();
    Set<Name> dead = new HashSet<>(forbidden);
    for (ProvedPart proved : decomposition.proved()) {
      addNames(proved.dead(), dead);
    }
    for (Solution solution : solutions) {
      addNames(solution.dead(), dead);
      StateSet reachable = solution.reachable();
      if (reachable != null) {
        environment.put(reachable);
      }
    }
    Set<Name> unsolved = new HashSet<>();
    for (int i = 0; i < decomposition.pieces().size(); i++) {
      if (solutions.isEmpty() || solutions.get(i).dead().isEmpty()) {
        addNames(decomposition.pieces().get(i).part().actions(), unsolved);
      }
    }
    List<Action> found = new ArrayList<>();
    long end = budget.used() + budget.allowance().block();
    for (Action action : reduced.problem().actions()) {
      boolean doubtful =
          action.inert()
              || (unsolved.contains(action.name()) && budget.used() < end && conditional(action));
      if (dead.contains(action.name())
          || (doubtful && !possible(reduced.problem(), action, environment, budget))) {
        found.add(action);
      }
    }
    return found;
  }

  private static void addNames(List<Action> actions, Set<Name> names) {
    for (Action action : actions) {
      names.add(action.name());
    }
  }

  /** Tells whether more than the locations of its own automata decides if an event can occur. */
  private static boolean conditional(Action action) {
    for (Clause clause : action.requirements()) {
      if (clause.origin() instanceof Invariant || clause.support().length == 0) {
        return true;
      }
    }
    for (Action.Party party : action.parties()) {
      boolean plain = false;
      for (Action.Move move : party.moves()) {
        plain |=
            move.source() < 0 || (move.guard().arity() == 0 && !move.guard().equals(Term.FALSE));
      }
      if (!plain) {
        return true;
      }
    }
    return !action.conditions().isEmpty();
  }

  private static boolean possible(
      ControlProblem problem, Action action, Environment environment, Budget budget) {
    return budget
        .attempt(
            TICKS_PER_EVENT,
            () -> {
              Encoding encoding =
                  ActionEncoding.encoding(problem, List.of(action), environment, budget.work());
              return encoding
                  .bdd()
                  .meets(
                      ActionEncoding.step(encoding, action).transitions(),
                      environment.in(encoding).states(action.reads()));
            })
        .orElse(true);
  }
}
