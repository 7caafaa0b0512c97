package org.cifmodsynth.core.internal.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.oracle.Judge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A range far from zero takes few bits, and still overflows where it does in cifdatasynth. */
class FarRangesTest {
  /** Some lie at the end of cifdatasynth's bits, where one more does not fit, and some do not. */
  private static final int[] LOWERS = {5, 12, 13, 29, 30, 1000, 1021, -3, -8, -16, -19, -1000};

  private static Model parse(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model();
  }

  @ParameterizedTest
  @CsvSource({
    "40000, x * y != 1600000000",
    "32767, x * y > 1073741824",
    "-40002, x * y != 1600000000",
    "2000000000, x div 1000003 = y div 1000003",
    "2147483645, x mod 999983 != y mod 999979",
    "-2147483647, x div 65521 <= y div 65519",
    "1000000, x * 2000 - y * 1999 > 1000000"
  })
  void theCostFollowsTheSizeOfARange(int lower, String guard) {
    String range = "int[" + lower + ".." + (lower + 2) + "]";
    Model model =
        parse(
            ("plant P: controllable c; disc %s x in any; disc %s y in any;"
                    + "location: initial; marked; edge c when %s do x := y; end")
                .formatted(range, range, guard));
    AtomicInteger ticks = new AtomicInteger();

    BigInteger states =
        new Synthesizer()
            .withCount(true)
            .withMonitor(() -> assertTrue(ticks.incrementAndGet() < 200, "too costly"))
            .synthesize(model)
            .states()
            .orElseThrow();

    assertEquals(BigInteger.valueOf(9), states);
  }

  @Test
  void stepsOutOfTheRangeCountAsTheOracleSays() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      int x = LOWERS[random.nextInt(LOWERS.length)];
      int y = LOWERS[random.nextInt(LOWERS.length)];
      List<String> invariants =
          List.of(
              "true",
              "P.v <= " + (x + 2),
              "P.v >= " + x,
              "P.v != " + (x + 3),
              "P.v + Q.v <= " + (x + y + 4),
              "P.v - Q.v != " + (x - y + 2),
              "P.v >= " + x + " and Q.v <= " + (y + 2));
      String text =
          "controllable c, d; uncontrollable u;"
              + counter("P", x, "c", random)
              + counter("Q", y, "d", random)
              + "plant invariant "
              + invariants.get(random.nextInt(invariants.size()))
              + ";";
      try {
        new Judge(parse(text))
            .synthesize(
                new Synthesizer()
                    .withReduction(round % 2 == 0 ? Reduction.NONE : Reduction.LAYERED));
      } catch (AssertionError e) {
        throw new AssertionError(text, e);
      }
    }
  }

  /** It moves by its own event, and by a shared one that it takes in only some of its values. */
  private static String counter(String name, int lower, String own, Random random) {
    StringBuilder text =
        new StringBuilder(
            "plant %s: disc int[%d..%d] v = %d; location: initial; marked;"
                .formatted(name, lower, lower + 2, lower + 1));
    text.append("edge %s do v := v + %d;".formatted(own, random.nextBoolean() ? 1 : -1));
    for (int edge = random.nextInt(2); edge < 2; edge++) {
      text.append(
          "edge u when v = %d do v := v + %d;"
              .formatted(lower + random.nextInt(3), random.nextInt(5) - 2));
    }
    return text + "end ";
  }
}
