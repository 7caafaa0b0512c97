package org.cifmodsynth.escet.internal.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.internal.flat.Renaming;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Update;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.escet.Models;
import org.junit.jupiter.api.Test;

class RewriteTest {
  private static BigInteger states(Model model) {
    return new Synthesizer()
        .withCount(true)
        .synthesize(Models.parse(Cif.print(model)))
        .states()
        .orElseThrow();
  }

  @Test
  void aPartialProblemHasNoIfUpdatesAndTheSameBehaviour() {
    Model model = Models.parse(Models.IF_UPDATES);
    Model plain =
        new Synthesizer()
            .withReduction(Reduction.NONE)
            .check(model)
            .partialProblems()
            .get(0)
            .model();
    List<Update> updates = plain.automata().get(0).locations().get(0).edges().get(0).updates();
    assertEquals(
        List.of(Update.Assign.class, Update.Assign.class),
        updates.stream().map(Update::getClass).toList());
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

  @Test
  void renamingChangesNothingButNames() {
    for (String text :
        List.of(Models.URGENT, Models.IF_UPDATES, Models.BOUND_INPUTS, Models.BOUND_CHOICE)) {
      Model model = Models.parse(text);
      assertEquals(model, new Renaming(name -> name).of(model));
    }
  }
}
