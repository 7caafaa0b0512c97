package org.cifmodsynth.core.internal.relax;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/** Which actions, predicates and requirements each variable of a control problem has to do with. */
public final class ProblemIndex {
  private final ControlProblem problem;

  /** For each variable, the requirement automaton that it belongs to, or -1. */
  private final int[] ownerOf;

  private final Partition automata;
  private final int[][] actionsAt;
  private final int[][] movesAt;
  private final int[][] movingAt;
  private final int[][] actionsOf;
  private final int[][] predicatesAt;
  private final int[][] goalsAt;
  private final int[][] variablesOf;

  /** For each requirement, and last for the plant, the requirement automata that it reads. */
  private final int[][] reads;

  public ProblemIndex(ControlProblem problem) {
    this.problem = problem;
    int variables = problem.variables().size();
    int requirements = problem.requirements().size();
    automata =
        new Partition(
            problem.variables().stream().mapToInt(StateVariable::automaton).toArray(),
            problem.model().automata().size());
    ownerOf = new int[variables];
    Ints[] restrictedBy = Ints.lists(requirements + 1);
    for (int variable = 0, next = 0; variable < variables; variable++) {
      int automaton = problem.variables().get(variable).automaton();
      if (automaton == variable) {
        ownerOf[variable] =
            problem.model().automata().get(variable).kind() == Kind.PLANT ? -1 : next++;
      } else {
        ownerOf[variable] = automaton < 0 ? -1 : ownerOf[automaton];
      }
      restrictedBy[slot(ownerOf[variable])].add(variable);
    }
    Ints[] read = Ints.lists(requirements + 1);
    Ints[] actions = Ints.lists(variables);
    Ints[] moves = Ints.lists(variables);
    Ints[] restricted = Ints.lists(requirements);
    for (int index = 0; index < problem.actions().size(); index++) {
      Action action = problem.actions().get(index);
      int[] touched = variables(action);
      for (int variable : touched) {
        actions[variable].add(index);
      }
      Ints moved = new Ints();
      moved.addAll(action.writes());
      for (Action.Party party : action.parties()) {
        party.addReads(read[slot(owner(party))]);
        party.addReads(moved);
        moved.addAll(party.automata());
      }
      for (Clause clause : action.conditions()) {
        read[requirements].addAll(clause.support());
        moved.addAll(clause.support());
      }
      for (int variable : moved.toSet()) {
        moves[variable].add(index);
      }
      for (Clause clause : action.requirements()) {
        restricted[clause.requirement()].add(index);
        read[clause.requirement()].addAll(clause.support());
        for (Action.Party party : action.parties()) {
          restrictedBy[clause.requirement()].addAll(party.automata());
        }
      }
    }
    Ints[] predicates = Ints.lists(variables);
    for (int index = 0; index < problem.predicates().size(); index++) {
      Clause clause = problem.predicates().get(index).clause();
      read[slot(clause.requirement())].addAll(clause.support());
      for (int variable : variables(clause)) {
        predicates[variable].add(index);
        restrictedBy[slot(clause.requirement())].add(variable);
      }
    }
    goalsAt = indexGoals(read, restrictedBy);
    movingAt = indexMoving();
    actionsAt = Ints.toSets(actions);
    movesAt = Ints.toSets(moves);
    actionsOf = Ints.toSets(restricted);
    predicatesAt = Ints.toSets(predicates);
    variablesOf = Ints.toSets(restrictedBy);
    reads = new int[read.length][];
    for (int i = 0; i < reads.length; i++) {
      reads[i] = owners(read[i].toSet());
    }
  }

  private int[][] indexMoving() {
    Ints[] moving = Ints.lists(problem.variables().size());
    for (int index = 0; index < problem.actions().size(); index++) {
      Action action = problem.actions().get(index);
      if (action.inert()) {
        continue;
      }
      for (int variable : action.writes()) {
        moving[variable].add(index);
      }
      for (Action.Party party : action.parties()) {
        for (int automaton : party.automata()) {
          moving[automaton].add(index);
        }
      }
    }
    return Ints.toSets(moving);
  }

