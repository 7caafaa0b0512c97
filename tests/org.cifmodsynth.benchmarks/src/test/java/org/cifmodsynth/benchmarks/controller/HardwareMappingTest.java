package org.cifmodsynth.benchmarks.controller;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Optional;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.ControllerCheck.Bound;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.ControllerChecker;
import org.cifmodsynth.core.Synthesizer;
import org.junit.jupiter.api.Test;

class HardwareMappingTest {
  private static final String MODEL =
      """
      plant level:
        uncontrollable rise, fall;
        location low: initial; marked; edge rise goto half;
        location half: edge rise goto high; edge fall goto low;
        location high: edge fall goto half;
      end
      plant hardware:
        uncontrollable tick;
        location: initial; marked; edge tick;
      end
      """;

  private static Model parse(String text) {
    return Cif.parse(text, "tank.cif", ReadOptions.DEFAULT).model();
  }

  @Test
  void aMappingBoundsTheUncontrollableEventsAndTakesNoStateAway() {
    Model model = parse(MODEL);
    assertEquals(Holds.NO, new ControllerChecker().check(model).uncontrollables().holds());

    Model mapped = parse(Cif.print(HardwareMapping.addTo(model)));
    // The level crosses its range, and the tick fires or is armed again.
    assertEquals(
        Optional.of(new Bound(BigInteger.valueOf(3), true)),
        new ControllerChecker().check(mapped).uncontrollables().bound());
    // Three levels, three reports, and the detector with its input.
    assertEquals(
        Optional.of(BigInteger.valueOf(3 * 3 * 2 * 2)),
        new Synthesizer().withCount(true).synthesize(mapped).states());
  }
}
