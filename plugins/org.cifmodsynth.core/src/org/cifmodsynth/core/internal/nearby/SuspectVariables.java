package org.cifmodsynth.core.internal.nearby;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Picks the places where a supervisor may be lost from the start, by the form of the model alone.
 * Most automata are none: they start, and uncontrollable events take them only where an
 * unconditional way leads on to a marked location. Only speed depends on it.
 */
final class SuspectVariables {
  private final ProblemIndex problemIndex;
  private final ControlProblem problem;

  private SuspectVariables(ProblemIndex problemIndex) {
    this.problemIndex = problemIndex;
    problem = problemIndex.problem();
  }

  /** Returns those of some variables that are suspect, ascending. */
  static int[] among(ProblemIndex problemIndex, int[] variables) {
    SuspectVariables suspects = new SuspectVariables(problemIndex);
    return Arrays.stream(variables).filter(suspects::suspect).toArray();
  }

  private boolean suspect(int variable) {
    for (int index : problemIndex.predicatesAt(variable)) {
      Object origin = problem.predicates().get(index).clause().origin();
      if (!(origin instanceof Automaton || origin instanceof Variable)) {
        return true;
      }
    }
    for (int index : problemIndex.movingAt(variable)) {
      Action action = problem.actions().get(index);
      if (!action.controllable()
          && (!action.requirements().isEmpty() || action.mayLeaveRange(problem.variables()))) {
        return true;
      }
    }
    return problemIndex.goalsAt(variable).length > 0
        || (problem.variables().get(variable).type() == null && mayGetStuck(variable));
  }

  private boolean mayGetStuck(int automaton) {
    List<Location> locations = problem.model().automata().get(automaton).locations();
    Ints[] forced = Ints.lists(locations.size());
    Ints[] sureBack = Ints.lists(locations.size());
    for (int index : problemIndex.movingAt(automaton)) {
      Action action = problem.actions().get(index);
      for (Action.Party party : action.parties()) {
        if (Ints.has(party.automata(), automaton)) {
          boolean alone = unconditional(action, party);
          for (Action.Move move : party.moves()) {
            int target = target(move, automaton);
            if (target >= 0 && party.automata().length > 1) {
              return true;
            }
            if (target >= 0 && !action.controllable()) {
              forced[move.source()].add(target);
            }
            if (target >= 0 && alone && move.guard().op() == Term.Op.IS) {
              sureBack[target].add(move.source());
            }
          }
        }
      }
    }
    BitSet initial = new BitSet();
    BitSet marked = new BitSet();
    for (int i = 0; i < locations.size(); i++) {
      initial.set(i, locations.get(i).initial().equals(Expr.TRUE));
      marked.set(i, locations.get(i).marked().equals(Expr.TRUE));
    }
    BitSet stuck = new Digraph(forced).closure(initial);
    stuck.andNot(new Digraph(sureBack).closure(marked));
    return initial.isEmpty() || !stuck.isEmpty();
  }

  private static boolean unconditional(Action action, Action.Party own) {
    return action.requirements().isEmpty()
        && action.conditions().isEmpty()
        && action.parties().stream()
            .allMatch(party -> party.equals(own) || !WindowAbstraction.canRefuse(party));
  }

  /** Returns -1 for a move that stays where it is. */
  private static int target(Action.Move move, int automaton) {
    for (Action.Assignment assignment : move.assignments()) {
      if (assignment.variable() == automaton) {
        return assignment.value().value();
      }
    }
    return -1;
  }
}
