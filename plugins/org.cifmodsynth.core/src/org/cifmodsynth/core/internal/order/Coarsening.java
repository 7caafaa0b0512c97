package org.cifmodsynth.core.internal.order;

import java.util.Arrays;
import org.cifmodsynth.core.internal.util.Ints;

/** Halves a hypergraph, by merging each vertex with the free neighbour it is most tied to. */
final class Coarsening {
  /** A larger edge says little about which two of its vertices belong together. */
  private static final int MAX_EDGE = 16;

  private final Hypergraph fine;
  private final int[] merged;
  private final Ints firsts = new Ints();
  private final Ints seconds = new Ints();
  private final int[] bits;

  Coarsening(Hypergraph fine, int[] fineBits) {
    this.fine = fine;
    merged = new int[fineBits.length];
    Arrays.fill(merged, -1);
    Ints widths = new Ints();
    double[] ties = new double[merged.length];
    for (int vertex = 0; vertex < merged.length; vertex++) {
      if (merged[vertex] < 0) {
        merged[vertex] = firsts.size();
        int partner = partner(vertex, fineBits, ties);
        if (partner >= 0) {
          merged[partner] = firsts.size();
        }
        firsts.add(vertex);
        seconds.add(partner);
        widths.add(fineBits[vertex] + (partner < 0 ? 0 : fineBits[partner]));
      }
    }
    bits = widths.toArray();
  }

  /** Returns the best free neighbour, or -1. The ties are all 0 before and after. */
  private int partner(int vertex, int[] fineBits, double[] ties) {
    Ints neighbours = new Ints();
    for (int e : fine.incident()[vertex]) {
      int[] edge = fine.edges()[e];
      for (int i = 0; i < edge.length && edge.length <= MAX_EDGE; i++) {
        if (merged[edge[i]] < 0) {
          ties[edge[i]] += (double) fine.weights()[e] / (edge.length - 1);
          neighbours.add(edge[i]);
        }
      }
    }
    int best = -1;
    double strongest = 0;
    for (int other : neighbours.toArray()) {
      double strength = ties[other] / (fineBits[vertex] + fineBits[other] + 1);
      ties[other] = 0;
      if (strength > strongest) {
        strongest = strength;
        best = other;
      }
    }
    return best;
  }

  /** Returns the bits of each merged vertex. */
  int[] bits() {
    return bits;
  }

  Hypergraph graph() {
    Hypergraph.Builder coarse = new Hypergraph.Builder(bits.length);
    for (int e = 0; e < fine.edges().length; e++) {
      Ints edge = new Ints();
      for (int vertex : fine.edges()[e]) {
        edge.add(merged[vertex]);
      }
      coarse.add(edge.toSet(), fine.weights()[e]);
    }
    return coarse.build();
  }

  /** Turns a row of merged vertices into one of the vertices that they stand for. */
  int[] expand(int[] row) {
    Ints expanded = new Ints();
    for (int vertex : row) {
      expanded.add(firsts.get(vertex));
      if (seconds.get(vertex) >= 0) {
        expanded.add(seconds.get(vertex));
      }
    }
    return expanded.toArray();
  }
}
