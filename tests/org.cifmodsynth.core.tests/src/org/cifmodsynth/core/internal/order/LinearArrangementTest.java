package org.cifmodsynth.core.internal.order;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No result depends on the variable order, so only these tests notice when it gets worse. */
class LinearArrangementTest {
  private final Random random = new Random(1);

  @Test
  void straightensShuffledChain() {
    List<Integer> chain = new ArrayList<>(IntStream.range(0, 60).boxed().toList());
    Collections.shuffle(chain, random);
    List<int[]> edges = new ArrayList<>();
    for (int i = 1; i < chain.size(); i++) {
      edges.add(IntStream.of(chain.get(i - 1), chain.get(i)).sorted().toArray());
    }
    int[] bits = chain.stream().mapToInt(vertex -> 1).toArray();

    assertEquals(2 * edges.size(), span(arrange(edges, bits), edges, bits));
  }

  /** Everything is two steps from everything, so breadth first says nothing about the chain. */
  @Test
  void straightensLongShuffledChainBesideOneHub() {
    int length = 3000;
    List<Integer> chain = new ArrayList<>(IntStream.range(0, length).boxed().toList());
    Collections.shuffle(chain, random);
    List<int[]> links = new ArrayList<>();
    List<int[]> edges = new ArrayList<>();
    for (int i = 1; i < length; i++) {
      links.add(IntStream.of(chain.get(i - 1), chain.get(i)).sorted().toArray());
      edges.add(links.get(i - 1));
      edges.add(new int[] {chain.get(i), length});
    }
    int[] bits = new int[length + 1];
    Arrays.fill(bits, 1);

    int span = span(arrange(edges, bits), links, bits);

    assertTrue(span < 5 * length, "span " + span);
  }

  @Test
  void leavesNoVertexThatIsBetterOffElsewhere() {
    for (int round = 0; round < 100; round++) {
      int count = 2 + random.nextInt(11);
      int[] bits = random.ints(count, 1, 5).toArray();
      List<int[]> edges = new ArrayList<>();
      for (int i = 0; i < 2 * count; i++) {
        int[] edge = random.ints(2 + random.nextInt(3), 0, count).distinct().sorted().toArray();
        edges.addAll(Collections.nCopies(1 + random.nextInt(3), edge));
      }

      List<Integer> row = arrange(edges, bits);

      assertEquals(IntStream.range(0, count).boxed().toList(), row.stream().sorted().toList());
      int found = span(row, edges, bits);
      for (int from = 0; from < count; from++) {
        for (int to = 0; to < count; to++) {
          List<Integer> moved = new ArrayList<>(row);
          moved.add(to, moved.remove(from));
          assertTrue(found <= span(moved, edges, bits), () -> moved + " beats " + row);
        }
      }
    }
  }

  private static List<Integer> arrange(List<int[]> edges, int[] bits) {
    Hypergraph.Builder graph = new Hypergraph.Builder(bits.length);
    edges.forEach(graph::add);
    return Arrays.stream(new LinearArrangement(graph.build(), bits).best()).boxed().toList();
  }

  /** Adds up the bits from the first to the last vertex of each edge. */
  private static int span(List<Integer> row, List<int[]> edges, int[] bits) {
    int sum = 0;
    for (int[] edge : edges) {
      IntSummaryStatistics places = Arrays.stream(edge).map(row::indexOf).summaryStatistics();
      for (int place = places.getMin(); place <= places.getMax(); place++) {
        sum += bits[row.get(place)];
      }
    }
    return sum;
  }
}
