package org.cifmodsynth.core.internal.standalone;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.formula.FormulaWriter;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * An action with what it reads outside a part replaced by conditions on the part's own variables.
 *
 * @param parties those that stay; their guards that read outside are to be dropped
 * @param plant what stands for those guards, the other parties and the plant's invariants that read
 *     outside
 * @param requirement what stands for the requirements that read outside or whose automata went
 */
record ResolvedAction(List<Action.Party> parties, Expr plant, Expr requirement) {
  /**
   * Tells whether conditions cannot stand for what an action reads outside, as that also decides
   * where it leads.
   */
  static boolean entangled(Part part, Action action) {
    if (action.inert() || part.hasAll(action.reads())) {
      return false;
    }
    if (!action.controllable() && action.mayLeaveRange(part.problem().variables())) {
      return true;
    }
    for (Action.Party party : action.parties()) {
      if (party.writes().length > 0 && readsOutside(part, party) && !plainGuards(part, party)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a party's guards only say whether it moves, and not how. */
  private static boolean plainGuards(Part part, Action.Party party) {
    int automaton = party.automata()[0];
    if (party.automata().length > 1
        || party.hasChoice()
        || (!part.has(automaton) && part.problem().variables().get(automaton).bits() > 0)) {
      return false;
    }
    for (Action.Move move : party.moves()) {
      if (move.source() < 0) {
        return false;
      }
      for (Action.Assignment assignment : move.assignments()) {
        if (!part.hasAll(assignment.value().support())) {
          return false;
        }
      }
    }
    return true;
  }

  static boolean readsOutside(Part part, Action.Party party) {
    Ints reads = new Ints();
    party.addReads(reads);
    return !part.hasAll(reads.toSet());
  }

  /** Resolves an action that is not entangled. */
  static ResolvedAction of(Behaviour behaviour, Step step, FormulaWriter writer) {
    SymbolicPart symbolic = behaviour.part();
    Part part = symbolic.part();
    Encoding encoding = symbolic.encoding();
    Bdd bdd = symbolic.bdd();
    Action action = step.action();
    List<Action.Party> kept = new ArrayList<>();
    int allowedByKept = Bdd.TRUE;
    for (Action.Party party : action.parties()) {
      if (!readsOutside(part, party)) {
        kept.add(party);
        allowedByKept = bdd.and(allowedByKept, Step.guards(encoding, party));
      } else if (party.writes().length > 0) {
        kept.add(party);
      }
    }
    int around = behaviour.around(action);
    int inPlant = bdd.and(Step.guards(encoding, action), encoding.where(action.conditions()));
    Ints touched = new Ints();
    touched.addAll(action.writes());
    for (int variable : action.reads()) {
      if (part.has(variable)) {
        touched.add(variable);
      }
    }
    int range = encoding.range(touched.toSet());
    int possible = bdd.and(range, bdd.andExists(inPlant, around, symbolic.outside()));
    int impossible =
        bdd.minus(
            bdd.and(
                bdd.and(range, allowedByKept), encoding.where(inside(part, action.conditions()))),
            possible);
    int open = bdd.and(possible, encoding.where(inside(part, action.requirements())));
    int required = encoding.where(action.requirements());
    int allowed =
        action.controllable()
            ? bdd.andExists(bdd.and(inPlant, required), around, symbolic.outside())
            : bdd.not(bdd.andExists(bdd.minus(inPlant, required), around, symbolic.outside()));
    return new ResolvedAction(
        kept,
        writer.separate(possible, impossible, FormulaWriter.DEFAULT_BUDGET),
        writer.separate(
            bdd.and(open, allowed), bdd.minus(open, allowed), FormulaWriter.DEFAULT_BUDGET));
  }

  static List<Clause> inside(Part part, List<Clause> clauses) {
    List<Clause> inside = new ArrayList<>();
    for (Clause clause : clauses) {
      if (part.hasAll(clause.support())) {
        inside.add(clause);
      }
    }
    return inside;
  }
}
