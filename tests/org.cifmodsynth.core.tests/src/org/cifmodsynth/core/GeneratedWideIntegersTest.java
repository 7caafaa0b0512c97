package org.cifmodsynth.core;

import org.cifmodsynth.core.generator.Shrinker;
import org.cifmodsynth.core.generator.WideIntegers;
import org.cifmodsynth.core.oracle.Judge;
import org.junit.jupiter.api.Test;

/** The product agrees with the oracle where the bits of integers are interleaved. */
class GeneratedWideIntegersTest {
  @Test
  void everyReductionGivesTheOraclesControlledSystem() {
    for (int seed = 0; seed < 400; seed++) {
      Shrinker.check(
          "seed " + seed,
          WideIntegers.text(seed),
          model -> Agreement.ofReductions(new Judge(model)));
    }
  }

  @Test
  void theStandAloneProblemsGiveTheSame() {
    for (int seed = 400; seed < 500; seed++) {
      Shrinker.check(
          "seed " + seed, WideIntegers.text(seed), model -> Agreement.ofEngines(new Judge(model)));
    }
  }
}
