package org.cifmodsynth.benchmarks.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cifmodsynth.benchmarks.generate.GenerateCommand.Family;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyTest {
  @ParameterizedTest
  @CsvSource({
    "TUNNEL, 30, 0, UNRESTRICTED",
    "AIRLOCKS, 7, 3, RESTRICTED",
    "CONVEYORS, 3, 0, UNRESTRICTED",
    "LINE, 5, 1, RESTRICTED",
    "TABLE, 6, 1, RESTRICTED",
    "SHUTTLES, 3, 1, RESTRICTED"
  })
  void hasTheShapeThatItIsMeantToTime(Family family, int automata, int problems, Verdict verdict) {
    Synthesis result =
        new Synthesizer()
            .synthesize(Cif.parse(family.model(3), "model.cif", ReadOptions.DEFAULT).model());
    assertEquals(automata, result.analysis().automata());
    assertEquals(problems, result.analysis().partialProblems().size());
    assertEquals(verdict, result.verdict());
  }
}
