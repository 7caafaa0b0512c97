package org.cifmodsynth.core.internal.bdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Closes sets of states under some relations, by saturation (Ciardo, Lüttgen and Siminiceanu, 2001)
 * within a constraint (Zhao and Ciardo, 2009). Relations are grouped by their top level. Each node
 * is closed under its group as soon as it is built, and after its children, which keeps the
 * diagrams near the size of the result.
 */
public final class Saturation {
  private static final int ENTRY = 5;
  private static final int MAX_ENTRIES = 1 << 24;
  private static final int FIRST_COLLECTION = Integer.getInteger("gc", 1 << 21);
  private static final int MERGE = Integer.getInteger("merge", 0);

  private final Relations relations;
  private final Bdd bdd;
  private final int firstCollection;

  /** The top level of each group, ascending, and then the level of the constants. */
  private final int[] tops;

  private final int[][] groups;

  private int[] cache = new int[0];
  private int cacheMask;
  private long misses;
  private int[] stack = new int[16];
  private int depth;
  private int mark;
  private int collectAt;
  private boolean collected;

  /** Groups the relations. */
  public Saturation(Relations relations, int[] members) {
    this(relations, members, FIRST_COLLECTION);
  }

  /** Also takes the number of new nodes after which garbage is first collected. */
  Saturation(Relations relations, int[] members, int firstCollection) {
    this.firstCollection = firstCollection;
    this.relations = relations;
    this.bdd = relations.bdd();
    long[] keys = new long[members.length];
    int count = 0;
    for (int relation : members) {
      if (relation > Relations.IDENTITY) {
        keys[count++] = (long) relations.level(relation) << 32 | relation;
      }
    }
    Arrays.sort(keys, 0, count);
    List<int[]> found = new ArrayList<>();
    for (int from = 0, to = 0; from < count; from = to) {
      while (to < count && keys[to] >>> 32 == keys[from] >>> 32) {
        to++;
      }
      found.add(group(keys, from, to));
    }
    groups = found.toArray(new int[0][]);
    tops = new int[groups.length + 1];
    for (int i = 0; i < groups.length; i++) {
      tops[i] = relations.level(groups[i][0]);
    }
    tops[groups.length] = Bdd.TERMINAL_LEVEL;
  }

  private int[] group(long[] keys, int from, int to) {
    int[] group = new int[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      int relation = (int) keys[i];
      if (count > 0 && MERGE > 0) {
        int before = relations.size();
        int union = relations.union(group[count - 1], relation);
        if (relations.size() - before <= MERGE
            && relations.level(union) == relations.level(relation)) {
          group[count - 1] = union;
          continue;
        }
      }
      group[count++] = relation;
    }
    return Arrays.copyOf(group, count);
  }

  /** Returns the states that can be reached from a set without leaving {@code within}. */
  public int close(int set, int within) {
    mark = bdd.size();
    collectAt = mark + firstCollection;
    collected = false;
    depth = 0;
    cache = new int[ENTRY * 16];
    cacheMask = 15;
    misses = 0;
    unconstrained = within == Bdd.TRUE;
    int[] result = {Bdd.FALSE};
    try {
      result[0] = fire(set, Relations.IDENTITY, within, 0, false);
    } finally {
      cache = new int[0];
      if (collected || bdd.size() - mark > firstCollection / 4) {
        bdd.keepOnly(mark, result);
      }
    }
    return result[0];
  }

