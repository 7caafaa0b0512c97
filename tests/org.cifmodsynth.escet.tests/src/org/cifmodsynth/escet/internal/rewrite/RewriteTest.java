package org.cifmodsynth.escet.internal.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Update;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.escet.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewriteTest {
  private static Optional<BigInteger> states(Model model) {
    return new Synthesizer().withCount(true).synthesize(Models.parse(Cif.print(model))).states();
  }

  private static List<Update> firstUpdates(Model model) {
    return model.automata().get(0).locations().get(0).edges().get(0).updates();
  }

  private static Model updating(String updates) {
    return Models.parse(
        "plant p: controllable e; disc int[0..5] n; disc bool b; location: initial; edge e do "
            + updates
            + "; end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if b: n := 1 end                    | n := if b: 1 else n end
          if b: n := 1 else b := n = 0 end    | n := if b: 1 else n end, b := if b: b else n = 0 end
          if b: n := n - 1 else n := 4 end    | n := if b: n else 4 end - if b: 1 else 0 end
          """)
  void anIfUpdateBecomesAnAssignmentForEachVariable(String given, String expected) {
    assertEquals(
        firstUpdates(updating(expected)), firstUpdates(PlainAssignments.of(updating(given))));
  }

  @Test
  void nestedIfUpdatesKeepTheirBehaviour() {
    Model model = Models.parse(Models.IF_UPDATES);
    Model plain = PlainAssignments.of(model);
    assertTrue(firstUpdates(plain).stream().allMatch(Update.Assign.class::isInstance));
    assertEquals(states(model), states(plain));
  }

  @Test
  void onlyInputsThatAPlantInvariantReadsBecomePlants() {
    Model model = Models.parse(Models.BOUND_INPUTS);
    Model rewritten = new InputAutomata(model, "new").model();
    assertEquals(
        List.of(Name.of("free")),
        rewritten.variables().stream().filter(Variable::input).map(Variable::name).toList());
    assertEquals(states(model), states(rewritten));
  }

  @Test
  void aSupervisorGetsTheInputsBack() {
    InputAutomata inputs = new InputAutomata(Models.parse(Models.BOUND_INPUTS), "new");
    assertEquals(reading("level"), inputs.restore(reading("new0.new")));
  }

  private static Supervisor reading(String variable) {
    Expr test =
        new Expr.Binary(
            Expr.Operator.EQUAL, new Expr.VariableRef(Name.of(variable)), new Expr.Int(1));
    Algebraic helper = new Algebraic(Name.of("h"), Type.BOOL, test, Position.NONE);
    return new Supervisor(test, Map.of(Name.of("q.latch"), test), List.of(helper));
  }

  @Test
  void aHugeInputUnderAPlantInvariantIsALimit() {
    Model model = Models.parse("input int[0..999999] n; plant invariant n < 9;" + Models.trap("a"));
    assertEquals(
        ModelException.Status.LIMIT,
        assertThrows(ModelException.class, () -> new InputAutomata(model, "new")).status());
  }

  @Test
  void edgesStayApartOnlyForAChoiceUnderAPlantInvariant() {
    String choice = Models.BOUND_CHOICE;
    assertTrue(PlantInvariants.needSeparateEdges(Models.parse(choice)));
    assertFalse(
        PlantInvariants.needSeparateEdges(Models.parse(choice.replace("edge u goto a;", ""))));
    assertFalse(
        PlantInvariants.needSeparateEdges(
            Models.parse(choice.replace("plant invariant", "requirement invariant"))));
  }
}
