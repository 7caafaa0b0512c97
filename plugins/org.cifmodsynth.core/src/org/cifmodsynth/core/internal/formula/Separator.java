package org.cifmodsynth.core.internal.formula;

import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.jspecify.annotations.Nullable;

/**
 * A condition that tells two sets apart, before it is written. Dropping it leaves no helper behind.
 *
 * @param formula null if the condition is to be written as its diagram
 * @param size about the number of its tests
 */
public record Separator(@Nullable Expr formula, int diagram, int size) {
  static Separator of(Expr formula, int size) {
    return new Separator(formula, Bdd.FALSE, size);
  }

  static Separator of(Expr formula) {
    return of(formula, Formulas.size(formula));
  }

  static Separator of(Bdd bdd, int diagram) {
    return new Separator(null, diagram, 2 * new DiagramNodes(bdd, diagram).size());
  }
}
