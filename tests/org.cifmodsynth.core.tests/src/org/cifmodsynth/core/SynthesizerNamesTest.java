package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.oracle.Oracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the controlled system calls its parts, and which annotations it keeps. */
class SynthesizerNamesTest {
  private static final String TWO_LIFTS =
      """
      @@controller:properties(finiteResponse: true)
      plant def Lift():
        controllable up, down, drop;
        location low: initial; marked; edge up goto high;
        @doc("Mind the gap")
        location high: edge down goto low; edge drop goto broken;
        location broken;
      end
      a: Lift(); b: Lift();
      plant guard2: controllable go; location idle: initial; marked; edge go goto gone; location gone: marked; end
      requirement guard2.idle;
      """;

  @Test
  void addedAutomataTakeTheChosenNameAndPassOverThoseOfTheModel() {
    Synthesizer synthesizer = new Synthesizer().withStateRequirements(StateRequirements.GUARDS);
    assertEquals(
        List.of("a", "b", "guard2", "sup1", "sup2", "sup_states"), automata(written(synthesizer)));
    assertEquals(
        List.of("a", "b", "guard", "guard2", "guard3", "guard4"),
        automata(written(synthesizer.withSupervisorName("guard"))));
  }

  @Test
  void aNamespaceTakesAllButTheEventsAndLeavesTheExplanationAlone() {
    Synthesizer synthesizer = new Synthesizer().withNamespace("site.logic");
    Model plain = written(new Synthesizer());
    Model moved = written(synthesizer);
    assertEquals(
        automata(plain).stream().map(name -> "site.logic." + name).toList(), automata(moved));
    assertEquals(events(plain), events(moved));
    assertEquals(
        Oracle.of(plain).composition().transitions().size(),
        Oracle.of(moved).composition().transitions().size());
    Model model = parse(TWO_LIFTS);
    assertEquals(new Synthesizer().explain(model).guards(), synthesizer.explain(model).guards());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a.up", "a.up.more"})
  void aNamespaceThatClashesWithAnEventIsRefusedAtThatEvent(String namespace) {
    ModelException e =
        assertThrows(
            ModelException.class, () -> written(new Synthesizer().withNamespace(namespace)));
    assertEquals(3, e.diagnostics().get(0).position().line());
    assertTrue(e.getMessage().contains("clashes with the event a.up"), e.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1st", "a b", "a..b", ".a", "a.", "é", "a\n"})
  void whatIsNoNameIsRefused(String name) {
    assertThrows(IllegalArgumentException.class, () -> new Synthesizer().withNamespace(name));
    assertThrows(IllegalArgumentException.class, () -> new Synthesizer().withSupervisorName(name));
  }

  @Test
  void documentationStaysAndControllerPropertiesGo() {
    for (String namespace : List.of("", "site")) {
      String text = Cif.print(written(new Synthesizer().withNamespace(namespace)));
      assertEquals(3, text.split("Mind the gap", -1).length, text);
      assertFalse(text.contains("controller:properties"), text);
    }
  }

  private static List<String> automata(Model model) {
    return model.automata().stream().map(each -> each.name().toString()).sorted().toList();
  }

  private static List<String> events(Model model) {
    return model.events().stream().map(each -> each.name().toString()).sorted().toList();
  }

  private static Model written(Synthesizer synthesizer) {
    return parse(
        Cif.print(synthesizer.synthesize(parse(TWO_LIFTS)).controlledSystem().orElseThrow()));
  }

  private static Model parse(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
  }
}
