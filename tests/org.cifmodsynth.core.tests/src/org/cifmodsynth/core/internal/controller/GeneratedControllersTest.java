package org.cifmodsynth.core.internal.controller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.ControllerChecker;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.generator.Shrinker;

/** Holds each verdict, bound and counterexample of the checker to the oracle. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class GeneratedControllersTest {
  private static final ControllerChecker CHECKER = new ControllerChecker().withThreads(1);

  /** From none at all to where some questions are answered and others are not. */
  private static final long[] SMALL_BUDGETS = {0, 1, 10_000, 20_000, 40_000, 100_000};

  @Provide
  Arbitrary<Integer> seeds() {
    return Arbitraries.randomValue(random -> random.nextInt(Integer.MAX_VALUE));
  }

  private static void reactive(int seed, Consumer<Model> check) {
    Shrinker.check("reactive seed " + seed, ReactiveModels.text(seed), check);
  }

  private static void underEachReduction(Model model) {
    for (Reduction reduction : Reduction.values()) {
      ControllerCheck result = CHECKER.withReduction(reduction).check(model);
      if (result.controlledSystem().isPresent()) {
        new ControllerJudge(result.controlledSystem().get()).judge(result, true);
      } else {
        assertEquals(Verdict.EMPTY, result.synthesis().orElseThrow().verdict());
        assertEquals(Holds.NO, result.holds());
      }
    }
  }

  private static void underSmallBudgets(Model model) {
    ControllerJudge judge = new ControllerJudge(model);
    for (long budget : SMALL_BUDGETS) {
      judge.judge(CHECKER.withBudget(budget).check(model), false);
    }
  }

  /** Skips synthesis, so that bad states, blocking and ranges stay in. */
  private static Model asItStands(Model model) {
    String text = Cif.print(model).replaceAll("\\brequirement\\b", "supervisor");
    return Cif.parse(text, "supervised.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
  }

  @Property(tries = 400, seed = "1")
  void reactiveControllersAreDecidedExactly(@ForAll("seeds") int seed) {
    reactive(seed, GeneratedControllersTest::underEachReduction);
  }

  @Property(tries = 200, seed = "2")
  void synthesizedSystemsAreDecidedExactly(@ForAll("seeds") int seed) {
    Shrinker.check(seed, GeneratedControllersTest::underEachReduction);
  }

  @Property(tries = 200, seed = "3")
  void anySupervisorIsDecidedExactly(@ForAll("seeds") int seed) {
    Shrinker.check(seed, model -> underEachReduction(asItStands(model)));
  }

  @Property(tries = 200, seed = "4")
  void aSmallBudgetGivesNoWrongAnswer(@ForAll("seeds") int seed) {
    reactive(seed, GeneratedControllersTest::underSmallBudgets);
    Shrinker.check(seed, model -> underSmallBudgets(asItStands(model)));
  }

  @Example
  void theReactiveModelsHaveEachVerdictAndEachFault() {
    Map<String, Integer> counts = new TreeMap<>();
    for (int seed = 0; seed < 200; seed++) {
      Model model = Cif.parse(ReactiveModels.text(seed), "m.cif", ReadOptions.DEFAULT).model();
      List<Answer> answers = CHECKER.check(model).answers();
      for (int i = 0; i < answers.size(); i++) {
        counts.merge(i + " " + answers.get(i).holds(), 1, Integer::sum);
        answers.get(i).findings().forEach(f -> counts.merge(f.fault().name(), 1, Integer::sum));
      }
    }
    // Yes and no for four answers, confluence that does not apply, and four faults.
    assertEquals(13, counts.size(), counts::toString);
    assertTrue(Collections.min(counts.values()) >= 10, counts::toString);
  }
}
