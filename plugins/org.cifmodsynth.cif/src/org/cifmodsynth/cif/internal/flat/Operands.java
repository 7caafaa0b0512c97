package org.cifmodsynth.cif.internal.flat;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Expr;

/** The expressions directly inside another, for walks that treat all operators alike. */
public final class Operands {
  private Operands() {}

  /** Returns them in the order of the text; none for a literal or a reference. */
  public static List<Expr> of(Expr expr) {
    if (expr instanceof Expr.And and) {
      return and.operands();
    } else if (expr instanceof Expr.Or or) {
      return or.operands();
    } else if (expr instanceof Expr.Not not) {
      return List.of(not.operand());
    } else if (expr instanceof Expr.Negate negate) {
      return List.of(negate.operand());
    } else if (expr instanceof Expr.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (expr instanceof Expr.If choice) {
      List<Expr> parts = new ArrayList<>();
      for (Expr.Branch branch : choice.branches()) {
        parts.add(branch.condition());
        parts.add(branch.value());
      }
      parts.add(choice.otherwise());
      return parts;
    }
    return List.of();
  }
}
