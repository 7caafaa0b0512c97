package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.generator.ModelGenerator;
import org.cifmodsynth.core.oracle.Oracle;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties say something only of the rules that generated models reach. */
class GeneratorReachTest {
  private static final Census CENSUS = new Census();

  @BeforeAll
  static void takeCensus() {
    Synthesizer synthesizer = new Synthesizer().withThreads(1);
    for (int seed = 1; seed <= 900; seed++) {
      Model model = ModelGenerator.model(seed);
      CENSUS.add(model, Oracle.of(model), synthesizer.check(model));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "verdict EMPTY",
        "verdict RESTRICTED",
        "verdict UNRESTRICTED",
        "no synthesis needed",
        "several partial problems",
        "free blocks",
        "free blocks beside a problem",
        "settled blocks",
        "verified blocks",
        "cause CYCLE",
        "cause BAD_STATE",
        "cause BLOCKING",
        "cause CORRECTION",
        "paper CNMS",
        "paper RCNMS_ACYCLIC",
        "paper RCNMS_CYCLIC",
        "paper OTHER",
        "paper with several partial problems",
        "paper with a cycle that needs a supervisor",
        "breaks 2",
        "breaks 3.a",
        "breaks 3.b",
        "breaks 3.e",
        "breaks 3.f",
        "breaks 3.g",
        "several initial states",
        "initial states removed",
        "inputs",
        "channels",
        "monitors",
        "controllable OUTSIDE",
        "controllable OVERFLOW",
        "uncontrollable OUTSIDE",
        "uncontrollable OVERFLOW"
      })
  void severalModelsReach(String what) {
    assertTrue(CENSUS.models(what) >= 3, () -> "too few of " + what + " in\n" + CENSUS);
  }
}
