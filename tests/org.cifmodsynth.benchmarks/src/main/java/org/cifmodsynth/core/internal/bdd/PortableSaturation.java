package org.cifmodsynth.core.internal.bdd;

import org.cifmodsynth.benchmarks.kernels.Diagrams;
import org.jspecify.annotations.NullMarked;

/**
 * {@link Saturation}, written on what every library offers and without garbage collection. The
 * library keeps the sets and joins them. The class lies in this package to use the engine's own
 * relations and schedule, so that both sides of the comparison follow one algorithm.
 */
@NullMarked
public final class PortableSaturation {
  private static final int ENTRY = 5;
  private static final int MAX_ENTRIES = 1 << 24;

  private final Diagrams diagrams;
  private final Relations relations;
  private final FiringSchedule schedule;

  private int[] cache = new int[0];
  private int mask;
  private int stored;

  public PortableSaturation(Diagrams diagrams, Relations relations, int[] members) {
    this.diagrams = diagrams;
    this.relations = relations;
    schedule = new FiringSchedule(relations, members);
  }

  /** Returns the states that can be reached from a set without leaving {@code within}. */
  public int close(int set, int within) {
    mask = 15;
    stored = 0;
    cache = new int[ENTRY * (mask + 1)];
    int result = fire(set, Relations.IDENTITY, within, schedule.start());
    cache = new int[0];
    return result;
  }

  private int fire(int set, int relation, int within, FiringSchedule.Stage stage) {
    if (set == Diagrams.FALSE || relation == Relations.EMPTY || within == Diagrams.FALSE) {
      return Diagrams.FALSE;
    }
    if (relation == Relations.IDENTITY) {
      if (set == within || set == Diagrams.TRUE) {
        return within;
      }
      if (stage.level == Diagrams.TERMINAL_LEVEL) {
        return diagrams.and(set, within);
      }
    }
    int at = slot(set, relation, within, stage.id);
    if (cache[at] == set
        && cache[at + 1] == relation
        && cache[at + 2] == within
        && cache[at + 3] == stage.id) {
      return cache[at + 4];
    }
    int top =
        Math.min(
            Math.min(diagrams.level(set), diagrams.level(within)),
            Math.min(relations.level(relation), stage.level));
    long sources = children(set, top);
    long rooms = children(within, top);
    long pair = 0;
    for (int to = 0; to < 2; to++) {
      int room = half(rooms, to);
      int stay = relations.child(relation, top, to, to);
      FiringSchedule.Stage below = stage.below(top, to);
      int same = fire(half(sources, to), stay, room, below);
      int change = relations.child(relation, top, 1 - to, to);
      pair = with(pair, to, add(same, half(sources, 1 - to), change, room, below));
    }
    if (stage.level == top) {
      pair = saturate(pair, stage, rooms);
    }
    int result = diagrams.node(top, half(pair, 0), half(pair, 1));
    if (result != Diagrams.FALSE && (result != set || relation != Relations.IDENTITY)) {
      remember(result, Relations.IDENTITY, within, stage.id, result);
    }
    return remember(set, relation, within, stage.id, result);
  }

  private int add(int known, int set, int relation, int room, FiringSchedule.Stage below) {
    if (known == room || set == Diagrams.FALSE || relation == Relations.EMPTY) {
      return known;
    }
    return diagrams.or(known, fire(set, relation, room, below));
  }

  private long saturate(long start, FiringSchedule.Stage stage, long rooms) {
    long pair = start;
    int grown = 3;
    for (int from = 0; grown != 0; from = 1 - from) {
      boolean due = ((grown >> from) & 1) != 0 && half(pair, from) != Diagrams.FALSE;
      grown &= ~(1 << from);
      for (int to = 0; due && to < 2; to++) {
        int[] arrivals = stage.arrivals(to);
        for (int i = 0; i < arrivals.length; i += 2) {
          if (arrivals[i] == from) {
            int known = half(pair, to);
            int set = half(pair, from);
            int room = half(rooms, to);
            int more = add(known, set, arrivals[i + 1], room, stage.below(stage.level, to));
            grown |= more == known ? 0 : 1 << to;
            pair = with(pair, to, more);
          }
        }
      }
    }
    return pair;
  }

  /** Packs the low child into the low half of a long, and the high child into the other. */
  private long children(int set, int level) {
    return diagrams.level(set) == level
        ? with(diagrams.low(set), 1, diagrams.high(set))
        : with(set, 1, set);
  }

  private static int half(long pair, int value) {
    return (int) (pair >>> (32 * value));
  }

  private static long with(long pair, int value, int child) {
    return (pair & (0xFFFFFFFF00000000L >>> (32 * value))) | ((long) child << (32 * value));
  }

  private int slot(int set, int relation, int within, int stage) {
    return ENTRY * (Bdd.hash(set, relation + stage * 0x3779B1, within) & mask);
  }

  private int remember(int set, int relation, int within, int stage, int result) {
    if (mask < MAX_ENTRIES - 1 && ++stored > mask) {
      int[] old = cache;
      cache = new int[2 * old.length];
      mask = 2 * mask + 1;
      for (int at = 0; at < old.length; at += ENTRY) {
        if (old[at] != Diagrams.FALSE) {
          int to = slot(old[at], old[at + 1], old[at + 2], old[at + 3]);
          System.arraycopy(old, at, cache, to, ENTRY);
        }
      }
    }
    int at = slot(set, relation, within, stage);
    cache[at] = set;
    cache[at + 1] = relation;
    cache[at + 2] = within;
    cache[at + 3] = stage;
    cache[at + 4] = result;
    return result;
  }
}
