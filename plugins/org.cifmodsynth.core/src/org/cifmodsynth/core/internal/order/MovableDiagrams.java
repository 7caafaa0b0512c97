package org.cifmodsynth.core.internal.order;

import java.util.Arrays;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.budget.Work;

/**
 * A copy of some sets of states in which two neighbouring bits can change places (Rudell, 1993). A
 * bit is known by the place that it had at first. Nodes are counted by reference, so the size of
 * each level is always known.
 */
final class MovableDiagrams {
  private static final int BIT = 0;
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int NEXT = 3;
  private static final int USES = 4;
  private static final int WIDTH = 5;

  private final Work work;

  /** For each bit, the hash table of its nodes. */
  private final int[][] buckets;

  private final int[] counts;
  private int[] nodes = new int[WIDTH * 1024];
  private int end = 2 * WIDTH;
  private int free;

  /** Copies sets that test current levels only. A node is an offset; the constants are 0 and 5. */
  MovableDiagrams(Bdd bdd, int[] roots, int bits, Work work) {
    this.work = work;
    buckets = new int[bits][4];
    counts = new int[bits];
    nodes[BIT] = -1;
    nodes[WIDTH + BIT] = -1;
    IntMap copied = new IntMap();
    for (int root : roots) {
      copy(bdd, root, copied);
    }
  }

  private int copy(Bdd bdd, int node, IntMap copied) {
    int known = node <= Bdd.TRUE ? WIDTH * node : copied.get(node);
    if (known != IntMap.ABSENT) {
      nodes[known + USES]++;
      return known;
    }
    work.step();
    int low = copy(bdd, bdd.low(node), copied);
    int high = copy(bdd, bdd.high(node), copied);
    int result = use(bdd.level(node) / 2, low, high);
    nodes[low + USES]--;
    nodes[high + USES]--;
    return copied.put(node, result);
  }

  /** Returns the number of nodes that test a bit. */
  int count(int bit) {
    return counts[bit];
  }

  /** Lets a bit change places with the one right below it. */
  void swap(int upper, int lower) {
    if (counts[upper] == 0 || counts[lower] == 0) {
      return;
    }
    int moving = unlinkParentsOf(upper, lower);
    while (moving != 0) {
      work.step();
      int node = moving;
      moving = nodes[node + NEXT];
      int low = nodes[node + LOW];
      int high = nodes[node + HIGH];
      int newLow = use(upper, child(low, lower, LOW), child(high, lower, LOW));
      int newHigh = use(upper, child(low, lower, HIGH), child(high, lower, HIGH));
      release(low);
      release(high);
      link(node, lower, newLow, newHigh);
    }
    if (buckets[upper].length > 8 * counts[upper] + 8) {
      rehash(upper, buckets[upper].length / 4);
    }
  }

  /** Takes out the nodes of a bit that have a child of another, and returns them as a list. */
  private int unlinkParentsOf(int upper, int lower) {
    int[] table = buckets[upper];
    int taken = 0;
    for (int at = 0; at < table.length; at++) {
      if ((at & 7) == 0) {
        work.step();
      }
      int kept = 0;
      for (int node = table[at], next; node != 0; node = next) {
        next = nodes[node + NEXT];
        if (nodes[nodes[node + LOW] + BIT] == lower || nodes[nodes[node + HIGH] + BIT] == lower) {
          nodes[node + NEXT] = taken;
          taken = node;
          counts[upper]--;
        } else {
          nodes[node + NEXT] = kept;
          kept = node;
        }
      }
      table[at] = kept;
    }
    return taken;
  }

  private int child(int node, int bit, int side) {
    return nodes[node + BIT] == bit ? nodes[node + side] : node;
  }

  private int bucket(int bit, int low, int high) {
    return (int) ((low * 0x9E3779B97F4A7C15L + high * 0xC2B2AE3D27D4EB4FL) >>> 35)
        & (buckets[bit].length - 1);
  }

  /** Returns a node with one more reference to it. */
  private int use(int bit, int low, int high) {
    int node = low == high ? low : buckets[bit][bucket(bit, low, high)];
    while (low != high && node != 0 && (nodes[node + LOW] != low || nodes[node + HIGH] != high)) {
      node = nodes[node + NEXT];
    }
    if (low != high && node == 0) {
      node = allocate();
      nodes[low + USES]++;
      nodes[high + USES]++;
      link(node, bit, low, high);
    }
    nodes[node + USES]++;
    return node;
  }

  private int allocate() {
    int node = free;
    if (node != 0) {
      free = nodes[node + NEXT];
      return node;
    }
    if (end == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * end);
    }
    end += WIDTH;
    return end - WIDTH;
  }

  private void link(int node, int bit, int low, int high) {
    if (++counts[bit] > buckets[bit].length) {
      rehash(bit, 2 * buckets[bit].length);
    }
    int at = bucket(bit, low, high);
    nodes[node + BIT] = bit;
    nodes[node + LOW] = low;
    nodes[node + HIGH] = high;
    nodes[node + NEXT] = buckets[bit][at];
    buckets[bit][at] = node;
  }

  private void rehash(int bit, int size) {
    int[] old = buckets[bit];
    buckets[bit] = new int[size];
    for (int first : old) {
      for (int node = first, next; node != 0; node = next) {
        next = nodes[node + NEXT];
        int at = bucket(bit, nodes[node + LOW], nodes[node + HIGH]);
        nodes[node + NEXT] = buckets[bit][at];
        buckets[bit][at] = node;
      }
    }
  }

  /** Drops a reference. The children of a node that dies in a swap always have other parents. */
  private void release(int node) {
    if (--nodes[node + USES] > 0 || node <= WIDTH) {
      return;
    }
    int bit = nodes[node + BIT];
    int at = bucket(bit, nodes[node + LOW], nodes[node + HIGH]);
    int before = buckets[bit][at];
    if (before == node) {
      buckets[bit][at] = nodes[node + NEXT];
    } else {
      while (nodes[before + NEXT] != node) {
        before = nodes[before + NEXT];
      }
      nodes[before + NEXT] = nodes[node + NEXT];
    }
    counts[bit]--;
    nodes[nodes[node + LOW] + USES]--;
    nodes[nodes[node + HIGH] + USES]--;
    nodes[node + NEXT] = free;
    free = node;
  }
}
