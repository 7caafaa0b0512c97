package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.check.DataType.Shape;
import org.cifmodsynth.cif.internal.flat.Interval;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.model.Expr;

/** The operators on numbers, with the ranges of their results. */
record Arithmetic(Checker checker, Env env) {
  /** A longer sum becomes a balanced tree, so that nothing has to recurse along it. */
  private static final int LONGEST_PLAIN_SUM = 256;

  Typed sign(Term term, DataType hint) {
    Typed operand = checker.expressions.check(term.part(0), env, hint);
    if (operand.isError()) {
      return operand;
    } else if (!operand.type().isNumber()) {
      return checker.expressions.misapplied(term.op().symbol(), term, env, List.of(operand));
    }
    return term.op() == Op.POSITIVE ? operand : negate(term, operand);
  }

  Typed negate(Term term, Typed operand) {
    DataType type = operand.type();
    if (type.is(Shape.REAL)) {
      return operand.known() == null ? operand : real(term, -operand.real());
    }
    type = type.ranged ? range(term, -(long) type.upper, -(long) type.lower) : type;
    if (type == DataType.ERROR) {
      return Typed.ERROR;
    } else if (operand.known() != null) {
      return integer(term, type, -(long) operand.integer());
    }
    return operand.flat() == null
        ? operand.as(type)
        : Typed.node(type, new Expr.Negate(operand.expr()), List.of(operand));
  }

  Typed sum(Term term, DataType hint) {
    List<Term> spine = Expressions.spine(term, Op.ADD, Op.SUBTRACT);
    List<Typed> operands = new ArrayList<>(spine.size() + 1);
    operands.add(checker.expressions.check(spine.get(0).part(0), env, hint));
    boolean integers = operands.get(0).type().is(Shape.INT);
    for (Term step : spine) {
      DataType first = operands.get(0).type();
      Typed operand = checker.expressions.check(step.part(1), env, first.isNumber() ? hint : first);
      operands.add(operand);
      integers &= operand.type().is(Shape.INT);
    }
    if (integers && spine.size() > LONGEST_PLAIN_SUM) {
      return balanced(spine, operands, 0, operands.size());
    }
    Typed sum = operands.get(0);
    for (int i = 0; i < spine.size(); i++) {
      sum = apply(spine.get(i).op(), spine.get(i), sum, operands.get(i + 1));
    }
    return sum;
  }

  /** Sums a run of operands, with signs relative to that of the first. */
  private Typed balanced(List<Term> spine, List<Typed> operands, int from, int to) {
    if (to - from == 1) {
      return operands.get(from);
    }
    int middle = (from + to) >>> 1;
    Term step = spine.get(middle - 1);
    Op first = from == 0 ? Op.ADD : spine.get(from - 1).op();
    Typed left = balanced(spine, operands, from, middle);
    return apply(
        first == step.op() ? Op.ADD : Op.SUBTRACT,
        step,
        left,
        balanced(spine, operands, middle, to));
  }

  Typed apply(Op op, Term term, Typed left, Typed right) {
    List<Typed> operands = List.of(left, right);
    boolean whole = op == Op.DIV || op == Op.MOD;
    if (Typed.anyError(operands)) {
      return Typed.ERROR;
    } else if (left.type().is(Shape.INT) && right.type().is(Shape.INT) && op != Op.DIVIDE) {
      return onIntegers(op, term, left, right);
    } else if (whole || !left.type().isNumber() || !right.type().isNumber()) {
      return new Containers(checker, env).apply(op, term, left, right);
    } else if (!Typed.allKnown(operands)) {
      String what =
          op == Op.DIVIDE
              ? "\"/\" on variables; \"div\" divides integers"
              : "real arithmetic on variables";
      return Typed.refused(DataType.REAL, term, env, what, operands);
    }
    double a = left.real();
    double b = right.real();
    return switch (op) {
      case ADD -> real(term, a + b);
      case SUBTRACT -> real(term, a - b);
      case MULTIPLY -> real(term, a * b);
      default ->
          b == 0 ? Typed.failed(DataType.REAL, term, env, "it divides by zero") : real(term, a / b);
    };
  }

  private Typed onIntegers(Op op, Term term, Typed left, Typed right) {
    boolean divides = op == Op.DIV || op == Op.MOD;
    DataType by = right.type();
    if (divides && by.lower == 0 && by.upper == 0 && left.type().ranged) {
      return checker.invalid(term.at(), env.scope(), "this divides by zero");
    }
    DataType type =
        left.type().ranged && by.ranged ? result(op, term, left.type(), by) : DataType.INT;
    if (type == DataType.ERROR) {
      return Typed.ERROR;
    }
    Typed blocked = Typed.blocked(type, List.of(left, right));
    if (blocked != null) {
      return blocked;
    }
    Typed second = divides && by.lower == by.upper ? Typed.integer(by.lower) : right;
    if (divides && second.known() != null && second.integer() == 0) {
      return Typed.failed(type, term, env, "it divides by zero");
    } else if (left.known() != null && second.known() != null) {
      return integer(
          term, type, Interval.compute(Logic.operator(op), left.integer(), second.integer()));
    } else if (divides && (second.known() == null || second.integer() < 0)) {
      return Typed.refused(
          type, term, env, "\"" + op.symbol() + "\" by anything but a positive constant");
    }
    return Typed.node(
        type,
        new Expr.Binary(Logic.operator(op), left.expr(), second.expr()),
        List.of(left, second));
  }

  private DataType result(Op op, Term term, DataType left, DataType right) {
    Interval result =
        new Interval(left.lower, left.upper)
            .apply(Logic.operator(op), new Interval(right.lower, right.upper));
    return range(term, result.least(), result.most());
  }

  DataType range(Term term, long least, long most) {
    if (least < Integer.MIN_VALUE || most > Integer.MAX_VALUE) {
      return checker
          .invalid(term.at(), env.scope(), "the result of this may not fit in 32 bits")
          .type();
    }
    return DataType.range((int) least, (int) most);
  }

  Typed integer(Term term, DataType type, long value) {
    return value == (int) value
        ? Typed.known(type, (int) value)
        : Typed.failed(type, term, env, "the result does not fit in 32 bits");
  }

  Typed real(Term term, double value) {
    if (!Double.isFinite(value)) {
      return Typed.failed(
          DataType.REAL,
          term,
          env,
          Double.isNaN(value) ? "it is undefined" : "the result is infinite");
    }
    // CIF has no negative zero.
    return Typed.known(DataType.REAL, value == 0 ? 0.0 : value);
  }
}
