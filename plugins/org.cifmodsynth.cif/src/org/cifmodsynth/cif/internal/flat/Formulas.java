package org.cifmodsynth.cif.internal.flat;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Expr;

/** Builds truth-valued expressions with no needless constants, nesting or negation. */
public final class Formulas {
  private Formulas() {}

  /** Tells whether an expression is the literal true. */
  public static boolean isTrue(Expr expr) {
    return expr instanceof Expr.Bool bool && bool.value();
  }

  /** Returns the conjunction. */
  public static Expr and(List<Expr> operands) {
    return junction(operands, true);
  }

  /** Returns the disjunction. */
  public static Expr or(List<Expr> operands) {
    return junction(operands, false);
  }

  private static Expr junction(List<Expr> operands, boolean conjoin) {
    List<Expr> kept = new ArrayList<>();
    for (Expr operand : operands) {
      if (operand instanceof Expr.Bool bool) {
        if (bool.value() != conjoin) {
          return bool;
        }
      } else if (conjoin && operand instanceof Expr.And and) {
        kept.addAll(and.operands());
      } else if (!conjoin && operand instanceof Expr.Or or) {
        kept.addAll(or.operands());
      } else {
        kept.add(operand);
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? new Expr.Bool(conjoin) : kept.get(0);
    }
    return conjoin ? new Expr.And(List.copyOf(kept)) : new Expr.Or(List.copyOf(kept));
  }

  /** Returns the negation, pushed down to the tests. */
  public static Expr not(Expr expr) {
    if (expr instanceof Expr.Bool bool) {
      return new Expr.Bool(!bool.value());
    } else if (expr instanceof Expr.Not not) {
      return not.operand();
    } else if (expr instanceof Expr.And and) {
      return or(negations(and.operands()));
    } else if (expr instanceof Expr.Or or) {
      return and(negations(or.operands()));
    } else if (expr instanceof Expr.Binary binary) {
      Expr.Operator opposite =
          switch (binary.operator()) {
            case EQUAL -> Expr.Operator.UNEQUAL;
            case UNEQUAL -> Expr.Operator.EQUAL;
            case LESS -> Expr.Operator.GREATER_EQUAL;
            case GREATER_EQUAL -> Expr.Operator.LESS;
            case GREATER -> Expr.Operator.LESS_EQUAL;
            case LESS_EQUAL -> Expr.Operator.GREATER;
            default -> null;
          };
      if (opposite != null) {
        return new Expr.Binary(opposite, binary.left(), binary.right());
      }
    }
    return new Expr.Not(expr);
  }

  private static List<Expr> negations(List<Expr> operands) {
    List<Expr> negated = new ArrayList<>();
    for (Expr operand : operands) {
      negated.add(not(operand));
    }
    return negated;
  }

  /** Returns the number of tests in an expression. */
  public static int size(Expr expr) {
    if (!(expr instanceof Expr.And || expr instanceof Expr.Or)) {
      return 1;
    }
    int size = 0;
    for (Expr operand : Operands.of(expr)) {
      size += size(operand);
    }
    return size;
  }
}
