package org.cifmodsynth.cif.internal.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.cifmodsynth.cif.model.Expr.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IntervalTest {
  private static final int BOUND = 5;

  private static List<Interval> smallIntervals() {
    List<Interval> all = new ArrayList<>();
    for (int least = -BOUND; least <= BOUND; least++) {
      for (int most = least; most <= BOUND; most++) {
        all.add(new Interval(least, most));
      }
    }
    return all;
  }

  private static List<Interval> rightOperands(Operator operator) {
    return smallIntervals().stream()
        .filter(each -> !divides(operator) || !each.equals(new Interval(0, 0)))
        .toList();
  }

  private static boolean divides(Operator operator) {
    return operator == Operator.DIV || operator == Operator.MOD;
  }

  /** Returns the least and the greatest result, from every pair of values. */
  private static Interval byBruteForce(Interval left, Operator operator, Interval right) {
    LongSummaryStatistics results = new LongSummaryStatistics();
    for (long a = left.least(); a <= left.most(); a++) {
      for (long b = right.least(); b <= right.most(); b++) {
        if (b != 0 || !divides(operator)) {
          long result = exactly(BigInteger.valueOf(a), operator, BigInteger.valueOf(b));
          assertEquals(result, Interval.compute(operator, a, b), a + " " + operator + " " + b);
          results.accept(result);
        }
      }
    }
    return new Interval(results.getMin(), results.getMax());
  }

  private static long exactly(BigInteger a, Operator operator, BigInteger b) {
    BigInteger result =
        switch (operator) {
          case ADD -> a.add(b);
          case SUBTRACT -> a.subtract(b);
          case MULTIPLY -> a.multiply(b);
          case DIV -> a.divide(b);
          case MOD -> a.remainder(b);
          default -> throw new AssertionError(operator);
        };
    return result.longValueExact();
  }

  @ParameterizedTest
  @EnumSource(names = {"ADD", "SUBTRACT", "MULTIPLY", "DIV"})
  void endsAtTheLeastAndTheGreatestResult(Operator operator) {
    for (Interval left : smallIntervals()) {
      for (Interval right : rightOperands(operator)) {
        assertEquals(
            byBruteForce(left, operator, right), left.apply(operator, right), left + ", " + right);
      }
    }
  }

  @Test
  void holdsEveryRemainder() {
    for (Interval left : smallIntervals()) {
      for (Interval right : rightOperands(Operator.MOD)) {
        Interval reached = byBruteForce(left, Operator.MOD, right);
        Interval allowed = left.apply(Operator.MOD, right);
        assertTrue(
            allowed.least() <= reached.least() && reached.most() <= allowed.most(),
            left + " mod " + right + " gives " + allowed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 0, 6", "0, 0, 0, 6", "-2, -1, -6, 0", "-1, 0, -6, 6", "-90, 90, -6, 6"})
  void aRemainderTakesOnlyItsSignsFromTheDividend(int from, int to, int least, int most) {
    for (Interval divisor : List.of(new Interval(7, 7), new Interval(-7, 3))) {
      assertEquals(new Interval(least, most), new Interval(from, to).apply(Operator.MOD, divisor));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2147483646, ADD, 1, true",
    "2147483647, ADD, 1, false",
    "-2147483647, SUBTRACT, 1, true",
    "-2147483648, SUBTRACT, 1, false",
    "65536, MULTIPLY, 65536, false",
    "-2147483648, MULTIPLY, -2147483648, false",
    "-2147483648, DIV, -1, false",
    "-2147483648, MOD, -2147483648, true"
  })
  void seesAnOverflowAtEitherEnd(int end, Operator operator, int right, boolean fits) {
    Interval left = new Interval(Math.min(end, 0), Math.max(end, 0));
    assertEquals(fits, left.apply(operator, new Interval(right, right)).fitsInt());
  }
}
