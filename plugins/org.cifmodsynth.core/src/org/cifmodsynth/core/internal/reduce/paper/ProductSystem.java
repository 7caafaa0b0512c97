package org.cifmodsynth.core.internal.reduce.paper;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/** The most refined product system of the plant. An input is a sensor of its own. */
final class ProductSystem {
  private ProductSystem() {}

  /**
   * Merges plants that share an event, and a plant with what its guards, updates, invariants and
   * predicates read. The variables of requirement automata are in no vertex.
   */
  static VariableGroups of(ControlProblem problem) {
    BitSet ofPlant = new BitSet();
    Partition.Builder vertices = new Partition.Builder(problem.variables().size());
    for (int variable = 0; variable < problem.variables().size(); variable++) {
      int automaton = problem.variables().get(variable).automaton();
      if (automaton < 0 || isPlant(problem, automaton)) {
        ofPlant.set(variable);
        vertices.merge(variable, automaton < 0 ? variable : automaton);
      }
    }
    List<Action> actions = new ArrayList<>();
    for (Action action : problem.actions()) {
      Action plain = plantOnly(problem, action);
      Ints together = new Ints();
      together.addAll(plain.reads());
      for (Action.Party party : plain.parties()) {
        together.addAll(party.automata());
      }
      vertices.merge(within(ofPlant, together.toArray()));
      actions.add(plain.owner() == action.owner() ? action : action.ownedBy(plain.owner()));
    }
    List<ControlProblem.Predicate> predicates = new ArrayList<>();
    for (ControlProblem.Predicate predicate : problem.predicates()) {
      int[] support = predicate.clause().support();
      if (predicate.clause().requirement() < 0
          && within(ofPlant, support).length == support.length) {
        vertices.merge(support);
        predicates.add(predicate);
      }
    }
    // What is left out only occurs when property 3.a fails, and then nothing is reduced.
    return new VariableGroups(problem.with(actions, predicates), vertices.build(ofPlant));
  }

  private static boolean isPlant(ControlProblem problem, int automaton) {
    return problem.model().automata().get(automaton).kind() == Kind.PLANT;
  }

  private static int[] within(BitSet set, int[] variables) {
    Ints kept = new Ints();
    for (int variable : variables) {
      if (set.get(variable)) {
        kept.add(variable);
      }
    }
    return kept.toArray();
  }

  /**
   * Returns an action without its requirements; one that no plant has stays with its requirement
   * automaton.
   */
  static Action plantOnly(ControlProblem problem, Action action) {
    Event event = action.event();
    List<Action.Party> parties = new ArrayList<>();
    for (Action.Party party : action.parties()) {
      if (party.automata().length == 0 || isPlant(problem, party.automata()[0])) {
        parties.add(party);
      }
    }
    if (event == null
        || (parties.size() == action.parties().size() && action.requirements().isEmpty())) {
      return action;
    }
    return Action.of(event, parties, action.conditions(), List.of(), action.owner());
  }
}
