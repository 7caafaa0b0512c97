package org.cifmodsynth.benchmarks.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Synthesizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContestantTest {
  /** A buffer that must not overflow, and a machine that can be scrapped for good. */
  private static final Model MODEL =
      Cif.parse(
              """
              controllable start, take, scrap;
              uncontrollable finish;
              plant machine:
                location idle: initial; marked; edge start goto busy; edge scrap goto gone;
                location busy: edge finish goto idle;
                location gone;
              end
              plant buffer:
                disc int[0..5] count = 0;
                location: initial; marked count = 0;
                  edge finish do count := count + 1;
                  edge take when count > 0 do count := count - 1;
              end
              """,
              "buffer.cif",
              ReadOptions.DEFAULT)
          .model();

  @ParameterizedTest
  @EnumSource
  void countsAsTheEngineDoes(Contestant contestant) {
    List<Problem> problems = Workload.WHOLE.of(MODEL);
    Tables tables = Tables.holding(problems.get(0).levels(), 100, 4);
    Round round = Round.run(problems, contestant.start(tables));
    assertEquals(3 * 6, round.reachable().intValueExact());
    assertEquals(6 + 5, round.controlled().intValueExact());
    assertEquals(
        new Synthesizer().withCount(true).synthesize(MODEL).states().orElseThrow(),
        round.controlled());
    assertTrue(round.agreesWith(Round.parse(round.line())));
  }
}
