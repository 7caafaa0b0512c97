package org.cifmodsynth.core.internal.order;

import java.util.SplittableRandom;
import org.cifmodsynth.core.internal.util.Ints;

/** Lists each connected part of a hypergraph breadth first, from one of its far ends. */
final class BreadthFirstOrder {
  private final Hypergraph graph;
  private final boolean[] seen;
  private final boolean[] crossed;
  private final Ints row = new Ints();

  private BreadthFirstOrder(Hypergraph graph) {
    this.graph = graph;
    seen = new boolean[graph.incident().length];
    crossed = new boolean[graph.edges().length];
  }

  /** Returns all vertices. The seed chooses where the search for the far ends begins. */
  static int[] of(Hypergraph graph, int seed) {
    int count = graph.incident().length;
    int first = new SplittableRandom(seed).nextInt(count);
    BreadthFirstOrder outward = new BreadthFirstOrder(graph);
    BreadthFirstOrder back = new BreadthFirstOrder(graph);
    for (int offset = 0; offset < count; offset++) {
      int vertex = (first + offset) % count;
      if (!outward.seen[vertex]) {
        back.visit(outward.visit(vertex));
      }
    }
    return back.row.toArray();
  }

  /** Lists the connected part of a vertex, and returns its last one. */
  private int visit(int root) {
    seen[root] = true;
    row.add(root);
    for (int done = row.size() - 1; done < row.size(); done++) {
      for (int edge : graph.incident()[row.get(done)]) {
        for (int i = 0; !crossed[edge] && i < graph.edges()[edge].length; i++) {
          int vertex = graph.edges()[edge][i];
          if (!seen[vertex]) {
            seen[vertex] = true;
            row.add(vertex);
          }
        }
        crossed[edge] = true;
      }
    }
    return row.get(row.size() - 1);
  }
}
