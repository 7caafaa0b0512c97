package org.cifmodsynth.cif.internal.flat;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Expr;

/** Copies expressions, and lets a subclass replace the references in them. */
public abstract class Rewriter {
  /** Returns what stands for a location, variable or algebraic variable, or for a literal. */
  protected abstract Expr leaf(Expr leaf);

  /** Returns the copy. */
  public final Expr rewrite(Expr expr) {
    if (expr instanceof Expr.Not not) {
      return new Expr.Not(rewrite(not.operand()));
    } else if (expr instanceof Expr.Negate negate) {
      return new Expr.Negate(rewrite(negate.operand()));
    } else if (expr instanceof Expr.And and) {
      return new Expr.And(rewrite(and.operands()));
    } else if (expr instanceof Expr.Or or) {
      return new Expr.Or(rewrite(or.operands()));
    } else if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(binary.operator(), rewrite(binary.left()), rewrite(binary.right()));
    } else if (expr instanceof Expr.If choice) {
      List<Expr.Branch> branches = new ArrayList<>();
      for (Expr.Branch branch : choice.branches()) {
        branches.add(new Expr.Branch(rewrite(branch.condition()), rewrite(branch.value())));
      }
      return new Expr.If(List.copyOf(branches), rewrite(choice.otherwise()));
    }
    return leaf(expr);
  }

  /** Returns the copies. */
  public final List<Expr> rewrite(List<Expr> exprs) {
    List<Expr> copies = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      copies.add(rewrite(expr));
    }
    return List.copyOf(copies);
  }
}