  private int[][] indexGoals(Ints[] read, Ints[] restrictedBy) {
    Ints[] goals = Ints.lists(problem.variables().size());
    for (int index = 0; index < problem.goals().size(); index++) {
      Clause goal = problem.goals().get(index);
      read[goal.requirement()].addAll(goal.support());
      for (int variable : variables(goal)) {
        goals[variable].add(index);
        restrictedBy[goal.requirement()].add(variable);
      }
    }
    return Ints.toSets(goals);
  }

  /** Returns what an action touches, and the locations of its automata. */
  public static int[] variables(Action action) {
    Ints variables = new Ints();
    variables.addAll(action.writes());
    variables.addAll(action.reads());
    for (Action.Party party : action.parties()) {
      variables.addAll(party.automata());
    }
    return variables.toSet();
  }

  /** A predicate or goal that reads nothing goes with the first variable. */
  public static int[] variables(Clause predicate) {
    return predicate.support().length == 0 ? new int[] {0} : predicate.support();
  }

  private int slot(int requirement) {
    return requirement < 0 ? problem.requirements().size() : requirement;
  }

  public ControlProblem problem() {
    return problem;
  }

  /** Returns the requirement automaton that a variable belongs to, or -1. */
  public int owner(int variable) {
    return ownerOf[variable];
  }

  /** Returns the requirement automaton that a party is, or -1. */
  public int owner(Action.Party party) {
    return party.automata().length == 0 ? -1 : ownerOf[party.automata()[0]];
  }

  /** Returns the requirement automata that some variables belong to. */
  public int[] owners(int[] variables) {
    Ints owners = new Ints();
    for (int variable : variables) {
      if (ownerOf[variable] >= 0) {
        owners.add(ownerOf[variable]);
      }
    }
    return owners.toSet();
  }

  /** Returns the location and the variables of the automaton that a variable belongs to. */
  public int[] kin(int variable) {
    int automaton = problem.variables().get(variable).automaton();
    return automaton == variable
        ? automata.members(automaton)
        : new int[] {automaton < 0 ? variable : automaton};
  }

  public int[] actionsAt(int variable) {
    return actionsAt[variable];
  }

  /** Returns the actions that have to do with a variable whichever invariants are dropped. */
  int[] movesAt(int variable) {
    return movesAt[variable];
  }

  /** Returns the active actions that write a variable, or that its automaton takes part in. */
  public int[] movingAt(int variable) {
    return movingAt[variable];
  }

  /** Returns the actions that a requirement restricts. */
  int[] actionsOf(int requirement) {
    return actionsOf[requirement];
  }

  public int[] predicatesAt(int variable) {
    return predicatesAt[variable];
  }

  public int[] goalsAt(int variable) {
    return goalsAt[variable];
  }

  /** Returns the variables that some requirements have or restrict. */
  public int[] variablesOf(Collection<Integer> requirements) {
    Ints variables = new Ints();
    for (int requirement : requirements) {
      variables.addAll(variablesOf[requirement]);
    }
    return variables.toSet();
  }

  /**
   * Returns the requirement automata that a requirement reads; for -1, those that the plant reads.
   */
  int[] reads(int requirement) {
    return reads[slot(requirement)];
  }

  /** Returns the requirements that a part has, if its variables have these numbers here. */
  public Set<Integer> requirementsOf(Part part, IntUnaryOperator number) {
    Set<Integer> found = new TreeSet<>();
    for (int variable : part.variables()) {
      found.add(ownerOf[number.applyAsInt(variable)]);
    }
    for (Action action : part.activeActions()) {
      action.requirements().forEach(clause -> found.add(clause.requirement()));
    }
    part.predicates().forEach(predicate -> found.add(predicate.clause().requirement()));
    part.goals().forEach(goal -> found.add(goal.requirement()));
    found.remove(-1);
    return found;
  }
}
