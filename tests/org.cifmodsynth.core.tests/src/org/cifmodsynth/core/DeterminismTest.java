package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A controllable event is refused just when two of its edges can be taken from one state. */
class DeterminismTest {
  /** The three edges are on lines 5 to 7. */
  private static Model model(String second, String third, String partner) {
    String text =
        """
        plant P:
          controllable go;
          disc int[0..2] x;
          location: initial; marked;
            edge go when x = 0 do x := 1;
            edge go when %s;
            edge go when %s;
        end
        plant Q: location: initial; marked; edge P.go when %s; end
        """
            .formatted(second, third, partner);
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model();
  }

  @Test
  void theRefusalNamesTheTwoEdgesThatOverlap() {
    Model model = model("x >= 1 do x := 2", "x = 2 do x := 0", "true");
    Diagnostic error =
        assertThrows(ModelException.class, () -> new Synthesizer().check(model))
            .diagnostics()
            .get(0);
    assertEquals(7, error.position().line());
    assertEquals(6, error.notes().get(0).position().line());
  }

  @ParameterizedTest
  @CsvSource({
    "x >= 1 do x := 2, x = 2 do x := 0, P.x < 2",
    "x = 1 or x > 2 do x := 2, x >= 2 do x := 0, true",
    "x >= 1 do x := x + x, x = 2 do x := 0, true"
  })
  void anOverlapThatAPartnerARangeOrAnOverflowRulesOutIsNone(
      String second, String third, String partner) {
    assertEquals(
        Verdict.UNRESTRICTED,
        new Synthesizer().synthesize(model(second, third, partner)).verdict());
  }
}
