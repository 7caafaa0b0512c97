package org.cifmodsynth.report.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.DependencyGraph.Dependency;
import org.cifmodsynth.core.DependencyGraph.Role;
import org.cifmodsynth.core.DependencyGraph.Vertex;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.report.GraphDetail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FoldedGraphTest {
  @ParameterizedTest
  @EnumSource(GraphDetail.class)
  void aFoldHidesNoDifferenceThatMatters(GraphDetail detail) {
    for (int seed = 0; seed < 40; seed++) {
      DependencyGraph graph = Graphs.random(seed, seed * 8);
      FoldedGraph folded = FoldedGraph.of(graph, GraphViewOptions.of(detail));
      Map<Integer, Integer> nodeOf = new HashMap<>();
      for (int i = 0; i < folded.nodes().size(); i++) {
        GraphNode node = folded.nodes().get(i);
        for (int index : node.vertices()) {
          Vertex vertex = graph.vertices().get(index);
          assertNull(nodeOf.put(index, i));
          assertEquals(vertex.problem(), node.problem());
          assertEquals(vertex.cycle() >= 0, node.cycle() >= 0);
        }
      }
      long wanted =
          graph.vertices().stream()
              .filter(
                  each ->
                      detail != GraphDetail.ATTENTION || each.cycle() >= 0 || each.problem() >= 0)
              .count();
      assertEquals(wanted, nodeOf.size());
      assertEquals(graph.vertices().size() - wanted, folded.hidden());
      Set<List<Integer>> links =
          folded.links().stream()
              .map(link -> List.of(link.from(), link.to()))
              .collect(Collectors.toSet());
      for (Dependency edge : graph.edges()) {
        Integer from = nodeOf.get(edge.from());
        Integer to = nodeOf.get(edge.to());
        assertTrue(
            from == null
                || to == null
                || (from.equals(to) && edge.from() != edge.to())
                || links.contains(List.of(from, to)));
      }
    }
  }

  @Test
  void aHugeGraphFoldsToAReadableSize() {
    FoldedGraph folded =
        FoldedGraph.of(Graphs.random(1, 20_000), GraphViewOptions.of(GraphDetail.AUTO));
    assertTrue(
        folded.nodes().size() <= 72 && folded.nodes().size() >= 20,
        folded.nodes().size() + " nodes");
  }

  @Test
  void openingFoldsReachesEveryVertex() {
    DependencyGraph graph = Graphs.random(2, 2000);
    Set<String> opened = new HashSet<>();
    List<GraphNode> nodes;
    do {
      nodes = FoldedGraph.of(graph, new GraphViewOptions(GraphDetail.AUTO, opened)).nodes();
    } while (opened.addAll(nodes.stream().map(GraphNode::fold).toList()));
    assertEquals(graph.vertices().size(), nodes.size());
  }

  @Test
  void sensorsWithOneReaderFoldUnderTheirPattern() {
    List<Vertex> vertices =
        new ArrayList<>(
            List.of(new Vertex(List.of(Name.of("pump")), Position.NONE, Role.ACTUATOR, -1, -1)));
    List<Dependency> edges = new ArrayList<>();
    for (int i = 1; i <= 9; i++) {
      vertices.add(
          new Vertex(
              List.of(Name.of("tank2.level_" + i + "_high")), Position.NONE, Role.SENSOR, -1, -1));
      edges.add(new Dependency(0, i, List.of()));
    }
    FoldedGraph folded =
        FoldedGraph.of(
            new DependencyGraph(Reduction.PAPER, vertices, edges),
            GraphViewOptions.of(GraphDetail.FOLDED));
    assertEquals(
        List.of(List.of("pump"), List.of("tank2.level_*_high", "9 vertices")),
        folded.nodes().stream().map(GraphNode::label).toList());
    assertEquals(List.of(new GraphLink(0, 1, edges, false)), folded.links());
  }
}
