package org.cifmodsynth.core.internal.order;

import java.util.Arrays;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Puts the vertices of a hypergraph in a row so that its edges span few bits. Each of a few starts
 * is improved by FORCE (Aloul, Markov and Sakallah, 2003), and then by moving one vertex at a time
 * to its best place. For a large graph, one start is the row of a coarser one (Safro, Ron and
 * Brandt, 2006), as moves of single vertices cannot undo a fold. The effort is bounded by a count,
 * so the result repeats.
 */
public final class LinearArrangement {
  private static final int FORCE_ROUNDS = 30;
  private static final int WINDOW = 100;
  private static final long EFFORT = 10_000_000;
  private static final int STARTS = 4;

  /** A graph with more vertices is also arranged by way of a coarser one. */
  private static final int COARSE = 40;

  /** In a graph with more vertices, they move only a short way. */
  private static final int LARGE = 200;

  private static final int SHORT_WINDOW = 8;

  private final Hypergraph graph;
  private final int[][] edges;
  private final int[][] incident;
  private final int[] weights;
  private final int[] width;
  private final int count;
  private final int[] order;
  private final int[] place;

  /** For each edge, its first and last vertex in the row. */
  private final int[] first;

  private final int[] last;

  /** For each edge, the last vertex for which it was noted that the edge has it. */
  private final int[] noted;

  private long effort;

  /** Takes the bits of each vertex. */
  public LinearArrangement(Hypergraph graph, int[] bits) {
    this.graph = graph;
    edges = graph.edges();
    incident = graph.incident();
    weights = graph.weights();
    count = bits.length;
    width = bits;
    order = new int[count];
    place = new int[count];
    first = new int[edges.length];
    last = new int[edges.length];
    noted = new int[edges.length];
  }

  /** Returns the vertices from top to bottom. */
  public int[] best() {
    int[] best = new int[0];
    long bestCost = Long.MAX_VALUE;
    int starts = count <= 6 ? 2 : count <= LARGE ? STARTS : STARTS - 1;
    for (int start = 0; start < starts + (count > COARSE ? 1 : 0); start++) {
      if (start == starts) {
        adopt(fromCoarser());
      } else {
        adopt(start < 2 ? declared() : BreadthFirstOrder.of(graph, start));
        if (start > 0) {
          force();
        }
      }
      long cost = improve(count <= LARGE ? WINDOW : SHORT_WINDOW);
      if (cost < bestCost) {
        bestCost = cost;
        best = order.clone();
      }
    }
    adopt(best);
    return oriented();
  }

  private int[] declared() {
    int[] row = new int[count];
    for (int i = 0; i < count; i++) {
      row[i] = i;
    }
    return row;
  }

  /** Returns the row that merged vertices get, improved on each level but this one. */
  private int[] fromCoarser() {
    Coarsening coarser = new Coarsening(graph, width);
    int size = coarser.bits().length;
    if (10 * size > 9 * count) {
      return BreadthFirstOrder.of(graph, 0);
    }
    LinearArrangement above = new LinearArrangement(coarser.graph(), coarser.bits());
    if (size <= COARSE) {
      return coarser.expand(above.best());
    }
    above.adopt(above.fromCoarser());
    above.improve(SHORT_WINDOW);
    return coarser.expand(above.order);
  }

  /** Moves each vertex in turn for as long as that pays, and returns the cost. */
  private long improve(int window) {
    effort = 0;
    long cost = cost();
    long least = count <= LARGE ? 1 : 1 + cost / 200;
    for (long before = Long.MAX_VALUE; before - cost >= least && effort < EFFORT / STARTS; ) {
      before = cost;
      for (int vertex = 0; vertex < count && effort < EFFORT / STARTS; vertex++) {
        sift(vertex, window);
      }
      cost = cost();
    }
    return cost;
  }

  private void adopt(int[] row) {
    System.arraycopy(row, 0, order, 0, count);
    for (int i = 0; i < count; i++) {
      place[order[i]] = i;
    }
    for (int e = 0; e < edges.length; e++) {
      first[e] = edges[e][0];
      last[e] = edges[e][0];
      for (int vertex : edges[e]) {
        first[e] = place[vertex] < place[first[e]] ? vertex : first[e];
        last[e] = place[vertex] > place[last[e]] ? vertex : last[e];
      }
    }
    Arrays.fill(noted, -1);
  }