  /**
   * Takes one step from a set, and closes the result under the groups from {@code first} on.
   *
   * @param closed whether the set is known to be closed under those groups, with no constraint
   */
  private int fire(int set, int relation, int within, int first, boolean closed) {
    if (set == Bdd.FALSE || relation == Relations.EMPTY || within == Bdd.FALSE) {
      return Bdd.FALSE;
    }
    if (relation == Relations.IDENTITY) {
      if (set == within || set == Bdd.TRUE) {
        return within;
      }
      if (closed || first == groups.length) {
        return bdd.and(set, within);
      }
    }
    int at = slot(set, relation, within, first);
    if (cache[at] == set
        && cache[at + 1] == relation
        && cache[at + 2] == within
        && cache[at + 3] == first) {
      return cache[at + 4];
    }
    bdd.work().step();
    int top =
        Math.min(
            Math.min(bdd.level(set), bdd.level(within)),
            Math.min(relations.level(relation), tops[first]));
    int next = tops[first] == top ? first + 1 : first;
    int frame = push(set);
    step(frame, bdd.low(set, top), bdd.high(set, top), relation, top, within, next, closed);
    if (next > first) {
      saturate(frame, groups[first], top, within, next);
    }
    depth = frame;
    int result = bdd.node(top, stack[frame], stack[frame + 1]);
    remember(set, relation, within, first, result);
    return result;
  }

  /** Adds to the two children in a frame what a relation makes of two sets at its level. */
  private void step(
      int frame, int low, int high, int relation, int top, int within, int next, boolean closed) {
    for (int to = 0; to < 2; to++) {
      int room = to == 0 ? bdd.low(within, top) : bdd.high(within, top);
      for (int from = 0; from < 2 && stack[frame + to] != room; from++) {
        int reached =
            fire(
                from == 0 ? low : high,
                relations.child(relation, top, from, to),
                room,
                next,
                closed);
        stack[frame + to] = bdd.or(stack[frame + to], reached);
      }
    }
  }

  private void saturate(int frame, int[] group, int top, int within, int next) {
    int unchanged = 0;
    for (int i = 0; unchanged < group.length; i = i + 1 == group.length ? 0 : i + 1) {
      if (bdd.used() > collectAt) {
        collect();
      }
      int low = stack[frame];
      int high = stack[frame + 1];
      stack[frame + 3] = low;
      stack[frame + 4] = high;
      step(frame, low, high, group[i], top, within, next, unconstrained);
      unchanged = stack[frame] == low && stack[frame + 1] == high ? unchanged + 1 : 0;
    }
  }

  private boolean unconstrained;

  /**
   * Opens a frame: the two children so far, and three more nodes that must survive a collection.
   */
  private int push(int set) {
    int frame = depth;
    depth += 5;
    if (depth > stack.length) {
      stack = Arrays.copyOf(stack, 2 * depth);
    }
    Arrays.fill(stack, frame, depth, Bdd.FALSE);
    stack[frame + 2] = set;
    return frame;
  }

  private int slot(int set, int relation, int within, int first) {
    return ENTRY * (Bdd.hash(set, relation + first * 0x3779B1, within) & cacheMask);
  }

  private void remember(int set, int relation, int within, int first, int result) {
    if (++misses > cacheMask && cacheMask < MAX_ENTRIES - 1) {
      int[] old = cache;
      cache = new int[2 * old.length];
      cacheMask = 2 * cacheMask + 1;
      for (int at = 0; at < old.length; at += ENTRY) {
        if (old[at] != Bdd.FALSE) {
          System.arraycopy(
              old, at, cache, slot(old[at], old[at + 1], old[at + 2], old[at + 3]), ENTRY);
        }
      }
    }
    int at = slot(set, relation, within, first);
    cache[at] = set;
    cache[at + 1] = relation;
    cache[at + 2] = within;
    cache[at + 3] = first;
    cache[at + 4] = result;
  }

  /** Frees the nodes that no frame needs. What is known about a set that stays is kept. */
  private void collect() {
    BitSet alive = new BitSet(bdd.size());
    alive.set(0, mark);
    for (int i = 0; i < depth; i++) {
      bdd.trace(stack[i], mark, alive);
    }
    BitSet needed = (BitSet) alive.clone();
    int kept = 0;
    for (int at = 0; at < cache.length; at += ENTRY) {
      if (cache[at] != Bdd.FALSE && needed.get(cache[at])) {
        bdd.trace(cache[at + 4], mark, alive);
        kept++;
      } else {
        cache[at] = Bdd.FALSE;
      }
    }
    misses = kept;
    bdd.sweep(mark, alive);
    collected = true;
    collectAt = Math.max(collectAt, 3 * bdd.used());
  }
}
