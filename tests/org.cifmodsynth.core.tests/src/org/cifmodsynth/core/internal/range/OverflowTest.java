package org.cifmodsynth.core.internal.range;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.oracle.Move;
import org.cifmodsynth.core.oracle.Oracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command is silent about a system that can assign out of range when it runs. */
class OverflowTest {
  private static final Synthesizer SERIAL = new Synthesizer().withThreads(1).withCount(true);

  private static final String CRATES =
      """
      plant Belt:
        uncontrollable arrive; controllable take;
        disc int[0..5] crates = 0;
        location: initial; marked;
          edge take when crates > 0 do crates := crates - 1;
          edge arrive do crates := crates + 1;
      end
      """;

  @ParameterizedTest
  @EnumSource(Reduction.class)
  void anOverflowThatAPlantInvariantHidesIsNamedAtItsEdge(Reduction reduction) {
    Synthesizer synthesizer = SERIAL.withReduction(reduction);
    Model model = parse(CRATES + "plant invariant Belt.crates <= 5;");
    Synthesis result = synthesizer.synthesize(model);
    assertEquals(6, result.states().orElseThrow().intValue());
    assertEquals(List.of(6), lines(result.warnings()));
    assertEquals(List.of(6), lines(synthesizer.check(model).warnings()));
    assertEquals(List.of(6), lines(synthesizer.verify(model).warnings()));
    assertEquals(1, lines(synthesizer.verify(written(result)).warnings()).size());
  }

  @Test
  void oneThatIsNeverReachedIsNot() {
    Model model = parse(CRATES + "plant invariant Belt.crates <= 4 or Belt.crates > 5;");
    assertEquals(List.of(), lines(SERIAL.synthesize(model).warnings()));
    assertEquals(List.of(), lines(SERIAL.check(model).warnings()));
    assertEquals(List.of(), lines(SERIAL.verify(model).warnings()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        plant Dial: controllable turn, other; disc int[0..7] at = 0; location: initial; marked;
          edge turn, other do at := at + 2;
          edge turn when at >= 6 do at := at - 6;
        end""",
        """
        plant Dial: controllable turn; disc int[0..7] at = 0; disc bool up = true; location: initial; marked;
          edge turn do if up: at := at + 1 else at := at - 1 end;
          edge turn when up and at = 7 or not up and at = 0 do up := not up;
        end""",
        """
        controllable int[1..2] put;
        plant Source: location: initial; marked; edge put!2; end
        plant Bin: disc int[0..3] n = 0; location: initial; marked; edge put? do n := n + ?; end
        plant Spill: location: initial; marked; edge put? when Bin.n >= 2; end""",
        """
        controllable int[1..2] put; plant Small: location: initial; marked; edge put!1 when Bin.n = 2; end
        plant Large: location: initial; marked; edge put!2; end
        plant Bin: disc int[0..3] n = 0; location: initial; marked; edge put? do n := n + ?; end"""
      })
  void anEdgeThatOverflowsBesideOneThatDoesNotGetsAGuard(String text) {
    Model model = parse(text);
    assertTrue(overflows(Oracle.of(model)));
    assertTrue(lines(SERIAL.check(model).warnings()).contains(2));
    assertFalse(lines(SERIAL.verify(model).warnings()).isEmpty());
    for (Reduction reduction : Reduction.values()) {
      Synthesis result = SERIAL.withReduction(reduction).synthesize(model);
      assertEquals(List.of(2), lines(result.warnings()));
      assertFalse(overflows(agreeing(model, result)));
      assertEquals(List.of(), SERIAL.verify(written(result)).warnings());
    }
  }

  @Test
  void aWrittenSystemOverflowsOnlyWithAWarningOfAnUncontrollableEvent() {
    Random random = new Random(14);
    int warned = 0;
    int narrowed = 0;
    for (int round = 0; round < 600; round++) {
      String text = counters(random);
      Model model;
      Synthesis result;
      try {
        model = parse(text);
        result = SERIAL.withReduction(Reduction.values()[round % 3]).synthesize(model);
      } catch (ModelException e) {
        assertTrue(e.getMessage().contains("nondeterminism"), e.getMessage());
        continue;
      }
      if (result.controlledSystem().isPresent()) {
        boolean overflows = overflows(agreeing(model, result));
        assertEquals(overflows, says(result.warnings(), "uncontrollable event"), text);
        assertEquals(overflows, says(SERIAL.verify(written(result)).warnings(), "range"), text);
        assertTrue(!overflows || says(SERIAL.check(model).warnings(), "range"), text);
        warned += overflows ? 1 : 0;
        narrowed += says(result.warnings(), "another edge") ? 1 : 0;
      }
    }
    assertTrue(warned >= 10 && narrowed >= 10, warned + " and " + narrowed);
  }

  /** Two counters whose edges may leave the range, overlap, be monitored or be held back. */
  private static String counters(Random random) {
    StringBuilder text = new StringBuilder("controllable c; uncontrollable u;\n");
    for (String name : List.of("A", "B")) {
      int most = 2 + random.nextInt(4);
      String step = "x := x + " + (1 + random.nextInt(2));
      text.append("plant %s: disc int[0..%d] x = 0;".formatted(name, most))
          .append(random.nextInt(5) == 0 ? " monitor c;" : "")
          .append(" location: initial; marked;\n edge c do " + step + ";\n");
      if (random.nextBoolean()) {
        text.append(" edge c when x >= %d do x := 0;\n".formatted(most - random.nextInt(2)));
      }
      if (random.nextInt(3) == 0) {
        text.append(" edge u when x >= %d do x := x + 1;\n".formatted(random.nextInt(most + 1)));
      }
      text.append("end\n");
      if (random.nextBoolean()) {
        text.append("plant invariant %s.x <= %d;\n".formatted(name, most - random.nextInt(2)));
      }
    }
    return text.toString();
  }

  /** Returns the oracle of the written system, which must behave as the model's supervisor. */
  private static Oracle agreeing(Model model, Synthesis result) {
    Oracle expected = Oracle.of(model);
    Oracle actual = Oracle.of(written(result));
    assertEquals(expected.controlled().states().size(), actual.composition().states().size());
    assertEquals(
        expected.controlled().transitions().size(), actual.composition().transitions().size());
    return actual;
  }

  private static boolean overflows(Oracle oracle) {
    return oracle.composition().states().stream()
        .flatMap(state -> oracle.moves(state).stream())
        .anyMatch(
            move ->
                move.range() != Move.Range.INSIDE
                    && move.plantEnables()
                    && move.requirementsEnable());
  }

  /** An overflow that the supervisor prevents can be named too, as why an event never occurs. */
  private static boolean isOfRunTime(Diagnostic warning) {
    return warning.message().contains("out of its range")
        && warning.message().contains("simulator");
  }

  private static boolean says(List<Diagnostic> warnings, String words) {
    return warnings.stream()
        .filter(OverflowTest::isOfRunTime)
        .anyMatch(warning -> warning.message().contains(words));
  }

  private static List<Integer> lines(List<Diagnostic> warnings) {
    return warnings.stream()
        .filter(OverflowTest::isOfRunTime)
        .map(warning -> warning.position().line())
        .toList();
  }

  private static Model written(Synthesis result) {
    return parse(Cif.print(result.controlledSystem().orElseThrow()));
  }

  private static Model parse(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
  }
}
