package org.cifmodsynth.core.internal.symbolic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Integers as diagrams agree with Java's, for every value of small ranges. */
class EncodingTest {
  private static final int X = 1;
  private static final int Y = 2;
  private static final int[] BOTH = {X, Y};
  private static final int Y_LOWER = -5;
  private static final int Y_UPPER = 6;

  /** Has y above x, with their bits interleaved. */
  private static Encoding encoding(int lower, int upper) {
    String text =
        "plant P: location: initial; end input int[%d..%d] x; input int[%d..%d] y;"
            .formatted(lower, upper, Y_LOWER, Y_UPPER);
    ControlProblem problem =
        Lowering.lower(Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model(), Monitor.NONE);
    return new Encoding(problem, List.of(new int[] {Y, X}), new Work(Monitor.NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1", "0, 5", "0, 7", "0, 9", "1, 6", "2, 7", "-1, 0", "-4, 3", "-3, 4", "-9, -2", "0, 40"
  })
  void aRangeHasItsValuesAndEachIsPickedAsItIs(int lower, int upper) {
    Encoding encoding = encoding(lower, upper);
    assertEquals(
        BigInteger.valueOf(upper - lower + 1), encoding.count(encoding.range(X), new int[] {X}));
    assertArrayEquals(new int[] {Y, X}, encoding.inOrder(BOTH));
    for (int x = lower; x <= upper; x++) {
      for (int y = Y_LOWER; y <= Y_UPPER; y++) {
        int[] values = {x, y};
        assertArrayEquals(values, encoding.pick(encoding.state(BOTH, values), BOTH));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 5, 0, 7", "2, 8, 0, 15", "-1, 0, -1, 0", "-4, 3, -4, 3", "-3, 4, -8, 7"})
  void aValueFitsTheFewestBitsThatHoldTheRange(int lower, int upper, int least, int greatest) {
    Encoding encoding = encoding(lower, upper);
    for (int value = -40; value <= 40; value++) {
      assertEquals(
          least <= value && value <= greatest ? Bdd.TRUE : Bdd.FALSE,
          encoding.fits(X, BitVectors.constant(value)),
          "value " + value);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 9", "-8, 7", "-17, 3"})
  void arithmeticNeverOverflowsAndDividesTowardsZero(int lower, int upper) {
    Encoding encoding = encoding(lower, upper);
    Term x = Term.valueOf(X);
    Term y = Term.valueOf(Y);
    assertComputes(encoding, Term.of(Term.Op.ADD, x, y), (a, b) -> a + b);
    assertComputes(encoding, Term.of(Term.Op.SUBTRACT, x, y), (a, b) -> a - b);
    assertComputes(encoding, Term.of(Term.Op.MULTIPLY, x, y), (a, b) -> a * b);
    assertComputes(encoding, Term.of(Term.Op.EQUAL, x, y), (a, b) -> a == b ? 1 : 0);
    assertComputes(encoding, Term.of(Term.Op.IF, Term.of(Term.Op.LESS, x, y), x, y), Math::min);
    for (int divisor : new int[] {1, 2, 3, 7, 20}) {
      assertComputes(
          encoding, Term.of(Term.Op.DIV, x, Term.number(divisor)), (a, b) -> a / divisor);
      assertComputes(
          encoding, Term.of(Term.Op.MOD, x, Term.number(divisor)), (a, b) -> a % divisor);
    }
  }

  private static void assertComputes(Encoding encoding, Term term, IntBinaryOperator expected) {
    int[] bits = encoding.value(term);
    for (int x = encoding.describe(X).lower(); x <= encoding.describe(X).upper(); x++) {
      for (int y = Y_LOWER; y <= Y_UPPER; y++) {
        int state = encoding.state(BOTH, new int[] {x, y});
        int actual = 0;
        for (int bit = 0; bit < Integer.SIZE; bit++) {
          actual |= encoding.bdd().meets(state, BitVectors.bit(bits, bit)) ? 1 << bit : 0;
        }
        assertEquals(expected.applyAsInt(x, y), actual, term.op() + " of " + x + " and " + y);
      }
    }
  }
}
