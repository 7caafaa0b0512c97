package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.api.Test;

/** The words in which a check says why a part needs synthesis. */
class ReasonsTest {
  @Test
  void showsWhatABrokenStateInvariantReads() {
    Model model = Cif.read(Path.of("models/meaning/input-and-requirement-invariant.cif")).model();
    Reason reason = new Synthesizer().check(model).partialProblems().get(0).reasons().get(0);
    assertEquals(Reason.Cause.BAD_STATE, reason.cause());
    String state = reason.message().substring(reason.message().indexOf("in a reachable"));
    assertEquals("in a reachable state with P.on, level = 0", state);
  }

  @Test
  void namesTheFirstPlantThatIsNoSensor() {
    Model model = Cif.read(Path.of("models/properties/3g-both-of-two.cif")).model();
    assertEquals(
        List.of("the condition for 'A.beep' reads 'B', which is not a sensor"),
        new Synthesizer()
            .check(model).paper().orElseThrow().properties().stream()
                .flatMap(property -> property.violations().stream())
                .map(violation -> violation.message())
                .toList());
  }
}
