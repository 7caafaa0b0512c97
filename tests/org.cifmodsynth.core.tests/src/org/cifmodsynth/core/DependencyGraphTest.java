package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Name;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges and roles in the graph that an analysis shows. */
class DependencyGraphTest {
  private static DependencyGraph graph(Reduction reduction, String name) {
    return new Synthesizer()
        .withReduction(reduction)
        .check(Cif.read(Path.of("models", name + ".cif")).model())
        .graph();
  }

  @ParameterizedTest
  @CsvSource({
    "LAYERED, stand-alone/guard-reads-outside, A>S",
    "LAYERED, stand-alone/inert-event-reads-outside, ''",
    "LAYERED, properties/self-loop-event-forms-a-cycle, B>A",
    "PAPER, stand-alone/guard-reads-outside, ''",
    "PAPER, properties/self-loop-event-forms-a-cycle, A>B B>A"
  })
  void layeredEdgesAreWhatActiveActionsReadAndThePapersWhatRequirementsRead(
      Reduction reduction, String name, String edges) {
    DependencyGraph graph = graph(reduction, name);
    List<Name> names = graph.vertices().stream().map(vertex -> vertex.members().get(0)).toList();
    assertEquals(
        edges,
        graph.edges().stream()
            .map(edge -> names.get(edge.from()) + ">" + names.get(edge.to()))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "LAYERED, stand-alone/guard-reads-outside, SENSOR MIXED",
    "LAYERED, stand-alone/partner-is-outside, SENSOR ACTUATOR",
    "PAPER, vertices/requirement-automaton-first, ACTUATOR"
  })
  void aVertexHasTheRoleOfItsEvents(Reduction reduction, String name, String roles) {
    assertEquals(
        roles,
        graph(reduction, name).vertices().stream()
            .map(vertex -> vertex.role().name())
            .collect(Collectors.joining(" ")));
  }
}
