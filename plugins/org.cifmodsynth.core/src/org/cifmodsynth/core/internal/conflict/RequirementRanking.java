package org.cifmodsynth.core.internal.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Puts requirements in the order in which they are likely to be part of a conflict. Only speed
 * depends on it.
 */
final class RequirementRanking {
  private static final int MAX_HINTS = 8;

  private final ProblemIndex problemIndex;
  private final List<Subproblem> subproblems;
  private final int[] subproblemOf;
  private final Map<Integer, Set<Integer>> named = new HashMap<>();

  /** Takes the partial problems of the layered reduction, which has seen where things go wrong. */
  RequirementRanking(ProblemIndex problemIndex, List<Subproblem> subproblems) {
    this.problemIndex = problemIndex;
    this.subproblems = subproblems;
    subproblemOf = new int[problemIndex.problem().variables().size()];
    Arrays.fill(subproblemOf, -1);
    for (int index = 0; index < subproblems.size(); index++) {
      subproblems.get(index).release();
      for (int variable : subproblems.get(index).part().variables()) {
        subproblemOf[variable] = index;
      }
    }
  }

  /**
   * Returns so many of the requirements that are connected to some variables, or all. It takes in
   * turn one that the reduction names or that is near to those, and one near the variables.
   */
  List<Integer> first(int[] seeds, int count) {
    Set<Integer> hints = new LinkedHashSet<>();
    for (int index :
        Arrays.stream(seeds)
            .map(variable -> subproblemOf[variable])
            .filter(index -> index >= 0)
            .distinct()
            .toArray()) {
      named.computeIfAbsent(index, this::namedBy).stream()
          .limit(Math.max(MAX_HINTS, count / 2) - hints.size())
          .forEach(hints::add);
    }
    hints.addAll(nearest(problemIndex.variablesOf(hints), count, false));
    Iterator<Integer> fromHints = hints.iterator();
    Iterator<Integer> fromSeeds = nearest(seeds, count, false).iterator();
    Set<Integer> order = new LinkedHashSet<>();
    while (fromHints.hasNext() || fromSeeds.hasNext()) {
      for (Iterator<Integer> source : List.of(fromHints, fromSeeds)) {
        if (source.hasNext()) {
          order.add(source.next());
        }
      }
    }
    if (order.size() < count) {
      order.addAll(nearest(seeds, count, true));
    }
    return order.stream().limit(count).toList();
  }

  /** Returns the requirements that the reasons for a partial problem point at. */
  private Set<Integer> namedBy(int index) {
    Subproblem subproblem = subproblems.get(index);
    Set<Position> places = new HashSet<>();
    for (Reason reason : subproblem.reasons()) {
      places.add(reason.position());
      reason.notes().forEach(note -> places.add(note.position()));
    }
    Set<Integer> found = new LinkedHashSet<>();
    for (Action action : subproblem.part().activeActions()) {
      // What contradicts a requirement is often on the same event.
      if (action.requirements().stream().anyMatch(clause -> places.contains(clause.position()))) {
        action.requirements().forEach(clause -> found.add(clause.requirement()));
      }
    }
    for (ControlProblem.Predicate predicate : subproblem.part().predicates()) {
      if (places.contains(predicate.clause().position())) {
        found.add(predicate.clause().requirement());
      }
    }
    for (Clause goal : subproblem.part().goals()) {
      if (places.contains(goal.position())) {
        found.add(goal.requirement());
      }
    }
    found.remove(-1);
    return found;
  }

  /**
   * Returns the requirements around some variables, nearest first, and at least so many if there
   * are. At equal distance, those that hold a variable back come before those that wait for it.
   *
   * @param anywhere whether to go on through variables that need no synthesis
   */
  private List<Integer> nearest(int[] seeds, int count, boolean anywhere) {
    ControlProblem problem = problemIndex.problem();
    Set<Integer> found = new LinkedHashSet<>();
    Set<Integer> seen = new HashSet<>();
    Set<Integer> crossed = new HashSet<>();
    for (int[] level = seeds; level.length > 0 && found.size() <= count; ) {
      int[] fresh =
          Arrays.stream(level)
              .filter(variable -> (anywhere || subproblemOf[variable] >= 0) && seen.add(variable))
              .toArray();
      Ints next = new Ints();
      for (int variable : fresh) {
        found.add(problemIndex.owner(variable));
        next.addAll(problemIndex.kin(variable));
        for (int index : problemIndex.predicatesAt(variable)) {
          Clause clause = problem.predicates().get(index).clause();
          found.add(clause.requirement());
          next.addAll(clause.support());
        }
        for (int index : problemIndex.goalsAt(variable)) {
          Clause goal = problem.goals().get(index);
          found.add(goal.requirement());
          next.addAll(goal.support());
        }
      }
      for (boolean writing : new boolean[] {true, false}) {
        for (int variable : fresh) {
          for (int index : problemIndex.actionsAt(variable)) {
            if (found.size() > count) {
              break;
            }
            Action action = problem.actions().get(index);
            if (!action.inert()
                && Ints.has(action.writes(), variable) == writing
                && crossed.add(index)) {
              action.requirements().forEach(clause -> found.add(clause.requirement()));
              next.addAll(ProblemIndex.variables(action));
            }
          }
        }
      }
      level = next.toArray();
    }
    found.remove(-1);
    return new ArrayList<>(found);
  }
}
