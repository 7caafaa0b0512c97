package org.cifmodsynth.core.internal.order;

import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Sets of variables that are used together.
 *
 * @param weights how often each set occurs
 * @param incident for each variable, the sets that have it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Hypergraph(int[][] edges, int[] weights, int[][] incident) {
  /** Collects the sets. */
  public static final class Builder {
    private final int vertices;
    private final Map<IntBuffer, Integer> counts = new LinkedHashMap<>();

    /** Takes the number of variables. */
    public Builder(int vertices) {
      this.vertices = vertices;
    }

    /** Adds a set, which is ascending. */
    public void add(int[] edge) {
      add(edge, 1);
    }

    void add(int[] edge, int weight) {
      if (edge.length > 1) {
        IntBuffer key = IntBuffer.wrap(edge);
        counts.put(key, counts.getOrDefault(key, 0) + weight);
      }
    }

    /** Returns the sets so far. */
    public Hypergraph build() {
      int[][] edges = new int[counts.size()][];
      int[] weights = new int[edges.length];
      Ints[] incident = Ints.lists(vertices);
      int index = 0;
      for (Map.Entry<IntBuffer, Integer> entry : counts.entrySet()) {
        edges[index] = entry.getKey().array();
        weights[index] = entry.getValue();
        for (int vertex : edges[index]) {
          incident[vertex].add(index);
        }
        index++;
      }
      return new Hypergraph(edges, weights, Ints.toSets(incident));
    }
  }
}
