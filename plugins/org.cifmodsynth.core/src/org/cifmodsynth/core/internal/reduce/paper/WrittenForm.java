package org.cifmodsynth.core.internal.reduce.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.core.PaperAnalysis.Property;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Tells how a requirement, as it is written, differs from the form that properties 3.d to 3.f ask.
 */
final class WrittenForm {
  private WrittenForm() {}

  /** Returns the properties that hold for an invariant only after the normal form, if at all. */
  static List<Property> deviations(
      Invariant invariant, ControlProblem problem, Partition vertices) {
    if (invariant.form() != Invariant.Form.NEEDS || invariant.location() >= 0) {
      return List.of(Property.DISJUNCTIVE_FORM);
    }
    List<Property> found = new ArrayList<>();
    for (Expr option :
        invariant.condition() instanceof Expr.Or or
            ? or.operands()
            : List.of(invariant.condition())) {
      Set<Integer> seen = new HashSet<>();
      for (Expr literal : option instanceof Expr.And and ? and.operands() : List.of(option)) {
        if ((literal instanceof Expr.Not not ? not.operand() : literal)
            instanceof Expr.LocationRef atom) {
          int automaton = problem.symbols().number(atom.automaton());
          if (!seen.add(vertices.groupOf(automaton))) {
            found.add(Property.CONSISTENT_CONJUNCTIONS);
          }
          if (literal instanceof Expr.Not && problem.variables().get(automaton).bits() == 0) {
            found.add(Property.NO_NEGATED_ONLY_STATE);
          }
        } else {
          found.add(Property.DISJUNCTIVE_FORM);
        }
      }
    }
    return found;
  }
}
