package org.cifmodsynth.core.internal.order;

import java.util.Arrays;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;

/**
 * Improves an order on a sample of diagrams, by moving one group of bits at a time to its best
 * place (Rudell, 1993). Saturation visits a node once for each event that spans its level, so a
 * node weighs that much.
 */
public final class Sifting {
  /** A group goes no further in one direction once the cost is this many percent of the best. */
  private static final int MAX_GROWTH = 130;

  /** Another pass follows while one leaves less than this many percent of the cost. */
  private static final int WORTH_A_PASS = 90;

  private final MovableDiagrams diagrams;
  private final Hypergraph graph;
  private final Work work;

  /** The first bit of each group, and then the number of bits. */
  private final int[] starts;

  private final int[] order;
  private final int[] place;

  /** For each group, the weight of the edges that span it, and one for itself. */
  private final long[] spanning;

  private final long initialCost;
  private long cost;

  /**
   * Takes the sample.
   *
   * @param widths the bits of each group, from the top of the diagrams down
   * @param graph the groups that are used together
   */
  public Sifting(Bdd bdd, int[] sample, int[] widths, Hypergraph graph) {
    this.graph = graph;
    work = bdd.work();
    starts = new int[widths.length + 1];
    order = new int[widths.length];
    for (int group = 0; group < widths.length; group++) {
      starts[group + 1] = starts[group] + widths[group];
      order[group] = group;
    }
    place = order.clone();
    diagrams = new MovableDiagrams(bdd, sample, starts[widths.length], work);
    spanning = new long[widths.length + 1];
    spanning[0] = 1;
    for (int e = 0; e < graph.edges().length; e++) {
      int[] edge = graph.edges()[e];
      spanning[edge[0]] += graph.weights()[e];
      spanning[edge[edge.length - 1] + 1] -= graph.weights()[e];
    }
    for (int group = 0; group < widths.length; group++) {
      spanning[group + 1] += spanning[group];
      cost += cost(group);
    }
    initialCost = cost;
  }

  /** Sifts for about this many steps at most, and returns the groups in their new order. */
  public int[] improve(long steps) {
    long end = work.steps() + steps;
    long before;
    do {
      before = cost;
      long[] costliest = new long[order.length];
      for (int group = 0; group < order.length; group++) {
        costliest[group] = -nodes(group) << 32 | group;
      }
      Arrays.sort(costliest);
      for (int i = 0; i < order.length && costliest[i] < 0 && work.steps() < end; i++) {
        sift((int) costliest[i]);
      }
    } while (100 * cost < WORTH_A_PASS * before && work.steps() < end);
    return order.clone();
  }

  /** Returns how many percent of the first cost are left. */
  public int percentLeft() {
    return initialCost == 0 ? 100 : (int) (100 * cost / initialCost);
  }

  private long nodes(int group) {
    long nodes = 0;
    for (int bit = starts[group]; bit < starts[group + 1]; bit++) {
      nodes += diagrams.count(bit);
    }
    return nodes;
  }

  private long cost(int group) {
    return nodes(group) * spanning[group];
  }

  private void sift(int group) {
    int home = place[group];
    int best = home;
    long least = cost;
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int to = home + direction;
          to >= 0 && to < order.length && 100 * cost <= MAX_GROWTH * least;
          to += direction) {
        move(group, to);
        if (cost < least) {
          least = cost;
          best = to;
        }
      }
      move(group, direction < 0 ? home : best);
    }
  }

  private void move(int group, int to) {
    while (place[group] != to) {
      swap(place[group] > to ? place[group] - 1 : place[group]);
    }
  }

  /** Swaps the groups at a place and the next. */
  private void swap(int at) {
    int upper = order[at];
    int lower = order[at + 1];
    work.step();
    cost -= cost(upper) + cost(lower);
    for (int sinking = starts[upper + 1] - 1; sinking >= starts[upper]; sinking--) {
      for (int rising = starts[lower]; rising < starts[lower + 1]; rising++) {
        diagrams.swap(sinking, rising);
      }
    }
    spanning[lower] += balance(upper, lower, at);
    spanning[upper] -= balance(lower, upper, at);
    order[at] = lower;
    order[at + 1] = upper;
    place[lower] = at;
    place[upper] = at + 1;
    cost += cost(upper) + cost(lower);
  }

  /** Weighs the edges of a group, without another, that go up from a place against those down. */
  private long balance(int group, int other, int at) {
    long balance = 0;
    for (int e : graph.incident()[group]) {
      work.step();
      boolean up = false;
      boolean down = false;
      boolean shared = false;
      for (int member : graph.edges()[e]) {
        shared |= member == other;
        up |= place[member] < at;
        down |= place[member] > at + 1;
      }
      if (!shared && up != down) {
        balance += up ? graph.weights()[e] : -graph.weights()[e];
      }
    }
    return balance;
  }
}