  /** Returns the bits that lie above each place, and then all bits. */
  private int[] offsets() {
    int[] offsets = new int[count + 1];
    for (int i = 0; i < count; i++) {
      offsets[i + 1] = offsets[i] + width[order[i]];
    }
    return offsets;
  }

  private long cost() {
    int[] offsets = offsets();
    long cost = 0;
    for (int e = 0; e < edges.length; e++) {
      cost += (long) weights[e] * (offsets[place[last[e]] + 1] - offsets[place[first[e]]]);
    }
    return cost;
  }

  private void force() {
    int[] best = order.clone();
    long bestCost = cost();
    for (int round = 0; round < FORCE_ROUNDS; round++) {
      int[] row = pulled();
      if (Arrays.equals(row, order)) {
        break;
      }
      adopt(row);
      if (cost() < bestCost) {
        bestCost = cost();
        best = row;
      }
    }
    adopt(best);
  }

  /** Sorts the vertices by the mean centre of their edges. */
  private int[] pulled() {
    double[] centre = new double[edges.length];
    for (int e = 0; e < edges.length; e++) {
      for (int vertex : edges[e]) {
        centre[e] += (double) place[vertex] / edges[e].length;
      }
    }
    long[] keys = new long[count];
    for (int vertex = 0; vertex < count; vertex++) {
      double sum = 0;
      double total = 0;
      for (int e : incident[vertex]) {
        sum += weights[e] * centre[e];
        total += weights[e];
      }
      float goal = total == 0 ? place[vertex] : (float) (sum / total);
      keys[vertex] = (long) Float.floatToIntBits(goal) << 32 | place[vertex];
    }
    Arrays.sort(keys);
    int[] row = new int[count];
    for (int i = 0; i < count; i++) {
      row[i] = order[(int) keys[i]];
    }
    return row;
  }

  private void sift(int vertex, int window) {
    for (int e : incident[vertex]) {
      noted[e] = vertex;
    }
    int home = place[vertex];
    int best = home;
    long change = 0;
    while (place[vertex] > Math.max(0, home - window)) {
      change += swap(place[vertex] - 1, vertex);
    }
    long least = 0;
    while (true) {
      if (change < least) {
        least = change;
        best = place[vertex];
      }
      if (place[vertex] >= Math.min(count - 1, home + window)) {
        break;
      }
      change += swap(place[vertex], vertex);
    }
    while (place[vertex] > best) {
      swap(place[vertex] - 1, vertex);
    }
  }

  /**
   * Swaps the vertices at a place and the next, one of which is on the move, and returns the change
   * in cost.
   */
  private long swap(int at, int moving) {
    int upper = order[at];
    int lower = order[at + 1];
    int other = upper == moving ? lower : upper;
    long change = 0;
    for (int e : incident[upper]) {
      if (first[e] != upper && last[e] != upper) {
        continue;
      }
      if (upper == moving ? Ints.has(edges[e], other) : noted[e] == moving) {
        first[e] = first[e] == upper ? ~lower : first[e];
      } else {
        change += (first[e] == upper ? -1L : 1L) * weights[e] * width[lower];
      }
    }
    for (int e : incident[lower]) {
      if (first[e] == ~lower) {
        first[e] = lower;
        last[e] = last[e] == lower ? upper : last[e];
      } else if (first[e] == lower || last[e] == lower) {
        if (lower == moving ? Ints.has(edges[e], other) : noted[e] == moving) {
          last[e] = upper;
        } else {
          change += (first[e] == lower ? 1L : -1L) * weights[e] * width[upper];
        }
      }
    }
    effort += incident[upper].length + incident[lower].length + 1;
    order[at] = lower;
    order[at + 1] = upper;
    place[lower] = at;
    place[upper] = at + 1;
    return change;
  }

  /** Turns the row so that edges start low, where saturation finds them cheapest. */
  private int[] oriented() {
    int[] offsets = offsets();
    long balance = 0;
    for (int e = 0; e < edges.length; e++) {
      balance +=
          (long) weights[e]
              * (offsets[place[first[e]]] - (offsets[count] - offsets[place[last[e]] + 1]));
    }
    int[] row = new int[count];
    for (int i = 0; i < count; i++) {
      row[i] = order[balance >= 0 ? i : count - 1 - i];
    }
    return row;
  }
}
