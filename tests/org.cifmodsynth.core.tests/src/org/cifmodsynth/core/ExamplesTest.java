package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.PaperAnalysis.ModelClass;
import org.cifmodsynth.core.oracle.Judge;
import org.cifmodsynth.core.oracle.Oracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The models in {@code examples} have the outcomes that the paper and their README state. */
class ExamplesTest {
  private static final Synthesizer PAPER = new Synthesizer().withReduction(Reduction.PAPER);

  private static Model example(String name) {
    return Cif.read(Path.of("../../examples", name + ".cif")).model();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          composition           | RCNMS_CYCLIC  | [1]    | [1]    | UNRESTRICTED | 3
          cnms                  | CNMS          | []     | []     | UNRESTRICTED | 8
          acyclic               | RCNMS_ACYCLIC | []     | []     | UNRESTRICTED | 32
          cycle-blocking        | RCNMS_CYCLIC  | [2]    | [2]    | RESTRICTED   | 1
          cycle-nonblocking     | RCNMS_CYCLIC  | [2]    | [2]    | UNRESTRICTED | 3
          self-loop-blocking    | RCNMS_CYCLIC  | [1]    | [2]    | RESTRICTED   | 1
          self-loop-nonblocking | RCNMS_CYCLIC  | [1]    | [2]    | UNRESTRICTED | 4
          six-plants            | RCNMS_CYCLIC  | [2, 2] | [6]    | RESTRICTED   | 2
          six-plants-split      | RCNMS_CYCLIC  | [2, 2] | [6]    | RESTRICTED   | 2
          six-plants-two-exits  | RCNMS_CYCLIC  | [2, 2] | [6]    | RESTRICTED   | 2
          six-plants-apart      | RCNMS_CYCLIC  | [2, 2] | [4, 2] | RESTRICTED   | 2
          """)
  void hasThePapersOutcome(
      String name, ModelClass kind, String cycles, String problems, Verdict verdict, long states) {
    Model model = example("paper/" + name);
    Synthesis result = new Judge(model).synthesize(PAPER);
    PaperAnalysis paper = result.analysis().paper().orElseThrow();
    assertEquals(kind, paper.modelClass());
    assertEquals(cycles, paper.cycles().toString());
    assertEquals(problems, paper.partialProblems().toString());
    assertEquals(verdict, result.verdict());
    assertEquals(BigInteger.valueOf(states), result.states().orElseThrow());
    assertEquals(
        verdict == Verdict.UNRESTRICTED,
        new Synthesizer().check(model).partialProblems().isEmpty(),
        "the layered reduction tells the harmless cycles from the others");
    Agreement.inEveryWay(model);
  }

  @ParameterizedTest
  @CsvSource({
    "cnms, P1>P2 P1>P3",
    "acyclic, P1>P2 P1>P3 P1>P5 P2>P4 P3>P5",
    "cycle-blocking, P1>P2 P2>P1",
    "cycle-nonblocking, P1>P2 P2>P1",
    "self-loop-blocking, P1>P2 P2>P2",
    "six-plants, P1>P2 P2>P1 P3>P4 P4>P3 P5>P2 P5>P3 P6>P5",
    "six-plants-split, P1>P2 P2>P1 P3>P4 P4>P3 P5>P2 P5>P3 P6>P5",
    "six-plants-two-exits, P1>P2 P2>P1 P3>P4 P4>P3 P5>P2 P5>P3 P6>P5"
  })
  void hasThePapersGraph(String name, String edges) {
    DependencyGraph graph = PAPER.check(example("paper/" + name)).graph();
    List<Name> names = graph.vertices().stream().map(vertex -> vertex.members().get(0)).toList();
    assertEquals(
        edges,
        graph.edges().stream()
            .map(edge -> names.get(edge.from()) + ">" + names.get(edge.to()))
            .sorted()
            .collect(Collectors.joining(" ")));
  }

  @Test
  void theSupervisorOfTheSixPlantsDisablesOnlyEventI() {
    Model model = example("paper/six-plants");
    assertEquals(Set.of("P5.i"), guarded(PAPER.synthesize(model)));
    assertEquals(Set.of("P6.k", "P6.l"), eventsThatOccur(model));
  }

  /** The paper's two outcomes of solving each extended cycle apart, without the other's plants. */
  @Test
  void extendedCyclesThatShareAVertexCannotAlwaysBeSolvedApart() {
    Model split = example("paper/six-plants-split");
    assertFalse(eventsThatOccur(withoutRequirement(split, "R5a")).contains("P5.i"));
    assertFalse(eventsThatOccur(withoutRequirement(split, "R5b")).contains("P5.i"));

    Model twoExits = example("paper/six-plants-two-exits");
    assertTrue(eventsThatOccur(withoutRequirement(twoExits, "R5a")).contains("P5.i"));
    assertTrue(eventsThatOccur(withoutRequirement(twoExits, "R5b")).contains("P5.i"));
    assertFalse(eventsThatOccur(twoExits).contains("P5.i"));
  }

  @ParameterizedTest
  @EnumSource
  void theLockNeedsAGuardOnClosingEachPaddle(Reduction reduction) {
    Synthesis result =
        new Synthesizer().withReduction(reduction).withCount(true).synthesize(example("lock/lock"));
    assertEquals(26, result.analysis().automata());
    assertEquals(Verdict.RESTRICTED, result.verdict());
    assertEquals(BigInteger.valueOf(16_777_216), result.states().orElseThrow());
    assertEquals(Set.of("upper.paddle.c_close", "lower.paddle.c_close"), guarded(result));
  }

  private static Set<String> guarded(Synthesis result) {
    return result.guards().stream()
        .map(guard -> guard.event().orElseThrow().toString())
        .collect(Collectors.toSet());
  }

  private static Set<String> eventsThatOccur(Model model) {
    return Oracle.of(model).controlled().transitions().stream()
        .map(step -> step.event().toString())
        .collect(Collectors.toSet());
  }

  private static Model withoutRequirement(Model model, String label) {
    return model.toBuilder()
        .invariants(
            model.invariants().stream()
                .filter(invariant -> !invariant.label().equals(label))
                .toList())
        .build();
  }
}
