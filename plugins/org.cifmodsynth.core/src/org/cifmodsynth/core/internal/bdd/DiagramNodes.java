package org.cifmodsynth.core.internal.bdd;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/** The inner nodes of one diagram, children before parents, and what can be read off them. */
public final class DiagramNodes {
  private final Bdd bdd;
  private final int root;
  private final IntMap index = new IntMap();
  private int[] order = new int[8];

  /** Walks a diagram. */
  public DiagramNodes(Bdd bdd, int root) {
    this.bdd = bdd;
    this.root = root;
    visit(root);
  }

  private void visit(int node) {
    if (node > Bdd.TRUE && index.get(node) == IntMap.ABSENT) {
      visit(bdd.low(node));
      visit(bdd.high(node));
      if (size() == order.length) {
        order = Arrays.copyOf(order, 2 * order.length);
      }
      order[size()] = node;
      index.put(node, size());
    }
  }

  /** Returns the number of inner nodes. */
  public int size() {
    return index.size();
  }

  /** Returns the node at an index. */
  public int get(int at) {
    return order[at];
  }

  /** Numbers the constants 0 and 1, and the node at index {@code i} as {@code i + 2}. */
  public int number(int node) {
    return node <= Bdd.TRUE ? node : index.get(node) + 2;
  }

  /** Returns the levels that the diagram tests. */
  public BitSet support() {
    BitSet levels = new BitSet();
    for (int i = 0; i < size(); i++) {
      levels.set(bdd.level(order[i]));
    }
    return levels;
  }

  /** Counts the states in the diagram, which tests no levels but the given ones. */
  public BigInteger count(BitSet levels) {
    int[] above = new int[levels.length() + 1];
    for (int level = 0; level < levels.length(); level++) {
      above[level + 1] = above[level] + (levels.get(level) ? 1 : 0);
    }
    BigInteger[] counts = new BigInteger[size() + 2];
    counts[Bdd.FALSE] = BigInteger.ZERO;
    counts[Bdd.TRUE] = BigInteger.ONE;
    for (int i = 0; i < size(); i++) {
      int next = above[bdd.level(order[i])] + 1;
      counts[i + 2] =
          scaled(bdd.low(order[i]), next, counts, above)
              .add(scaled(bdd.high(order[i]), next, counts, above));
    }
    return scaled(root, 0, counts, above);
  }

  private BigInteger scaled(int node, int rank, BigInteger[] counts, int[] above) {
    return counts[number(node)].shiftLeft(
        above[Math.min(bdd.level(node), above.length - 1)] - rank);
  }
}
