package org.cifmodsynth.core;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cifmodsynth.core.generator.Shrinker;
import org.cifmodsynth.core.oracle.Judge;

/** The product agrees with the oracle on generated models with reachability requirements. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class GeneratedGoalsTest {
  @Provide
  Arbitrary<Integer> seeds() {
    return Arbitraries.randomValue(random -> random.nextInt(Integer.MAX_VALUE));
  }

  @Property(tries = 900, seed = "11")
  void everyReductionGivesTheOraclesControlledSystem(@ForAll("seeds") int seed) {
    Shrinker.checkWithGoals(seed, model -> Agreement.ofReductions(new Judge(model)));
  }

  @Property(tries = 300, seed = "12")
  void theStandAloneProblemsKeepTheirGoals(@ForAll("seeds") int seed) {
    Shrinker.checkWithGoals(seed, model -> Agreement.ofEngines(new Judge(model)));
  }

  @Property(tries = 200, seed = "13")
  void aTinyBudgetDropsNoGoal(@ForAll("seeds") int seed) {
    Shrinker.checkWithGoals(seed, model -> Agreement.ofBudgets(new Judge(model), model));
  }
}
