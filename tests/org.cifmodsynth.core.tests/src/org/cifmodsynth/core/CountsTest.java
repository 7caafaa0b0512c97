package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Optional;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.api.Test;

/** The numbers that a result gives. */
class CountsTest {
  private static Model model(String name) {
    return Cif.read(Path.of("models", name + ".cif")).model();
  }

  @Test
  void anEmptySupervisorHasNoStatesIfTheyAreCountedAndElseNoCount() {
    Model model = model("free/no-initial-state");
    assertEquals(
        Optional.of(BigInteger.ZERO), new Synthesizer().withCount(true).synthesize(model).states());
    assertEquals(Optional.empty(), new Synthesizer().synthesize(model).states());
  }

  @Test
  void anAnalysisCountsTheAutomataAndTheRequirements() {
    Analysis analysis = new Synthesizer().check(model("partial-problems/largest-first"));
    assertEquals(4, analysis.automata());
    assertEquals(1, analysis.requirements());
  }
}
