package org.cifmodsynth.core.internal.nearby;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * A control problem as seen on a few variables, with every doubt settled in the supervisor's
 * favour. An event that may be possible, for all that these variables show, becomes controllable.
 * It stays uncontrollable only where it must be possible. Predicates, goals and requirements hold
 * wherever they may.
 *
 * <p>A safe set of the whole projects to a safe set of the window. So if the window has no
 * supervisor, the whole has none. This is the may/must abstraction of a game (de Alfaro, Godefroid
 * and Jagadeesan, 2004), taken on the text of the conditions.
 */
final class WindowAbstraction {
  private final ProblemIndex problemIndex;
  private final ControlProblem problem;
  private final IntPredicate kept;
  private final int[] variables;
  private final TermBounds bounds;

  private WindowAbstraction(
      ProblemIndex problemIndex, int[] variables, IntPredicate kept, Work work) {
    this.problemIndex = problemIndex;
    this.variables = variables;
    this.kept = kept;
    problem = problemIndex.problem();
    bounds = new TermBounds(variables, work);
  }

  /**
   * Returns the window on some variables, with the kept requirements. It leaves out the variables
   * of other requirements, and those whose next value depends on one outside.
   *
   * @param wanted has the location of each automaton whose variables it has
   */
  static Part of(ProblemIndex problemIndex, int[] wanted, IntPredicate kept, Work work) {
    int[] variables =
        Arrays.stream(wanted)
            .filter(
                variable ->
                    problemIndex.owner(variable) < 0 || kept.test(problemIndex.owner(variable)))
            .toArray();
    while (true) {
      WindowAbstraction window = new WindowAbstraction(problemIndex, variables, kept, work);
      int[] followed = Arrays.stream(variables).filter(window::canFollow).toArray();
      if (followed.length == variables.length) {
        return window.part();
      }
      variables = followed;
    }
  }

  private boolean canFollow(int variable) {
    if (problem.variables().get(variable).type() == null) {
      return true;
    }
    for (int index : problemIndex.movingAt(variable)) {
      for (Action.Party party : problem.actions().get(index).parties()) {
        for (Action.Move move : party.moves()) {
          for (Action.Assignment assignment : move.assignments()) {
            if (assignment.variable() == variable && !bounds.inside(assignment.value())) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  private Part part() {
    List<Action> actions = new ArrayList<>();
    for (int index : at(problemIndex::movingAt)) {
      add(problem.actions().get(index), actions);
    }
    List<ControlProblem.Predicate> predicates = new ArrayList<>();
    for (int index : at(problemIndex::predicatesAt)) {
      ControlProblem.Predicate predicate = problem.predicates().get(index);
      for (Clause clause : bound(List.of(predicate.clause()), true)) {
        predicates.add(
            new ControlProblem.Predicate(predicate.role(), clause, predicate.conjuncts()));
      }
    }
    List<Clause> goals =
        Arrays.stream(at(problemIndex::goalsAt)).mapToObj(problem.goals()::get).toList();
    return new Part(problem, variables, actions, predicates, bound(goals, true));
  }

  private int[] at(IntFunction<int[]> indices) {
    Ints all = new Ints();
    for (int variable : variables) {
      all.addAll(indices.apply(variable));
    }
    return all.toSet();
  }

  private void add(Action action, List<Action> actions) {
    boolean forced = !action.controllable() && !mayBeHeldBackOutside(action);
    if (action.input()) {
      actions.add(forced ? action : action.madeControllable());
      return;
    }
    if (forced) {
      bound(action, false).ifPresent(actions::add);
    }
    if (!forced || !decidedInside(action)) {
      bound(action, true).map(Action::madeControllable).ifPresent(actions::add);
    }
  }

  /** A plant's state invariant can take away a transition, by any variable that it writes. */
  private boolean mayBeHeldBackOutside(Action action) {
    for (int variable : action.writes()) {
      for (int index : problemIndex.predicatesAt(variable)) {
        ControlProblem.Predicate predicate = problem.predicates().get(index);
        if (predicate.role() == ControlProblem.Role.PLANT_INVARIANT
            && !bounds.inside(predicate.clause().term())) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean decidedInside(Action action) {
    for (Action.Party party : action.parties()) {
      if (matters(party) && !party.moves().stream().allMatch(move -> bounds.inside(move.guard()))) {
        return false;
      }
    }
    return action.conditions().stream().allMatch(clause -> bounds.inside(clause.term()));
  }

  private boolean matters(Action.Party party) {
    return inside(party.automata()).length > 0 || canRefuse(party);
  }

  /** Tells whether a party may have no move. Monitors and requirements always have one. */
  static boolean canRefuse(Action.Party party) {
    for (Action.Move move : party.moves()) {
      if (move.source() < 0 || move.guard().isTrue()) {
        return false;
      }
    }
    return true;
  }

  /** Gives nothing for an action that has no transition. */
  private Optional<Action> bound(Action action, boolean may) {
    List<Action.Party> parties = new ArrayList<>();
    for (Action.Party party : action.parties()) {
      if (matters(party)) {
        parties.add(bound(party, may));
        if (parties.get(parties.size() - 1).moves().isEmpty()) {
          return Optional.empty();
        }
      }
    }
    // A requirement does not hold an uncontrollable event back: where it fails, the state is bad.
    return Optional.of(
        Action.of(
            Objects.requireNonNull(action.event()),
            parties,
            bound(action.conditions(), may),
            bound(action.requirements(), true),
            -1));
  }

  private Action.Party bound(Action.Party party, boolean may) {
    List<Action.Move> moves = new ArrayList<>();
    for (Action.Move move : party.moves()) {
      Term guard = bounds.bound(move.guard(), may);
      if (!guard.equals(Term.FALSE)) {
        List<Action.Assignment> assignments = new ArrayList<>(move.assignments());
        assignments.removeIf(assignment -> !Ints.has(variables, assignment.variable()));
        moves.add(new Action.Move(guard, move.source(), assignments, move.position()));
      }
    }
    return new Action.Party(inside(party.automata()), moves, inside(party.writes()));
  }

  private List<Clause> bound(List<Clause> clauses, boolean may) {
    List<Clause> bounded = new ArrayList<>();
    for (Clause clause : clauses) {
      if (clause.requirement() < 0 || kept.test(clause.requirement())) {
        Term term = bounds.bound(clause.term(), may);
        if (!term.isTrue()) {
          bounded.add(Clause.of(term, clause.position(), clause.requirement(), clause.origin()));
        }
      }
    }
    return bounded;
  }

  private int[] inside(int[] some) {
    Ints inside = new Ints();
    for (int variable : some) {
      if (Ints.has(variables, variable)) {
        inside.add(variable);
      }
    }
    return inside.toArray();
  }
}
