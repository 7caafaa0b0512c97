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

/** The product agrees with the oracle on generated models. A failure shows a shrunk model. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class GeneratedModelsTest {
  @Provide
  Arbitrary<Integer> seeds() {
    return Arbitraries.randomValue(random -> random.nextInt(Integer.MAX_VALUE));
  }

  @Property(tries = 700, seed = "1")
  void everyReductionGivesTheOraclesControlledSystem(@ForAll("seeds") int seed) {
    Shrinker.check(seed, model -> Agreement.ofReductions(new Judge(model)));
  }

  @Property(tries = 700, seed = "2")
  void noSynthesisNeededIsNeverSaidOfAModelThatNeedsIt(@ForAll("seeds") int seed) {
    Shrinker.check(seed, model -> Agreement.withoutCounting(new Judge(model), model));
  }

  @Property(tries = 300, seed = "3")
  void anEngineThatReadsOnlyTheStandAloneProblemsGivesTheSame(@ForAll("seeds") int seed) {
    Shrinker.check(seed, model -> Agreement.ofEngines(new Judge(model)));
  }

  @Property(tries = 300, seed = "4")
  void aTinyBudgetChangesNoBehaviour(@ForAll("seeds") int seed) {
    Shrinker.check(seed, model -> Agreement.ofBudgets(new Judge(model), model));
  }

  @Property(tries = 150, seed = "5")
  void theBytesDoNotDependOnTheNumberOfThreads(@ForAll("seeds") int seed) {
    Shrinker.check(seed, Agreement::ofThreads);
  }
}
