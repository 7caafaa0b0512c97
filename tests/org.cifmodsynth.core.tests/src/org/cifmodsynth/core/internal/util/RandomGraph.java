package org.cifmodsynth.core.internal.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;

/** One random graph, with self-loops and repeated edges, as ours and as JGraphT's. */
record RandomGraph(Digraph ours, Graph<Integer, DefaultEdge> theirs, BitSet chosen) {
  static RandomGraph random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(40);
    Ints[] edges = Ints.lists(size);
    Graph<Integer, DefaultEdge> theirs = new DirectedPseudograph<>(DefaultEdge.class);
    BitSet chosen = new BitSet();
    double chance = random.nextDouble();
    for (int vertex = 0; vertex < size; vertex++) {
      theirs.addVertex(vertex);
      chosen.set(vertex, random.nextDouble() < chance);
    }
    for (int count = random.nextInt(3 * size + 1); count > 0; count--) {
      int from = random.nextInt(size);
      int to = random.nextInt(size);
      edges[from].add(to);
      theirs.addEdge(from, to);
    }
    return new RandomGraph(new Digraph(edges), theirs, chosen);
  }

  Set<Integer> chosenSet() {
    return chosen.stream().boxed().collect(Collectors.toSet());
  }

  static List<Set<Integer>> groups(Partition partition) {
    List<Set<Integer>> groups = new ArrayList<>();
    for (int group = 0; group < partition.size(); group++) {
      groups.add(Arrays.stream(partition.members(group)).boxed().collect(Collectors.toSet()));
    }
    return groups;
  }

  static int[] ascending(Collection<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).distinct().sorted().toArray();
  }
}
