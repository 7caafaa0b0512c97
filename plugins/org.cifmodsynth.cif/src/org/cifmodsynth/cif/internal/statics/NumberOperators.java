package org.cifmodsynth.cif.internal.statics;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.flat.Interval;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.model.Expr;

/** The operators on numbers, with the ranges of their results. */
record NumberOperators(Evaluator evaluator, ExprContext env) {
  /** A longer sum becomes a balanced tree, so that nothing has to recurse along it. */
  private static final int LONGEST_PLAIN_SUM = 256;

  CheckedExpr sign(WrittenTerm term, DataType hint) {
    CheckedExpr operand = evaluator.expressions().check(term.part(0), env, hint);
    if (operand.isError()) {
      return operand;
    } else if (!operand.type().isNumber()) {
      return evaluator.expressions().misapplied(term.op().symbol(), term, env, List.of(operand));
    }
    return term.op() == Op.POSITIVE ? operand : negate(term, operand);
  }

  CheckedExpr negate(WrittenTerm term, CheckedExpr operand) {
    DataType type = operand.type();
    if (type.is(Shape.REAL)) {
      return operand.known() == null ? operand : real(term, -operand.real());
    }
    type = type.ranged ? range(term, -(long) type.upper, -(long) type.lower) : type;
    if (type == DataType.ERROR) {
      return CheckedExpr.ERROR;
    } else if (operand.known() != null) {
      return integer(term, type, -(long) operand.integer());
    }
    return operand.flat() == null
        ? operand.as(type)
        : CheckedExpr.node(type, new Expr.Negate(operand.expr()), List.of(operand));
  }

  CheckedExpr sum(WrittenTerm term, DataType hint) {
    List<WrittenTerm> spine = ExprEvaluator.spine(term, Op.ADD, Op.SUBTRACT);
    List<CheckedExpr> operands = new ArrayList<>(spine.size() + 1);
    operands.add(evaluator.expressions().check(spine.get(0).part(0), env, hint));
    boolean integers = operands.get(0).type().is(Shape.INT);
    for (WrittenTerm step : spine) {
      DataType first = operands.get(0).type();
      CheckedExpr operand =
          evaluator.expressions().check(step.part(1), env, first.isNumber() ? hint : first);
      operands.add(operand);
      integers &= operand.type().is(Shape.INT);
    }
    if (integers && spine.size() > LONGEST_PLAIN_SUM) {
      return balanced(spine, operands, 0, operands.size());
    }
    CheckedExpr sum = operands.get(0);
    for (int i = 0; i < spine.size(); i++) {
      sum = apply(spine.get(i).op(), spine.get(i), sum, operands.get(i + 1));
    }
    return sum;
  }

  /** Sums a run of operands, with signs relative to that of the first. */
  private CheckedExpr balanced(
      List<WrittenTerm> spine, List<CheckedExpr> operands, int from, int to) {
    if (to - from == 1) {
      return operands.get(from);
    }
    int middle = (from + to) >>> 1;
    WrittenTerm step = spine.get(middle - 1);
    Op first = from == 0 ? Op.ADD : spine.get(from - 1).op();
    CheckedExpr left = balanced(spine, operands, from, middle);
    return apply(
        first == step.op() ? Op.ADD : Op.SUBTRACT,
        step,
        left,
        balanced(spine, operands, middle, to));
  }

  CheckedExpr apply(Op op, WrittenTerm term, CheckedExpr left, CheckedExpr right) {
    List<CheckedExpr> operands = List.of(left, right);
    boolean whole = op == Op.DIV || op == Op.MOD;
    if (CheckedExpr.anyError(operands)) {
      return CheckedExpr.ERROR;
    } else if (left.type().is(Shape.INT) && right.type().is(Shape.INT) && op != Op.DIVIDE) {
      return onIntegers(op, term, left, right);
    } else if (whole || !left.type().isNumber() || !right.type().isNumber()) {
      return new ContainerOperators(evaluator, env).apply(op, term, left, right);
    } else if (!CheckedExpr.allKnown(operands)) {
      String what =
          op == Op.DIVIDE
              ? "\"/\" on variables; \"div\" divides integers"
              : "real arithmetic on variables";
      return CheckedExpr.refused(DataType.REAL, term, env, what, operands);
    }
    double a = left.real();
    double b = right.real();
    return switch (op) {
      case ADD -> real(term, a + b);
      case SUBTRACT -> real(term, a - b);
      case MULTIPLY -> real(term, a * b);
      default ->
          b == 0
              ? CheckedExpr.failed(DataType.REAL, term, env, "it divides by zero")
              : real(term, a / b);
    };
  }

  private CheckedExpr onIntegers(Op op, WrittenTerm term, CheckedExpr left, CheckedExpr right) {
    boolean divides = op == Op.DIV || op == Op.MOD;
    DataType by = right.type();
    if (divides && by.lower == 0 && by.upper == 0 && left.type().ranged) {
      return evaluator.invalid(term.at(), env.scope(), "this divides by zero");
    }
    DataType type =
        left.type().ranged && by.ranged ? result(op, term, left.type(), by) : DataType.INT;
    if (type == DataType.ERROR) {
      return CheckedExpr.ERROR;
    }
    CheckedExpr blocked = CheckedExpr.blocked(type, List.of(left, right));
    if (blocked != null) {
      return blocked;
    }
    CheckedExpr second = divides && by.lower == by.upper ? CheckedExpr.integer(by.lower) : right;
    if (divides && second.known() != null && second.integer() == 0) {
      return CheckedExpr.failed(type, term, env, "it divides by zero");
    } else if (left.known() != null && second.known() != null) {
      return integer(
          term,
          type,
          Interval.compute(BooleanOperators.operator(op), left.integer(), second.integer()));
    } else if (divides && (second.known() == null || second.integer() < 0)) {
      return CheckedExpr.refused(
          type, term, env, "\"" + op.symbol() + "\" by anything but a positive constant");
    }
    return CheckedExpr.node(
        type,
        new Expr.Binary(BooleanOperators.operator(op), left.expr(), second.expr()),
        List.of(left, second));
  }

  private DataType result(Op op, WrittenTerm term, DataType left, DataType right) {
    Interval result =
        new Interval(left.lower, left.upper)
            .apply(BooleanOperators.operator(op), new Interval(right.lower, right.upper));
    return range(term, result.least(), result.most());
  }

  DataType range(WrittenTerm term, long least, long most) {
    if (least < Integer.MIN_VALUE || most > Integer.MAX_VALUE) {
      return evaluator
          .invalid(term.at(), env.scope(), "the result of this may not fit in 32 bits")
          .type();
    }
    return DataType.range((int) least, (int) most);
  }

  CheckedExpr integer(WrittenTerm term, DataType type, long value) {
    return value == (int) value
        ? CheckedExpr.known(type, (int) value)
        : CheckedExpr.failed(type, term, env, "the result does not fit in 32 bits");
  }

  CheckedExpr real(WrittenTerm term, double value) {
    if (!Double.isFinite(value)) {
      return CheckedExpr.failed(
          DataType.REAL,
          term,
          env,
          Double.isNaN(value) ? "it is undefined" : "the result is infinite");
    }
    // CIF has no negative zero.
    return CheckedExpr.known(DataType.REAL, value == 0 ? 0.0 : value);
  }
}
