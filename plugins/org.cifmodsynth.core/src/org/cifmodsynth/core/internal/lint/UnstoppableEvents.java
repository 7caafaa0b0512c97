package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.nearby.NearbySearch;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.trace.ClauseKinds;
import org.cifmodsynth.core.internal.trace.FaultyPart;

/**
 * Finds requirements on uncontrollable events that no supervisor can meet. One that a supervisor
 * can meet, by disabling something earlier, is no mistake.
 */
final class UnstoppableEvents {
  /** The ticks at first, and again for each mistake: a sound model is not to wait for this. */
  private static final int TICKS = 40;

  private static final List<Integer> WINDOWS = List.of(4, 12);

  private UnstoppableEvents() {}

  private record Restriction(Action action, Clause clause) {}

  static List<Mistake> of(ControlProblem problem, List<Subproblem> subproblems, Budget budget) {
    List<Restriction> restrictions = new ArrayList<>();
    for (Subproblem subproblem : subproblems) {
      for (Action action : subproblem.part().actions()) {
        for (Clause clause : action.controllable() ? List.<Clause>of() : action.requirements()) {
          if (ClauseKinds.of(clause) == Kind.REQUIREMENT) {
            restrictions.add(new Restriction(action, clause));
          }
        }
      }
    }
    List<Mistake> mistakes = new ArrayList<>();
    if (restrictions.isEmpty()) {
      return mistakes;
    }
    // An automaton has many uncontrollable events for good reasons; an invariant seldom has.
    restrictions.sort(Comparator.comparing(one -> one.clause().origin() instanceof Automaton));
    NearbySearch nearby = new NearbySearch(new ProblemIndex(problem), new int[0], budget);
    long end = budget.used() + TICKS;
    Set<Integer> told = new HashSet<>();
    for (int i = 0; i < restrictions.size() && budget.used() < end; i++) {
      Restriction restriction = restrictions.get(i);
      Optional<Mistake> mistake =
          told.contains(restriction.clause().requirement())
              ? Optional.empty()
              : test(nearby, restriction);
      if (mistake.isPresent()) {
        mistakes.add(mistake.get());
        told.add(restriction.clause().requirement());
        end = budget.used() + TICKS;
      }
    }
    return mistakes;
  }

  private static Optional<Mistake> test(NearbySearch nearby, Restriction restriction) {
    Clause clause = restriction.clause();
    IntPredicate alone = requirement -> requirement == clause.requirement();
    int[] last = new int[0];
    for (int size : WINDOWS) {
      int[] window = nearby.around(new int[] {restriction.action().owner()}, size, alone);
      Optional<NearbySearch.Proof> proof =
          Arrays.equals(window, last) ? Optional.empty() : nearby.test(window, alone);
      if (proof.isPresent()) {
        FaultyPart fault = proof.get().losing().get(0).fault();
        boolean toBlame =
            forcedIntoBadState(fault.behaviour())
                || nearby.test(window, requirement -> false).isEmpty();
        Trouble trouble = fault.wording(true).withoutTrace(true);
        return toBlame
                && trouble.cause() == Trouble.Cause.BAD_STATE
                && trouble.position().equals(clause.position())
            ? Optional.of(
                new Mistake(
                    Mistake.Kind.EVENT,
                    clause.position(),
                    restriction.action().name(),
                    trouble.message(),
                    ""))
            : Optional.empty();
      }
      last = window;
    }
    return Optional.empty();
  }

  private static boolean forcedIntoBadState(Behaviour behaviour) {
    int doomed =
        behaviour.backwardUncontrollably(
            behaviour.badIn(behaviour.reachable()), behaviour.reachable());
    return behaviour.part().bdd().minus(behaviour.part().initial(), doomed) == Bdd.FALSE;
  }
}
