package org.cifmodsynth.core.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Some state variables, with the actions that they own and the predicates that read them. The
 * actions write no other variables, and the predicates read no others.
 *
 * @param variables ascending
 * @param goals what it must keep reachable. Like an action, a goal may read variables outside the
 *     part: it holds in a state if it does for some state of the environment.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Part(
    ControlProblem problem,
    int[] variables,
    List<Action> actions,
    List<ControlProblem.Predicate> predicates,
    List<Clause> goals) {
  /** Returns the part that has everything. */
  public static Part whole(ControlProblem problem) {
    int[] variables = new int[problem.variables().size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = i;
    }
    return new Part(problem, variables, problem.actions(), problem.predicates(), problem.goals());
  }

  /** Returns this part with other actions. */
  public Part withActions(List<Action> otherActions) {
    return new Part(problem, variables, otherActions, predicates, goals);
  }

  /** Returns this part with other goals. */
  public Part withGoals(List<Clause> otherGoals) {
    return new Part(problem, variables, actions, predicates, otherGoals);
  }

  /** Tells whether it has a variable. */
  public boolean has(int variable) {
    return Ints.has(variables, variable);
  }

  /** Tells whether it has all of some variables. */
  public boolean hasAll(int[] others) {
    for (int variable : others) {
      if (!has(variable)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the actions that are not inert. */
  public List<Action> activeActions() {
    List<Action> active = new ArrayList<>(actions.size());
    for (Action action : actions) {
      if (!action.inert()) {
        active.add(action);
      }
    }
    return active;
  }

  /** Returns the automata whose location or variables it has, in model order. */
  public List<Name> automata() {
    Ints indices = new Ints();
    for (int variable : variables) {
      if (problem.variables().get(variable).automaton() >= 0) {
        indices.add(problem.variables().get(variable).automaton());
      }
    }
    List<Name> names = new ArrayList<>();
    for (int index : indices.toSet()) {
      names.add(problem.variables().get(index).name());
    }
    return List.copyOf(names);
  }
}
