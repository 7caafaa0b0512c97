package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.generator.Interlocks;
import org.cifmodsynth.core.generator.Shrinker;
import org.cifmodsynth.core.generator.WideIntegers;
import org.cifmodsynth.core.oracle.Judge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The long run: {@code -Dsoak=FIRST-LAST} holds those seeds' models against the oracle. */
class SoakTest {
  private static final int MAX_FAILURES = 10;
  private static final int TURNS = 4;

  @Test
  @EnabledIfSystemProperty(named = "soak", matches = "\\d+-\\d+")
  void noModelDisagrees() {
    String[] range = System.getProperty("soak").split("-");
    Census census = new Census();
    List<Long> failed = new ArrayList<>();
    long last = Long.parseLong(range[1]);
    for (long seed = Long.parseLong(range[0]);
        seed <= last && failed.size() < MAX_FAILURES;
        seed++) {
      int turn = (int) (seed % TURNS);
      try {
        Shrinker.check(seed, model -> check(model, turn, census));
        Shrinker.checkWithGoals(seed, model -> check(model, turn, new Census()));
        Shrinker.check(
            "interlocks " + seed, Interlocks.text(seed), model -> check(model, turn, new Census()));
        Shrinker.check(
            "wide integers " + seed,
            WideIntegers.text(seed),
            model -> check(model, turn, new Census()));
      } catch (AssertionError e) {
        failed.add(seed);
        System.out.println(e.getMessage());
      }
      if (seed % 5000 == 0) {
        System.out.println("seed " + seed + ", failed: " + failed);
      }
    }
    System.out.print(census);
    assertEquals(List.of(), failed, "seeds that disagree");
  }

  /** Every model gets all reductions, and one of the costlier checks in turn. */
  private static void check(Model model, int turn, Census census) {
    Judge judge = new Judge(model);
    Agreement.ofReductions(judge);
    census.add(model, judge.oracle(), judge.judge(new Synthesizer().withThreads(1).check(model)));
    switch (turn) {
      case 0 -> Agreement.ofEngines(judge);
      case 1 -> Agreement.ofBudgets(judge, model);
      case 2 -> Agreement.ofThreads(model);
      default -> Agreement.withoutCounting(judge, model);
    }
  }
}
