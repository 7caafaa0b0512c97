package org.cifmodsynth.core.internal.bdd;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Says at which level saturation fires each relation. Classically that is its top level. Here a
 * relation is handed further down for as long as it changes nothing, with the bits above filled in.
 * So an event that only reads a mode variable at the top still fires locally, down where it writes.
 *
 * <p>What is handed down depends on the path, and paths can be many. A level that has had its share
 * of variants gets no more, and the relations fire where they are.
 */
final class FiringSchedule {
  /** Relations that fire together are merged, unless their union needs more new nodes than this. */
  private static final int MAX_UNION_NODES = 100;

  private final Relations relations;
  private final int maxVariants;

  /** All relations, by their top level. */
  private final int[] sorted;

  /**
   * Lists of relations by their top level, which share their tails: one that is handed far down
   * costs nothing on the way. A list is an index into the next two, and 0 is the empty one.
   */
  private final Map<Pair, Integer> lists = new HashMap<>();

  private final Ints heads = new Ints();
  private final Ints tails = new Ints();

  private final Map<Pair, Stage> stages = new HashMap<>();
  private final IntMap variants = new IntMap();
  private final Stage start;

  FiringSchedule(Relations relations, int[] members, int maxVariants) {
    this.relations = relations;
    this.maxVariants = maxVariants;
    sorted = byLevel(members);
    heads.add(Relations.IDENTITY);
    tails.add(0);
    start = stage(0, 0);
  }

  /** A key of two numbers. Not a record, whose generated methods cost start-up time. */
  private static final class Pair {
    private final int first;
    private final int second;

    Pair(int first, int second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair && pair.first == first && pair.second == second;
    }

    @Override
    public int hashCode() {
      return Bdd.hash(first, second, 0);
    }
  }

  /** Returns the stage that has all relations. */
  Stage start() {
    return start;
  }

  /** Returns the relations that can change a state. */
  int[] members() {
    return sorted;
  }

  private long rank(int relation) {
    return (long) relations.level(relation) << 32 | relation;
  }

  /** Sorts relations by their top level, and leaves out repeats and the constants. */
  private int[] byLevel(int[] members) {
    long[] ranks = new long[members.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = rank(members[i]);
    }
    Arrays.sort(ranks);
    Ints row = new Ints();
    for (int i = 0; i < ranks.length; i++) {
      if ((int) ranks[i] > Relations.IDENTITY && (i == 0 || ranks[i] != ranks[i - 1])) {
        row.add((int) ranks[i]);
      }
    }
    return row.toArray();
  }

  /** Returns a list with some more relations. */
  private int insert(int[] members, int list) {
    Ints front = new Ints();
    int rest = list;
    for (int relation : byLevel(members)) {
      for (; rest != 0 && rank(heads.get(rest)) <= rank(relation); rest = tails.get(rest)) {
        relations.bdd().work().step();
        if (heads.get(rest) != relation) {
          front.add(heads.get(rest));
        }
      }
      front.add(relation);
    }
    while (front.size() > 0) {
      int head = front.pop();
      Integer known = lists.putIfAbsent(new Pair(head, rest), heads.size());
      if (known == null) {
        heads.add(head);
        tails.add(rest);
      }
      rest = known == null ? heads.size() - 1 : known;
    }
    return rest;
  }

  private Stage stage(int handedDown, int first) {
    Pair key = new Pair(handedDown, first);
    Stage stage = stages.get(key);
    if (stage == null) {
      stage = new Stage(stages.size(), handedDown, first);
      stages.put(key, stage);
      variants.put(stage.level | 1, Math.max(0, variants.get(stage.level | 1)) + 1);
    }
    return stage;
  }

  private int levelOf(int handedDown, int first) {
    return Math.min(
        relations.level(heads.get(handedDown)),
        first < sorted.length ? relations.level(sorted[first]) : Bdd.TERMINAL_LEVEL);
  }

  /** The relations that a set is to be closed under, from some level down. */
  final class Stage {
    final int id;

    /** The highest level that one of its relations has; that of the constants if it has none. */
    final int level;

    /** The list of the relations that were handed down. */
    private final int handedDown;

    /** The index of the first relation that has not started. */
    private final int unstarted;

    private final @Nullable Stage[] below = new Stage[2];

    /**
     * For each value of the level, the relations that fire here and lead to it, each after its
     * source value.
     */
    private final int[][] arrivals = new int[2][];

    private Stage(int id, int handedDown, int unstarted) {
      this.id = id;
      this.handedDown = handedDown;
      this.unstarted = unstarted;
      level = levelOf(handedDown, unstarted);
    }

    /** Returns the stage under one value of a level at or above its own. */
    Stage below(int top, int value) {
      if (top != level) {
        return this;
      }
      Stage stage = below[value];
      return stage == null ? expand(value) : stage;
    }

    /**
     * Returns pairs of a source value and a relation. The stage below the value must have been
     * asked for.
     */
    int[] arrivals(int value) {
      return arrivals[value];
    }

    private Stage expand(int value) {
      Ints all = new Ints();
      int rest = handedDown;
      for (; relations.level(heads.get(rest)) == level; rest = tails.get(rest)) {
        all.add(heads.get(rest));
      }
      int first = unstarted;
      for (; first < sorted.length && relations.level(sorted[first]) == level; first++) {
        all.add(sorted[first]);
      }
      Ints staying = new Ints();
      Ints changing = new Ints();
      for (int relation : all.toArray()) {
        relations.bdd().work().step();
        int same = relations.child(relation, level, value, value);
        if (same > Relations.IDENTITY) {
          staying.add(same);
        }
        changing.add(relations.child(relation, level, 1 - value, value));
      }
      Ints fired = new Ints();
      merge(changing, 1 - value, fired);
      int next = insert(staying.toArray(), rest);
      if (variants.get(levelOf(next, first) | 1) >= maxVariants
          && !stages.containsKey(new Pair(next, first))) {
        for (; rest != 0; rest = tails.get(rest)) {
          staying.add(heads.get(rest));
        }
        merge(staying, value, fired);
        next = 0;
      }
      arrivals[value] = fired.toArray();
      Stage stage = stage(next, first);
      below[value] = stage;
      return stage;
    }

    private void merge(Ints members, int source, Ints fired) {
      int merged = Relations.EMPTY;
      for (int relation : members.toSet()) {
        int before = relations.size();
        int union = relations.union(merged, relation);
        if (relations.size() - before > MAX_UNION_NODES) {
          fired.add(source);
          fired.add(merged);
          union = relation;
        }
        merged = union;
      }
      if (merged != Relations.EMPTY) {
        fired.add(source);
        fired.add(merged);
      }
    }
  }
}
