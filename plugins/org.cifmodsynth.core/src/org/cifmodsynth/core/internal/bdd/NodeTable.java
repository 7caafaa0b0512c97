package org.cifmodsynth.core.internal.bdd;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Stores each node once, and caches operations on nodes. Both tables start tiny and grow by need.
 *
 * <p>Nodes are not counted by reference. A long computation notes {@link #size()} when it starts,
 * and only nodes made after that mark are ever collected.
 */
public class NodeTable {
  /** The empty set. */
  public static final int FALSE = 0;

  /** The set of everything. */
  public static final int TRUE = 1;

  static final int TERMINAL_LEVEL = Integer.MAX_VALUE;
  static final int MISS = -1;

  private static final int FREED = -1;
  private static final int FIRST_CAPACITY = 64;
  private static final int MAX_CAPACITY = 1 << 28;
  private static final int MAX_CACHE_ENTRIES = 1 << 22;

  /** Four ints a node: level, low, high, and the next node of its bucket or of the free list. */
  private int[] nodes = new int[4 * FIRST_CAPACITY];

  private int[] buckets = new int[FIRST_CAPACITY];

  /** Four ints an entry: three of key, then the result. No key starts with zero. */
  private int[] cache = new int[4 * FIRST_CAPACITY];

  private int size = 2;
  private int free;
  private int freeCount;

  NodeTable() {
    nodes[4 * FALSE] = TERMINAL_LEVEL;
    nodes[4 * TRUE] = TERMINAL_LEVEL;
  }

  /** Returns the level of a node; that of a constant is below all others. */
  public final int level(int node) {
    return nodes[4 * node];
  }

  /** Returns what is left of a node when its level is false. */
  public final int low(int node) {
    return nodes[4 * node + 1];
  }

  /** Returns what is left of a node when its level is true. */
  public final int high(int node) {
    return nodes[4 * node + 2];
  }

  /** Returns what is left of a node when a level at or above its own is false. */
  public final int low(int node, int level) {
    return nodes[4 * node] == level ? nodes[4 * node + 1] : node;
  }

  /** Returns what is left of a node when a level at or above its own is true. */
  public final int high(int node, int level) {
    return nodes[4 * node] == level ? nodes[4 * node + 2] : node;
  }

  /** Returns the node that tests a level, which must lie above both children. */
  public final int node(int level, int low, int high) {
    if (low == high) {
      return low;
    }
    int[] table = nodes;
    int bucket = hash(level, low, high) & (buckets.length - 1);
    for (int n = buckets[bucket]; n != 0; n = table[4 * n + 3]) {
      if (table[4 * n + 1] == low && table[4 * n + 2] == high && table[4 * n] == level) {
        return n;
      }
    }
    int n;
    if (free != 0) {
      n = free;
      free = table[4 * n + 3];
      freeCount--;
    } else if (size < buckets.length) {
      n = size++;
    } else {
      grow();
      return node(level, low, high);
    }
    table[4 * n] = level;
    table[4 * n + 1] = low;
    table[4 * n + 2] = high;
    table[4 * n + 3] = buckets[bucket];
    buckets[bucket] = n;
    return n;
  }

  /** Returns a number above every node so far. */
  public final int size() {
    return size;
  }

  final int used() {
    return size - freeCount;
  }

  static int hash(int a, int b, int c) {
    long h = a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c * 0xD6E8FEB86659FD93L;
    return (int) (h >>> 35);
  }

  final int cached(int a, int b, int c) {
    int[] table = cache;
    int at = (hash(a, b, c) << 2) & (table.length - 1);
    return table[at] == a && table[at + 1] == b && table[at + 2] == c ? table[at + 3] : MISS;
  }

  final int remember(int a, int b, int c, int result) {
    int[] table = cache;
    int at = (hash(a, b, c) << 2) & (table.length - 1);
    table[at] = a;
    table[at + 1] = b;
    table[at + 2] = c;
    table[at + 3] = result;
    return result;
  }

  /** Doubles the cache, up to its limit, and keeps its entries. */
  final void growCache() {
    int[] old = cache;
    if (old.length < 4 * MAX_CACHE_ENTRIES) {
      cache = new int[2 * old.length];
      for (int at = 0; at < old.length; at += 4) {
        if (old[at] != 0) {
          remember(old[at], old[at + 1], old[at + 2], old[at + 3]);
        }
      }
    }
  }

  final int cacheEntries() {
    return cache.length / 4;
  }

  private void grow() {
    if (buckets.length >= MAX_CAPACITY) {
      throw new OutOfMemoryError("more than " + MAX_CAPACITY + " decision diagram nodes");
    }
    int capacity = 2 * buckets.length;
    nodes = Arrays.copyOf(nodes, 4 * capacity);
    buckets = new int[capacity];
    rehash();
    if (cacheEntries() < capacity / 2) {
      growCache();
    }
  }

  private void rehash() {
    int mask = buckets.length - 1;
    free = 0;
    freeCount = 0;
    for (int n = size - 1; n > TRUE; n--) {
      int at = 4 * n;
      if (nodes[at] == FREED) {
        nodes[at + 3] = free;
        free = n;
        freeCount++;
      } else {
        int bucket = hash(nodes[at], nodes[at + 1], nodes[at + 2]) & mask;
        nodes[at + 3] = buckets[bucket];
        buckets[bucket] = n;
      }
    }
  }

  /** Adds to {@code alive} the nodes from the mark on that a root leads to. */
  final void trace(int root, int mark, BitSet alive) {
    for (int n = root; n >= mark && !alive.get(n); n = high(n)) {
      alive.set(n);
      trace(low(n), mark, alive);
    }
  }

  /** Frees the nodes from the mark on that are not alive, and leaves the others where they are. */
  final void sweep(int mark, BitSet alive) {
    for (int n = alive.nextClearBit(mark); n < size; n = alive.nextClearBit(n + 1)) {
      nodes[4 * n] = FREED;
    }
    Arrays.fill(buckets, 0);
    Arrays.fill(cache, 0);
    rehash();
  }

  /**
   * Drops every node from the mark on, but for those of some diagrams. Those are renumbered, in the
   * array too.
   */
  public final void keepOnly(int mark, int[] roots) {
    int[] old = Arrays.copyOfRange(nodes, 4 * mark, 4 * size);
    for (int at = 3; at < old.length; at += 4) {
      old[at] = MISS;
    }
    size = mark;
    Arrays.fill(buckets, 0);
    Arrays.fill(cache, 0);
    rehash();
    for (int i = 0; i < roots.length; i++) {
      roots[i] = rebuild(roots[i], mark, old);
    }
  }

  private int rebuild(int n, int mark, int[] old) {
    if (n < mark) {
      return n;
    }
    int at = 4 * (n - mark);
    if (old[at + 3] == MISS) {
      old[at + 3] = node(old[at], rebuild(old[at + 1], mark, old), rebuild(old[at + 2], mark, old));
    }
    return old[at + 3];
  }
}
