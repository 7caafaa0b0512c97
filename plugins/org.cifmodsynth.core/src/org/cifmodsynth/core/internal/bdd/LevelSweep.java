package org.cifmodsynth.core.internal.bdd;

import java.util.Arrays;
import java.util.BitSet;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Asks many local questions of one set in a single sweep from the top down. A question that starts
 * at some level is put only to the nodes where paths of the set reach that level, so its cost does
 * not grow with the levels above.
 */
public final class LevelSweep {
  private final Bdd bdd;
  private final IntMap seen = new IntMap();
  private Ints nodes = new Ints();
  private int level = -1;

  /** What is asked of what is left of a set. */
  private interface Question {
    boolean holds(int index, int rest);
  }

  private LevelSweep(Bdd bdd) {
    this.bdd = bdd;
  }

  /** Returns the indices of the sets that overlap with a set. */
  public static BitSet meeting(Bdd bdd, int set, int[] others) {
    int[] tops = new int[others.length];
    for (int i = 0; i < tops.length; i++) {
      tops[i] = others[i] == Bdd.FALSE ? -1 : bdd.level(others[i]);
    }
    return new LevelSweep(bdd).ask(set, tops, false, (i, rest) -> bdd.meets(rest, others[i]));
  }

  /** Returns the indices of the relations that have a transition within a set. */
  public static BitSet staying(Relations relations, int set, int[] members) {
    return new LevelSweep(relations.bdd())
        .ask(
            set,
            tops(relations, members),
            false,
            (i, rest) -> relations.connects(rest, members[i], rest));
  }

  /** Returns the indices of the relations that have a transition out of a set, or just one. */
  public static BitSet leaving(Relations relations, int set, int[] members, boolean oneIsEnough) {
    Bdd bdd = relations.bdd();
    return new LevelSweep(bdd)
        .ask(
            set,
            tops(relations, members),
            oneIsEnough,
            (i, rest) -> relations.connects(rest, members[i], bdd.not(rest)));
  }

  private static int[] tops(Relations relations, int[] members) {
    int[] tops = new int[members.length];
    for (int i = 0; i < tops.length; i++) {
      tops[i] = members[i] == Relations.EMPTY ? -1 : relations.level(members[i]);
    }
    return tops;
  }

  /** Takes the top level of each question, or -1 for one that cannot hold. */
  private BitSet ask(int set, int[] tops, boolean oneIsEnough, Question question) {
    long[] sorted = new long[tops.length];
    for (int i = 0; i < tops.length; i++) {
      sorted[i] = (long) tops[i] << 32 | i;
    }
    Arrays.sort(sorted);
    add(set, nodes);
    BitSet found = new BitSet();
    for (int at = 0; at < sorted.length && (!oneIsEnough || found.isEmpty()); at++) {
      int index = (int) sorted[at];
      if (tops[index] >= 0) {
        descendTo(tops[index]);
        for (int i = 0; i < nodes.size() && !found.get(index); i++) {
          found.set(index, question.holds(index, nodes.get(i)));
        }
      }
    }
    return found;
  }

  private void descendTo(int next) {
    if (next > level) {
      level = next;
      Ints below = new Ints();
      for (int i = 0; i < nodes.size(); i++) {
        pass(nodes.get(i), below);
      }
      nodes = below;
    }
  }

  private void add(int node, Ints below) {
    if (node != Bdd.FALSE && seen.get(node) == IntMap.ABSENT) {
      bdd.tick();
      seen.put(node, 0);
      pass(node, below);
    }
  }

  private void pass(int node, Ints below) {
    if (bdd.level(node) >= level) {
      below.add(node);
    } else {
      add(bdd.low(node), below);
      add(bdd.high(node), below);
    }
  }
}
