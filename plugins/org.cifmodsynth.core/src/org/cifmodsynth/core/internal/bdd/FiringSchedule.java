package org.cifmodsynth.core.internal.bdd;

import java.nio.IntBuffer;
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
  private static final int MAX_VARIANTS = 1024;

  /** Relations that fire together are merged, unless their union needs more new nodes than this. */
  private static final int MAX_UNION_NODES = 100;

  private final Relations relations;

  /** All relations, by their top level. */
  private final int[] sorted;

  private final Map<IntBuffer, Stage> stages = new HashMap<>();
  private final IntMap variants = new IntMap();
  private final Stage start;

  FiringSchedule(Relations relations, int[] members) {
    this.relations = relations;
    long[] keys = new long[members.length];
    int count = 0;
    for (int relation : members) {
      if (relation > Relations.IDENTITY) {
        keys[count++] = (long) relations.level(relation) << 32 | relation;
      }
    }
    Arrays.sort(keys, 0, count);
    sorted = new int[count];
    for (int i = 0; i < count; i++) {
      sorted[i] = (int) keys[i];
    }
    start = stage(key(new Ints(), 0));
  }

  /** Returns the stage that has all relations. */
  Stage start() {
    return start;
  }

  /**
   * A key has the relations that were handed down, and then the index of the first that has not
   * started.
   */
  private static int[] key(Ints handedDown, int first) {
    int[] set = handedDown.toSet();
    int[] key = Arrays.copyOf(set, set.length + 1);
    key[set.length] = first;
    return key;
  }

  private Stage stage(int[] key) {
    Stage stage = stages.get(IntBuffer.wrap(key));
    if (stage == null) {
      stage = new Stage(stages.size(), key, levelOf(key));
      stages.put(IntBuffer.wrap(key), stage);
      variants.put(stage.level | 1, Math.max(0, variants.get(stage.level | 1)) + 1);
    }
    return stage;
  }

  private int levelOf(int[] key) {
    int first = key[key.length - 1];
    int level = first < sorted.length ? relations.level(sorted[first]) : Bdd.TERMINAL_LEVEL;
    for (int i = 0; i < key.length - 1; i++) {
      level = Math.min(level, relations.level(key[i]));
    }
    return level;
  }

  /** The relations that a set is to be closed under, from some level down. */
  final class Stage {
    final int id;

    /** The highest level that one of its relations has; that of the constants if it has none. */
    final int level;

    private final int[] key;
    private final @Nullable Stage[] below = new Stage[2];

    /**
     * For each value of the level, the relations that fire here and lead to it, each after its
     * source value.
     */
    private final int[][] arrivals = new int[2][];

    private Stage(int id, int[] key, int level) {
      this.id = id;
      this.key = key;
      this.level = level;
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
      all.addAll(Arrays.copyOf(key, key.length - 1));
      int first = key[key.length - 1];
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
      int[] next = key(staying, first);
      if (variants.get(levelOf(next) | 1) >= MAX_VARIANTS
          && !stages.containsKey(IntBuffer.wrap(next))) {
        merge(staying, value, fired);
        next = key(new Ints(), first);
      }
      arrivals[value] = fired.toArray();
      Stage stage = stage(next);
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
