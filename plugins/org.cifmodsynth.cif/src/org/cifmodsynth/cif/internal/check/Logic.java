package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.check.DataType.Shape;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.text.Limits;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Expr.Operator;

/** Connectives and comparisons. An operand that settles a connective makes it known. */
final class Logic {
  private final Checker checker;

  Logic(Checker checker) {
    this.checker = checker;
  }

  /** Checks conditions that must all hold. */
  Typed conditions(List<Term> terms, Env env) {
    if (terms.isEmpty()) {
      return Typed.TRUE;
    } else if (terms.size() == 1) {
      return whole(terms.get(0), env);
    }
    List<Typed> operands = new ArrayList<>(terms.size());
    for (Term term : terms) {
      operands.add(whole(term, env));
    }
    return Typed.anyError(operands) ? Typed.ERROR : connect(true, operands);
  }

  /** Checks a condition that is no operand of another. */
  Typed whole(Term term, Env env) {
    return truthValue(checker.singleValues.check(term, env, DataType.BOOL), term, env);
  }

  private Typed condition(Term term, Env env) {
    return truthValue(checker.expressions.check(term, env), term, env);
  }

  private Typed truthValue(Typed typed, Term term, Env env) {
    if (typed.isError() || typed.type().is(Shape.BOOL)) {
      return typed;
    }
    return checker.invalid(
        term.start(), env.scope(), "a condition is needed here, but this has type " + typed.type());
  }

  Typed not(Term term, Env env) {
    Typed operand = condition(term.part(0), env);
    if (operand.known() != null) {
      return Typed.truth(!(Boolean) operand.value());
    }
    return operand.flat() == null
        ? operand
        : Typed.node(DataType.BOOL, new Expr.Not(operand.expr()), List.of(operand));
  }

  Typed junction(Term term, Env env, DataType hint) {
    List<Term> spine = Expressions.spine(term, term.op(), term.op());
    Typed first = checker.expressions.check(spine.get(0).part(0), env, hint);
    if (first.type().is(Shape.SET)) {
      for (Term step : spine) {
        Typed next = checker.expressions.check(step.part(1), env, first.type());
        first =
            first.isError() || next.isError()
                ? Typed.ERROR
                : new Containers(checker, env).apply(step.op(), step, first, next);
      }
      return first;
    }
    List<Typed> operands = new ArrayList<>(spine.size() + 1);
    operands.add(truthValue(first, spine.get(0).part(0), env));
    for (Term step : spine) {
      operands.add(condition(step.part(1), env));
    }
    return Typed.anyError(operands) ? Typed.ERROR : connect(term.op() == Op.AND, operands);
  }

  /** Returns the conjunction or disjunction, in which none of the same kind is an operand. */
  static Typed connect(boolean and, List<Typed> operands) {
    List<Typed> open = new ArrayList<>(operands.size());
    List<Expr> flat = new ArrayList<>(operands.size());
    for (Typed operand : operands) {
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
      return open.isEmpty() ? Typed.truth(and) : open.get(0);
    }
    List<Expr> all = List.copyOf(flat);
    return Typed.node(DataType.BOOL, and ? new Expr.And(all) : new Expr.Or(all), open);
  }

  Typed compare(Op op, Term term, Env env, Typed left, Typed right) {
    List<Typed> operands = List.of(left, right);
    DataType a = left.type();
    DataType b = right.type();
    boolean applies =
        switch (op) {
          case IMPLIES, IFF -> a.is(Shape.BOOL) && b.is(Shape.BOOL);
          case EQUAL, UNEQUAL -> a.takes(b, DataType.Fit.ANY_RANGE) && a.hasEquality();
          default -> a.isNumber() && b.isNumber();
        };
    if (!applies) {
      return checker.expressions.misapplied(op.symbol(), term, env, operands);
    } else if (op == Op.IMPLIES && Boolean.FALSE.equals(left.known())) {
      return Typed.TRUE;
    } else if (Typed.allKnown(operands)) {
      checker.work(Values.size(left.value(), Limits.VALUE_SIZE.most()) - 1, term);
      return Typed.truth(holds(op, left, right));
    } else if (left.flat() == null || right.flat() == null) {
      String what = "comparing a variable with a value of type " + (a.isFlat() ? b : a);
      return Typed.refused(DataType.BOOL, term, env, what, operands);
    }
    return Typed.node(
        DataType.BOOL, new Expr.Binary(operator(op), left.expr(), right.expr()), operands);
  }

  private static boolean holds(Op op, Typed left, Typed right) {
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
