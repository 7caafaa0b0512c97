package org.cifmodsynth.core.internal.trace;

import java.util.List;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.symbolic.Encoding;

/**
 * An assignment of a value outside a variable's range.
 *
 * @param effect what the assignment does, to follow the name of its event
 */
public record RangeError(Position position, int variable, String effect) {
  /** Finds an assignment by which an action leaves a range from one of some states. */
  public static RangeError of(Encoding encoding, Action action, int states) {
    Bdd bdd = encoding.bdd();
    for (Action.Party party : action.parties()) {
      for (Action.Move move : party.moves()) {
        int taken = bdd.and(states, encoding.where(move.guard()));
        for (Action.Assignment assignment : move.assignments()) {
          StateVariable variable = encoding.describe(assignment.variable());
          Term below = Term.of(Term.Op.LESS, assignment.value(), Term.number(variable.lower()));
          Term above = Term.of(Term.Op.LESS, Term.number(variable.upper()), assignment.value());
          if (bdd.meets(taken, encoding.where(Term.or(List.of(below, above))))) {
            return new RangeError(
                move.position(),
                assignment.variable(),
                "takes '"
                    + variable.name()
                    + "' out of its range "
                    + variable.lower()
                    + ".."
                    + variable.upper());
          }
        }
      }
    }
    throw new IllegalStateException("no assignment leaves a range");
  }
}
