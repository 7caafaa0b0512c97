package org.cifmodsynth.core.internal.relax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * A control problem with only some of its requirements. A dropped invariant or goal is gone. So is
 * a dropped automaton, unless something that remains reads its state: then it stays as an observer,
 * which follows the events as before but forbids none and marks every state.
 *
 * <p>Dropping a requirement never makes a winning state losing.
 */
public final class Relaxation {
  private final ProblemIndex problemIndex;
  private final ControlProblem problem;
  private final Set<Integer> kept;
  private final Set<Integer> present = new HashSet<>();

  /**
   * The restricted actions by what they read. A sensor that all others read costs nothing for
   * those.
   */
  private final Map<Integer, Ints> readers = new HashMap<>();

  /** Keeps some requirements, and some more automata as observers. */
  public Relaxation(ProblemIndex problemIndex, Collection<Integer> kept, int[] observers) {
    this.problemIndex = problemIndex;
    this.kept = new HashSet<>(kept);
    problem = problemIndex.problem();
    for (int index : Ints.union(kept.stream().map(problemIndex::actionsOf).toArray(int[][]::new))) {
      for (int variable : problem.actions().get(index).reads()) {
        readers.computeIfAbsent(variable, unused -> new Ints()).add(index);
      }
    }
    Ints todo = new Ints();
    todo.add(-1);
    todo.addAll(observers);
    kept.forEach(todo::add);
    while (todo.size() > 0) {
      int requirement = todo.pop();
      if (present.add(requirement)) {
        todo.addAll(problemIndex.reads(requirement));
      }
    }
  }

  /** Returns all of it. The variables of an automaton that is gone are still there, but unused. */
  public ControlProblem whole() {
    List<Action> actions = new ArrayList<>();
    for (Action action : problem.actions()) {
      Action relaxed = relax(action);
      if (relaxed != null) {
        actions.add(relaxed);
      }
    }
    return problem
        .with(actions, problem.predicates().stream().filter(this::stays).toList())
        .withGoals(
            problem.goals().stream().filter(goal -> kept.contains(goal.requirement())).toList());
  }

  /** Returns the connected parts that have one of some variables. Inert actions are left out. */
  public List<Part> around(int[] seeds) {
    List<Part> parts = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    Map<Integer, Optional<Action>> relaxed = new HashMap<>();
    for (int seed : seeds) {
      Part part = connected(seed, seen, relaxed);
      if (!part.actions().isEmpty() || !part.predicates().isEmpty() || !part.goals().isEmpty()) {
        parts.add(part);
      }
    }
    return parts;
  }

  private Part connected(int seed, Set<Integer> seen, Map<Integer, Optional<Action>> relaxed) {
    Ints variables = new Ints();
    Map<Integer, Action> actions = new TreeMap<>();
    Map<Integer, ControlProblem.Predicate> predicates = new TreeMap<>();
    Map<Integer, Clause> goals = new TreeMap<>();
    Ints todo = new Ints();
    todo.add(seed);
    while (todo.size() > 0) {
      int variable = todo.pop();
      if (!seen.add(variable)) {
        continue;
      }
      variables.add(variable);
      todo.addAll(problemIndex.kin(variable));
      for (int index :
          Ints.union(
              problemIndex.movesAt(variable),
              readers.getOrDefault(variable, new Ints()).toArray())) {
        Action action =
            relaxed
                .computeIfAbsent(index, i -> Optional.ofNullable(relax(problem.actions().get(i))))
                .orElse(null);
        if (action != null && !action.inert() && !actions.containsKey(index)) {
          int[] touched = ProblemIndex.variables(action);
          if (Ints.has(touched, variable)) {
            actions.put(index, action);
            todo.addAll(touched);
          }
        }
      }
      for (int index : problemIndex.predicatesAt(variable)) {
        ControlProblem.Predicate predicate = problem.predicates().get(index);
        if (stays(predicate) && predicates.put(index, predicate) == null) {
          todo.addAll(predicate.clause().support());
        }
      }
      for (int index : problemIndex.goalsAt(variable)) {
        Clause goal = problem.goals().get(index);
        if (kept.contains(goal.requirement()) && goals.put(index, goal) == null) {
          todo.addAll(goal.support());
        }
      }
    }
    return new Part(
        problem,
        variables.toSet(),
        List.copyOf(actions.values()),
        List.copyOf(predicates.values()),
        List.copyOf(goals.values()));
  }

  /** Returns numbers that tell one of its parts from any other part of any relaxation. */
  public List<Integer> key(Part part) {
    List<Integer> key = Ints.boxed(part.variables());
    for (int requirement : problemIndex.requirementsOf(part, variable -> variable)) {
      if (present.contains(requirement)) {
        key.add(-1 - 2 * requirement - (kept.contains(requirement) ? 1 : 0));
      }
    }
    return key;
  }

  private boolean stays(ControlProblem.Predicate predicate) {
    int requirement = predicate.clause().requirement();
    return requirement < 0
        || (predicate.role() == ControlProblem.Role.INITIAL ? present : kept).contains(requirement);
  }

  /** Returns null for an event that no automaton has any more. */
  private @Nullable Action relax(Action action) {
    Event event = action.event();
    List<Action.Party> parties = new ArrayList<>();
    boolean anyAutomaton = false;
    for (Action.Party party : action.parties()) {
      if (present.contains(problemIndex.owner(party))) {
        parties.add(party);
        anyAutomaton |= party.automata().length > 0;
      }
    }
    List<Clause> requirements = new ArrayList<>();
    for (Clause clause : action.requirements()) {
      if (kept.contains(clause.requirement())) {
        requirements.add(clause);
      }
    }
    if (event == null
        || (parties.size() == action.parties().size()
            && requirements.size() == action.requirements().size())) {
      return action;
    }
    return anyAutomaton ? Action.of(event, parties, action.conditions(), requirements, -1) : null;
  }
}
