package org.cifmodsynth.cif.internal.flat;

import org.cifmodsynth.cif.model.Expr;

/**
 * The values that CIF's type checker allows for an integer expression. The reader refuses by them,
 * and the printer must foresee them.
 */
public record Interval(long least, long most) {
  /**
   * Returns the interval of a sum, difference, product, quotient or remainder. A divisor is not
   * just zero.
   */
  public Interval apply(Expr.Operator operator, Interval right) {
    if (operator == Expr.Operator.MOD) {
      long largest = Math.max(Math.abs(right.least), Math.abs(right.most)) - 1;
      return new Interval(least < 0 ? -largest : 0, most >= 0 ? largest : 0);
    }
    long lower = Long.MAX_VALUE;
    long upper = Long.MIN_VALUE;
    for (long a : new long[] {least, most}) {
      for (long b : new long[] {right.least, right.most, -1, 1}) {
        if (b >= right.least && b <= right.most && (b != 0 || operator != Expr.Operator.DIV)) {
          lower = Math.min(lower, compute(operator, a, b));
          upper = Math.max(upper, compute(operator, a, b));
        }
      }
    }
    return new Interval(lower, upper);
  }

  /** Applies an arithmetic operator to two values of 32 bits. */
  public static long compute(Expr.Operator operator, long a, long b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIV -> a / b;
      case MOD -> a % b;
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  /** Tells whether both ends fit in 32 bits. */
  public boolean fitsInt() {
    return least == (int) least && most == (int) most;
  }
}
