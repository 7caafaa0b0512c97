package org.cifmodsynth.core.internal.bdd;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Closes sets of states under some relations, by saturation (Ciardo, Lüttgen and Siminiceanu, 2001)
 * within a constraint (Zhao and Ciardo, 2009). A {@link FiringSchedule} gives each level its
 * relations. Each node is closed under those as soon as it is built, and after its children, which
 * keeps the diagrams near the size of the result.
 */
public final class Saturation {
  /** The variants of a level that suit most parts. */
  public static final int VARIANTS = 1024;

  private static final int ENTRY = 5;
  private static final int MAX_ENTRIES = 1 << 24;
  private static final int FIRST_COLLECTION = 1 << 21;

  private final Relations relations;
  private final FiringSchedule schedule;
  private final MirrorAttempts detour;
  private final Bdd bdd;
  private final int firstCollection;

  private int[] cache = new int[0];
  private int cacheMask;
  private long misses;
  private int[] stack = new int[16];
  private int[] latest = {};
  private int depth;
  private int mark;
  private int collectAt;
  private boolean collected;

  /** Takes the relations to close under. */
  public Saturation(Relations relations, int[] members) {
    this(relations, members, FIRST_COLLECTION);
  }

  /** Also takes how many variants of one level its {@link FiringSchedule} may have. */
  public static Saturation withVariants(Relations relations, int[] members, int variants) {
    return new Saturation(relations, members, FIRST_COLLECTION, variants);
  }

  /** Also takes the number of new nodes after which garbage is first collected. */
  Saturation(Relations relations, int[] members, int firstCollection) {
    this(relations, members, firstCollection, VARIANTS);
  }

  private Saturation(Relations relations, int[] members, int firstCollection, int variants) {
    this.firstCollection = firstCollection;
    this.relations = relations;
    this.bdd = relations.bdd();
    schedule = new FiringSchedule(relations, members, variants);
    detour = new MirrorAttempts(relations, schedule.members());
  }

  /** Has closures that take more than some steps tried in the mirror as well. */
  void tryMirrorAfter(long steps) {
    detour.tryAfter(steps);
  }

  /** Returns the states that can be reached from a set without leaving {@code within}. */
  public int close(int set, int within) {
    detour.begin(set, within);
    try {
      return closeHere(set, within);
    } catch (MirrorAttempts.Overtaken e) {
      return e.result();
    }
  }

  int closeHere(int set, int within) {
    mark = bdd.size();
    collectAt = mark + firstCollection;
    collected = false;
    depth = 0;
    cache = new int[ENTRY * 16];
    cacheMask = 15;
    misses = 0;

    try {
      push(fire(set, Relations.IDENTITY, within, schedule.start()));
    } finally {
      cache = new int[0];
      latest = Arrays.copyOf(stack, depth);
      if (collected || bdd.size() - mark > firstCollection / 4) {
        bdd.keepOnly(mark, latest);
      }
    }
    return latest[latest.length - 1];
  }

  /** Returns the sets that the last closure ended with, or was working on when it was stopped. */
  public int[] latest() {
    return latest.clone();
  }

  /** Takes one step from a set, and closes the result under the relations of a stage. */
  private int fire(int set, int relation, int within, FiringSchedule.Stage stage) {
    if (set == Bdd.FALSE || relation == Relations.EMPTY || within == Bdd.FALSE) {
      return Bdd.FALSE;
    }
    if (relation == Relations.IDENTITY) {
      if (set == within || set == Bdd.TRUE) {
        return within;
      }
      if (stage.level == Bdd.TERMINAL_LEVEL) {
        return bdd.and(set, within);
      }
    }
    int at = slot(set, relation, within, stage.id);
    if (cache[at] == set
        && cache[at + 1] == relation
        && cache[at + 2] == within
        && cache[at + 3] == stage.id) {
      return cache[at + 4];
    }
    bdd.tick();
    detour.consider();
    int top =
        Math.min(
            Math.min(bdd.level(set), bdd.level(within)),
            Math.min(relations.level(relation), stage.level));
    int frame = push(set);
    int low = bdd.low(set, top);
    int high = bdd.high(set, top);
    for (int to = 0; to < 2; to++) {
      int room = to == 0 ? bdd.low(within, top) : bdd.high(within, top);
      int same =
          fire(
              to == 0 ? low : high,
              relations.child(relation, top, to, to),
              room,
              stage.below(top, to));
      stack[frame + to] = same;
      add(
          frame,
          to,
          to == 0 ? high : low,
          relations.child(relation, top, 1 - to, to),
          room,
          stage.below(top, to));
    }
    if (stage.level == top) {
      saturate(frame, stage, within);
    }
    depth = frame;
    int result = bdd.node(top, stack[frame], stack[frame + 1]);
    remember(set, relation, within, stage.id, result);
    if (result != Bdd.FALSE && (result != set || relation != Relations.IDENTITY)) {
      // Most of a step leaves a closed set as it is, and this spares closing it again.
      remember(result, Relations.IDENTITY, within, stage.id, result);
    }
    return result;
  }

  /**
   * Adds to one child in a frame what a relation makes of a set, and tells whether that child grew.
   */
  private boolean add(
      int frame, int to, int set, int relation, int room, FiringSchedule.Stage below) {
    int before = stack[frame + to];
    if (before == room || set == Bdd.FALSE || relation == Relations.EMPTY) {
      return false;
    }
    int reached = fire(set, relation, room, below);
    stack[frame + to] = bdd.or(before, reached);
    return stack[frame + to] != before;
  }

  /** Fires the relations of a stage's own level until neither child in a frame grows. */
  private void saturate(int frame, FiringSchedule.Stage stage, int within) {
    // Bit v is set while child v has grown since its relations were last fired.
    int grown = 3;
    for (int from = 0; grown != 0; from = 1 - from) {
      boolean due = (grown >> from & 1) != 0 && stack[frame + from] != Bdd.FALSE;
      grown &= ~(1 << from);
      for (int to = 0; due && to < 2; to++) {
        int room = to == 0 ? bdd.low(within, stage.level) : bdd.high(within, stage.level);
        int[] arrivals = stage.arrivals(to);
        for (int i = 0; i < arrivals.length; i += 2) {
          if (bdd.used() > collectAt) {
            collect();
          }
          if (arrivals[i] == from
              && add(
                  frame,
                  to,
                  stack[frame + from],
                  arrivals[i + 1],
                  room,
                  stage.below(stage.level, to))) {
            grown |= 1 << to;
          }
        }
      }
    }
  }

  /**
   * Opens a frame: the two children so far, and the set that they come from. These survive a
   * collection.
   */
  private int push(int set) {
    int frame = depth;
    depth += 3;
    if (depth > stack.length) {
      stack = Arrays.copyOf(stack, 2 * depth);
    }
    stack[frame] = Bdd.FALSE;
    stack[frame + 1] = Bdd.FALSE;
    stack[frame + 2] = set;
    return frame;
  }

  private int slot(int set, int relation, int within, int stage) {
    return ENTRY * (Bdd.hash(set, relation + stage * 0x3779B1, within) & cacheMask);
  }

  private void remember(int set, int relation, int within, int stage, int result) {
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
    int at = slot(set, relation, within, stage);
    cache[at] = set;
    cache[at + 1] = relation;
    cache[at + 2] = within;
    cache[at + 3] = stage;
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
