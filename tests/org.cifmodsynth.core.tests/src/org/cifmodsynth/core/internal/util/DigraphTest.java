package org.cifmodsynth.core.internal.util;

import static org.jgrapht.Graphs.predecessorListOf;
import static org.jgrapht.Graphs.successorListOf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.traverse.BreadthFirstIterator;

class DigraphTest {
  @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
  void neighboursAgreeWithJGraphT(@ForAll long seed) {
    RandomGraph graph = RandomGraph.random(seed);
    Digraph reversed = graph.ours().reverse();
    assertEquals(graph.theirs().vertexSet().size(), reversed.size());
    for (int vertex : graph.theirs().vertexSet()) {
      assertArrayEquals(
          RandomGraph.ascending(successorListOf(graph.theirs(), vertex)),
          graph.ours().successors(vertex));
      assertArrayEquals(
          RandomGraph.ascending(predecessorListOf(graph.theirs(), vertex)),
          reversed.successors(vertex));
    }
  }

  @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
  void theClosureIsWhatASearchFinds(@ForAll long seed) {
    RandomGraph graph = RandomGraph.random(seed);
    BitSet expected = new BitSet();
    for (int start : graph.chosenSet()) {
      new BreadthFirstIterator<>(graph.theirs(), start).forEachRemaining(expected::set);
    }
    BitSet start = (BitSet) graph.chosen().clone();
    assertEquals(expected, graph.ours().closure(start));
    assertEquals(graph.chosen(), start);
  }

  @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
  void weakComponentsAgreeWithJGraphT(@ForAll long seed) {
    RandomGraph graph = RandomGraph.random(seed);
    List<Set<Integer>> expected =
        new ConnectivityInspector<>(new AsSubgraph<>(graph.theirs(), graph.chosenSet()))
            .connectedSets();
    Partition components = graph.ours().weakComponents(graph.chosen());
    assertEquals(expected.size(), components.size());
    assertEquals(Set.copyOf(expected), Set.copyOf(RandomGraph.groups(components)));
  }

  @Property(seed = "4", tries = 500, shrinking = ShrinkingMode.OFF)
  void strongComponentsAgreeWithJGraphTAndComeAfterWhatTheyLeadTo(@ForAll long seed) {
    RandomGraph graph = RandomGraph.random(seed);
    List<Set<Integer>> expected =
        new KosarajuStrongConnectivityInspector<>(graph.theirs()).stronglyConnectedSets();
    Partition components = graph.ours().strongComponents();
    assertEquals(expected.size(), components.size());
    assertEquals(Set.copyOf(expected), Set.copyOf(RandomGraph.groups(components)));

    Digraph quotient = graph.ours().quotient(components);
    assertEquals(components.size(), quotient.size());
    for (int group = 0; group < components.size(); group++) {
      Set<Integer> targets = new HashSet<>();
      for (int vertex : components.members(group)) {
        successorListOf(graph.theirs(), vertex).forEach(to -> targets.add(components.groupOf(to)));
      }
      targets.remove(group);
      assertArrayEquals(RandomGraph.ascending(targets), quotient.successors(group));
      for (int target : targets) {
        assertTrue(target < group);
      }
    }
  }

  @Example
  void aLongPathNeedsNoDeepStack() {
    int size = 200_000;
    Ints[] edges = Ints.lists(size);
    for (int vertex = 0; vertex + 1 < size; vertex++) {
      edges[vertex].add(vertex + 1);
    }
    BitSet first = new BitSet();
    first.set(0);
    Digraph path = new Digraph(edges);
    assertEquals(size, path.strongComponents().size());
    assertEquals(size, path.closure(first).cardinality());
    assertEquals(1, path.weakComponents(path.closure(first)).size());
    edges[size - 1].add(0);
    assertEquals(1, new Digraph(edges).strongComponents().size());
  }
}
