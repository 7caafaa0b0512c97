package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;

/**
 * Finds plants that read a requirement automaton. A plant says what can physically happen, which no
 * requirement changes.
 */
final class PlantsReadingRequirements {
  private final ControlProblem problem;
  private final List<Mistake> mistakes = new ArrayList<>();

  private PlantsReadingRequirements(ControlProblem problem) {
    this.problem = problem;
  }

  static List<Mistake> of(ControlProblem problem) {
    PlantsReadingRequirements reads = new PlantsReadingRequirements(problem);
    for (Automaton automaton : problem.model().automata()) {
      if (automaton.kind() == Kind.REQUIREMENT) {
        problem.actions().forEach(reads::check);
        problem.predicates().forEach(predicate -> reads.check(predicate.clause()));
        break;
      }
    }
    return reads.mistakes;
  }

  private void check(Action action) {
    if (requirementAmong(action.reads()) < 0) {
      return;
    }
    action.conditions().forEach(this::check);
    for (Action.Party party : action.parties()) {
      for (Action.Move move : party.moves()) {
        Automaton plant = problem.model().automata().get(party.automata()[0]);
        if (plant.kind() == Kind.PLANT && move.source() >= 0) {
          String subject = "plant '" + plant.name() + "'";
          add(
              move.position(),
              plant.name(),
              subject,
              move.guard().support(),
              action.controllable()
                  ? "move the condition to 'requirement " + action.name() + " needs ...'"
                  : "");
          for (Action.Assignment assignment : move.assignments()) {
            add(move.position(), plant.name(), subject, assignment.value().support(), "");
          }
        }
      }
    }
  }

  private void check(Clause clause) {
    if (clause.requirement() >= 0) {
      return;
    }
    if (clause.origin() instanceof Invariant invariant) {
      add(
          clause.position(),
          invariant.scope(),
          "this plant invariant",
          clause.support(),
          "write 'requirement' in place of 'plant'");
    } else if (clause.origin() instanceof Automaton plant) {
      add(clause.position(), plant.name(), "plant '" + plant.name() + "'", clause.support(), "");
    } else if (clause.origin() instanceof Variable variable) {
      add(
          clause.position(),
          variable.name(),
          "plant variable '" + variable.name() + "'",
          clause.support(),
          "");
    }
  }

  private void add(Position position, Name reader, String subject, int[] read, String otherCure) {
    int requirement = requirementAmong(read);
    if (requirement >= 0) {
      Name name = problem.variables().get(requirement).name();
      mistakes.add(
          new Mistake(
              Mistake.Kind.READS_REQUIREMENT,
              position,
              reader,
              subject
                  + " reads the state of requirement '"
                  + name
                  + "', which the real plant cannot see",
              (otherCure.isEmpty() ? "" : otherCure + ", or ")
                  + "make '"
                  + name
                  + "' a plant if it is physical"));
    }
  }

  /** Returns the first requirement automaton that has one of some variables, or -1. */
  private int requirementAmong(int[] variables) {
    for (int variable : variables) {
      int automaton = problem.variables().get(variable).automaton();
      if (automaton >= 0 && problem.model().automata().get(automaton).kind() == Kind.REQUIREMENT) {
        return automaton;
      }
    }
    return -1;
  }
}
