package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.oracle.OracleEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict on the supervisor of another engine. */
class OtherEngineTest {
  @ParameterizedTest
  @CsvSource({
    "free/layers, UNRESTRICTED",
    "stand-alone/partner-is-outside, RESTRICTED",
    "meaning/only-an-initial-state-removed, RESTRICTED",
    "free/no-marked-state, EMPTY"
  })
  void aSupervisorRestrictsIfItRemovesAState(String name, Verdict verdict) {
    Model model = Cif.read(Path.of("models", name + ".cif")).model();
    Synthesizer whole = new Synthesizer().withReduction(Reduction.NONE);
    assertEquals(verdict, whole.withEngine(new OracleEngine()).synthesize(model).verdict());
  }
}
