package org.cifmodsynth.report.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FoldedGraphTest {
  @ParameterizedTest
  @EnumSource(LevelOfDetail.class)
  void aFoldHidesNoDifferenceThatMatters(LevelOfDetail detail) {
    for (int seed = 0; seed < 40; seed++) {
      AnnotatedGraph graph = Graphs.random(seed, seed * 8);
      FoldedGraph folded = FoldedGraph.of(graph, GraphViewOptions.of(detail));
      Map<Integer, Integer> nodeOf = new HashMap<>();
      for (int i = 0; i < folded.nodes().size(); i++) {
        GraphNode node = folded.nodes().get(i);
        for (int index : node.components()) {
          AnnotatedGraph.Component vertex = graph.components().get(index);
          assertNull(nodeOf.put(index, i));
          assertEquals(vertex.problem(), node.problem());
          assertEquals(vertex.cycle() >= 0, node.cycle() >= 0);
          assertEquals(vertex.culprit(), node.emphasis() == Emphasis.CULPRIT);
        }
      }
      long wanted =
          graph.components().stream()
              .filter(
                  each ->
                      detail != LevelOfDetail.ATTENTION || each.cycle() >= 0 || each.problem() >= 0)
              .count();
      assertEquals(wanted, nodeOf.size());
      assertEquals(graph.components().size() - wanted, folded.hidden());
      Set<List<Integer>> links =
          folded.links().stream()
              .map(link -> List.of(link.from(), link.to()))
              .collect(Collectors.toSet());
      for (AnnotatedGraph.Connection edge : graph.connections()) {
        Integer from = nodeOf.get(edge.from());
        Integer to = nodeOf.get(edge.to());
        assertTrue(
            from == null
                || to == null
                || (from.equals(to) && !folded.nodes().get(from).fold().isEmpty())
                || (edge.tie() && links.contains(List.of(to, from)))
                || links.contains(List.of(from, to)));
      }
    }
  }

  @Test
  void aHugeGraphFoldsToAReadableSize() {
    FoldedGraph folded =
        FoldedGraph.of(Graphs.random(1, 20_000), GraphViewOptions.of(LevelOfDetail.AUTO));
    assertTrue(
        folded.nodes().size() <= 60 && folded.nodes().size() >= 12,
        folded.nodes().size() + " nodes");
  }

  @Test
  void openingFoldsReachesEveryVertex() {
    AnnotatedGraph graph = Graphs.random(2, 2000);
    Set<String> opened = new HashSet<>();
    List<GraphNode> nodes;
    do {
      nodes = FoldedGraph.of(graph, new GraphViewOptions(LevelOfDetail.AUTO, opened)).nodes();
    } while (opened.addAll(nodes.stream().map(GraphNode::fold).toList()));
    assertEquals(graph.components().size(), nodes.size());
  }

  @Test
  void sensorsWithOneReaderFoldUnderTheirPattern() {
    List<AnnotatedGraph.Component> components =
        new ArrayList<>(List.of(Graphs.component("pump", NodeKind.ACTUATOR, -1, -1, false)));
    List<AnnotatedGraph.Connection> reads = new ArrayList<>();
    for (int i = 1; i <= 9; i++) {
      components.add(
          Graphs.component("tank2.level_" + i + "_high", NodeKind.SENSOR, -1, -1, false));
      reads.add(new AnnotatedGraph.Connection(0, i, false, List.of()));
    }
    FoldedGraph folded =
        FoldedGraph.of(Graphs.of(components, reads), GraphViewOptions.of(LevelOfDetail.FOLDED));
    assertEquals(
        List.of(List.of("pump"), List.of("tank2.level_*_high", "9 folded")),
        folded.nodes().stream().map(GraphNode::lines).toList());
    assertEquals(List.of(new GraphLink(0, 1, false, reads, false, Emphasis.NONE)), folded.links());
  }

  @Test
  void aLargeHarmlessCycleStillShowsItsGroups() {
    List<AnnotatedGraph.Component> components = new ArrayList<>();
    List<AnnotatedGraph.Connection> reads = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      String name = "station_" + (char) ('a' + i / 10) + ".drive" + i;
      components.add(Graphs.component(name, NodeKind.ACTUATOR, 0, -1, false));
      reads.add(new AnnotatedGraph.Connection(i, (i + 1) % 100, false, List.of()));
    }
    FoldedGraph folded =
        FoldedGraph.of(Graphs.of(components, reads), GraphViewOptions.of(LevelOfDetail.AUTO));
    assertEquals(10, folded.nodes().size());
    assertEquals(List.of("station_a.drive*"), folded.nodes().get(0).label());
  }

  @Test
  void aFewCulpritsInALargeGraphKeepTheirOwnBoxes() {
    AnnotatedGraph graph = Graphs.random(5, 600);
    List<GraphNode> guilty =
        FoldedGraph.of(graph, GraphViewOptions.of(LevelOfDetail.AUTO)).nodes().stream()
            .filter(node -> node.emphasis() == Emphasis.CULPRIT)
            .toList();
    assertFalse(guilty.isEmpty());
    assertEquals(
        graph.components().stream().filter(AnnotatedGraph.Component::culprit).count(),
        guilty.size());
  }
}
