package org.cifmodsynth.core.internal.nearby;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * The variables that a variable waits for, breadth first. At equal distance those come first that
 * in turn wait for one already taken, since a deadlock is a cycle.
 */
final class Neighbourhood {
  private final ProblemIndex problemIndex;
  private final ControlProblem problem;
  private final IntPredicate kept;
  private final IntPredicate usable;
  private final Work work;
  private final Set<Integer> taken = new LinkedHashSet<>();

  private Neighbourhood(
      ProblemIndex problemIndex, IntPredicate kept, IntPredicate usable, Work work) {
    this.problemIndex = problemIndex;
    this.kept = kept;
    this.usable = usable;
    this.work = work;
    problem = problemIndex.problem();
  }

  /**
   * Returns about so many usable variables around some, ascending, each with its automaton's
   * location.
   *
   * @param kept the requirements that count
   */
  static int[] of(
      ProblemIndex problemIndex,
      int[] centre,
      int size,
      IntPredicate kept,
      IntPredicate usable,
      Work work) {
    Neighbourhood neighbourhood = new Neighbourhood(problemIndex, kept, usable, work);
    neighbourhood.grow(centre, size);
    return neighbourhood.taken.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  private void grow(int[] centre, int size) {
    List<Integer> level = Ints.boxed(centre);
    while (!level.isEmpty()) {
      int before = taken.size();
      for (int variable : level) {
        take(variable);
        if (taken.size() >= size) {
          return;
        }
      }
      Set<Integer> next = new LinkedHashSet<>();
      taken.stream().skip(before).forEach(variable -> next.addAll(awaited(variable)));
      next.removeAll(taken);
      Map<Boolean, List<Integer>> mutual =
          next.stream()
              .collect(
                  Collectors.partitioningBy(
                      variable -> !Collections.disjoint(taken, awaited(variable))));
      level = new ArrayList<>(mutual.getOrDefault(true, List.of()));
      level.addAll(mutual.getOrDefault(false, List.of()));
    }
  }

  private void take(int variable) {
    int automaton = problem.variables().get(variable).automaton();
    if (usable.test(variable) && counts(problemIndex.owner(variable))) {
      taken.add(variable);
      taken.add(automaton < 0 ? variable : automaton);
    }
  }

  private boolean counts(int requirement) {
    return requirement < 0 || kept.test(requirement);
  }

  private List<Integer> awaited(int variable) {
    Ints awaited = new Ints();
    for (int index : problemIndex.predicatesAt(variable)) {
      addReads(problem.predicates().get(index).clause(), awaited);
    }
    for (int index : problemIndex.goalsAt(variable)) {
      addReads(problem.goals().get(index), awaited);
    }
    for (int index : problemIndex.movingAt(variable)) {
      Action action = problem.actions().get(index);
      for (Action.Party party : action.parties()) {
        if (WindowAbstraction.canRefuse(party) || Ints.has(party.writes(), variable)) {
          party.addReads(awaited);
        }
      }
      action.conditions().forEach(clause -> addReads(clause, awaited));
      action.requirements().forEach(clause -> addReads(clause, awaited));
    }
    List<Integer> found = new ArrayList<>();
    for (int other : awaited.toSet()) {
      work.step();
      found.add(other);
    }
    return found;
  }

  private void addReads(Clause clause, Ints variables) {
    work.step();
    if (counts(clause.requirement())) {
      variables.addAll(clause.support());
    }
  }
}
