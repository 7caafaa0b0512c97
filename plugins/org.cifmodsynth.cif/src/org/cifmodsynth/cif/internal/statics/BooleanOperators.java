package org.cifmodsynth.cif.internal.statics;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Expr.Operator;

/** Connectives and comparisons. An operand that settles a connective makes it known. */
public final class BooleanOperators {
  private final Evaluator evaluator;

  public BooleanOperators(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Checks conditions that must all hold. */
  public CheckedExpr conditions(List<WrittenTerm> terms, ExprContext env) {
    if (terms.isEmpty()) {
      return CheckedExpr.TRUE;
    } else if (terms.size() == 1) {
      return whole(terms.get(0), env);
    }
    List<CheckedExpr> operands = new ArrayList<>(terms.size());
    for (WrittenTerm term : terms) {
      operands.add(whole(term, env));
    }
    return CheckedExpr.anyError(operands) ? CheckedExpr.ERROR : connect(true, operands);
  }

  /** Checks a condition that is no operand of another. */
  public CheckedExpr whole(WrittenTerm term, ExprContext env) {
    return truthValue(evaluator.singleValues().check(term, env, DataType.BOOL), term, env);
  }

  private CheckedExpr condition(WrittenTerm term, ExprContext env) {
    return truthValue(evaluator.expressions().check(term, env), term, env);
  }

  private CheckedExpr truthValue(CheckedExpr typed, WrittenTerm term, ExprContext env) {
    if (typed.isError() || typed.type().is(Shape.BOOL)) {
      return typed;
    }
    return evaluator.invalid(
        term.start(), env.scope(), "a condition is needed here, but this has type " + typed.type());
  }

  CheckedExpr not(WrittenTerm term, ExprContext env) {
    CheckedExpr operand = condition(term.part(0), env);
    if (operand.known() != null) {
      return CheckedExpr.truth(!(Boolean) operand.value());
    }
    return operand.flat() == null
        ? operand
        : CheckedExpr.node(DataType.BOOL, new Expr.Not(operand.expr()), List.of(operand));
  }

  CheckedExpr junction(WrittenTerm term, ExprContext env, DataType hint) {
    List<WrittenTerm> spine = ExprEvaluator.spine(term, term.op(), term.op());
    CheckedExpr first = evaluator.expressions().check(spine.get(0).part(0), env, hint);
    if (first.type().is(Shape.SET)) {
      for (WrittenTerm step : spine) {
        CheckedExpr next = evaluator.expressions().check(step.part(1), env, first.type());
        first =
            first.isError() || next.isError()
                ? CheckedExpr.ERROR
                : new ContainerOperators(evaluator, env).apply(step.op(), step, first, next);
      }
      return first;
    }
    List<CheckedExpr> operands = new ArrayList<>(spine.size() + 1);
    operands.add(truthValue(first, spine.get(0).part(0), env));
    for (WrittenTerm step : spine) {
      operands.add(condition(step.part(1), env));
    }
    return CheckedExpr.anyError(operands)
        ? CheckedExpr.ERROR
        : connect(term.op() == Op.AND, operands);
  }

  /** Returns the conjunction or disjunction, in which none of the same kind is an operand. */
  static CheckedExpr connect(boolean and, List<CheckedExpr> operands) {
    List<CheckedExpr> open = new ArrayList<>(operands.size());
    List<Expr> flat = new ArrayList<>(operands.size());
    for (CheckedExpr operand : operands) {
      if (operand.obstacle() != null || operand.known() != null) {
        if (operand.obstacle() != null || (Boolean) operand.value() != and) {
          return operand;
        }
        continue;
      }
      open.add(operand);
      if (and && operand.expr() instanceof Expr.And inner) {
        flat.addAll(inner.operands());
      } else if (!and && operand.expr() instanceof Expr.Or inner) {
        flat.addAll(inner.operands());
      } else {
        flat.add(operand.expr());
      }
    }
    if (open.size() < 2) {
      return open.isEmpty() ? CheckedExpr.truth(and) : open.get(0);
    }
    List<Expr> all = List.copyOf(flat);
    return CheckedExpr.node(DataType.BOOL, and ? new Expr.And(all) : new Expr.Or(all), open);
  }

  CheckedExpr compare(
      Op op, WrittenTerm term, ExprContext env, CheckedExpr left, CheckedExpr right) {
    List<CheckedExpr> operands = List.of(left, right);
    DataType a = left.type();
    DataType b = right.type();
    boolean applies =
        switch (op) {
          case IMPLIES, IFF -> a.is(Shape.BOOL) && b.is(Shape.BOOL);
          case EQUAL, UNEQUAL -> a.takes(b, DataType.Fit.ANY_RANGE) && a.hasEquality();
          default -> a.isNumber() && b.isNumber();
        };
    if (!applies) {
      return evaluator.expressions().misapplied(op.symbol(), term, env, operands);
    } else if (op == Op.IMPLIES && Boolean.FALSE.equals(left.known())) {
      return CheckedExpr.TRUE;
    } else if (CheckedExpr.allKnown(operands)) {
      evaluator.work(StaticValues.size(left.value(), ReadLimit.VALUE_SIZE.most()) - 1, term);
      return CheckedExpr.truth(holds(op, left, right));
    } else if (left.flat() == null || right.flat() == null) {
      String what = "comparing a variable with a value of type " + (a.isFlat() ? b : a);
      return CheckedExpr.refused(DataType.BOOL, term, env, what, operands);
    }
    return CheckedExpr.node(
        DataType.BOOL, new Expr.Binary(operator(op), left.expr(), right.expr()), operands);
  }

  private static boolean holds(Op op, CheckedExpr left, CheckedExpr right) {
    return switch (op) {
      case IMPLIES -> (Boolean) right.value();
      case IFF, EQUAL -> left.value().equals(right.value());
      case UNEQUAL -> !left.value().equals(right.value());
      case LESS -> left.real() < right.real();
      case LESS_EQUAL -> left.real() <= right.real();
      case GREATER -> left.real() > right.real();
      default -> left.real() >= right.real();
    };
  }

  static Operator operator(Op op) {
    return switch (op) {
      case IMPLIES -> Operator.IMPLIES;
      case IFF -> Operator.IFF;
      case EQUAL -> Operator.EQUAL;
      case UNEQUAL -> Operator.UNEQUAL;
      case LESS -> Operator.LESS;
      case LESS_EQUAL -> Operator.LESS_EQUAL;
      case GREATER -> Operator.GREATER;
      case GREATER_EQUAL -> Operator.GREATER_EQUAL;
      case ADD -> Operator.ADD;
      case SUBTRACT -> Operator.SUBTRACT;
      case MULTIPLY -> Operator.MULTIPLY;
      case DIV -> Operator.DIV;
      case MOD -> Operator.MOD;
      default -> throw new IllegalArgumentException(op.name());
    };
  }
}
