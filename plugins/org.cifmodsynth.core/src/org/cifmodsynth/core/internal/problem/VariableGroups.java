package org.cifmodsynth.core.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/** A control problem cut into groups of variables, such that no action or predicate spans two. */
public final class VariableGroups {
  private final ControlProblem problem;
  private final Partition variables;
  private final Partition actions;
  private final Partition predicates;

  /** Gives each action to the unit of its owner, and each predicate to the unit that it reads. */
  public VariableGroups(ControlProblem problem, Partition variables) {
    this.problem = problem;
    this.variables = variables;
    int[] unitOfAction = new int[problem.actions().size()];
    for (int i = 0; i < unitOfAction.length; i++) {
      unitOfAction[i] = variables.groupOf(problem.actions().get(i).owner());
    }
    actions = new Partition(unitOfAction, variables.size());
    int[] unitOfPredicate = new int[problem.predicates().size()];
    for (int i = 0; i < unitOfPredicate.length; i++) {
      int[] support = problem.predicates().get(i).clause().support();
      // A predicate that reads nothing holds or fails for the whole model, so any unit can take it.
      unitOfPredicate[i] = support.length == 0 ? 0 : variables.groupOf(support[0]);
    }
    predicates = new Partition(unitOfPredicate, variables.size());
  }

  /** Returns the problem. */
  public ControlProblem problem() {
    return problem;
  }

  /** Returns the variables of each unit. */
  public Partition variables() {
    return variables;
  }

  /** Returns the number of units. */
  public int size() {
    return variables.size();
  }

  /** Returns the actions that a unit owns. */
  public List<Action> actions(int unit) {
    return select(problem.actions(), actions.members(unit));
  }

  /** Returns some units as one part. It has no goals: a reduction hands those out. */
  public Part part(int... units) {
    return new Part(
        problem,
        variables.members(units),
        select(problem.actions(), actions.members(units)),
        select(problem.predicates(), predicates.members(units)),
        List.of());
  }

  /** Returns the graph with an edge from each unit to the others that its active actions read. */
  public Digraph reads() {
    Ints[] edges = Ints.lists(size());
    for (Action action : problem.actions()) {
      int from = variables.groupOf(action.owner());
      for (int variable : action.reads()) {
        if (!action.inert() && from >= 0 && variables.groupOf(variable) != from) {
          edges[from].add(variables.groupOf(variable));
        }
      }
    }
    return new Digraph(edges);
  }

  private static <T> List<T> select(List<T> all, int[] indices) {
    List<T> selected = new ArrayList<>(indices.length);
    for (int index : indices) {
      selected.add(all.get(index));
    }
    return selected;
  }
}
