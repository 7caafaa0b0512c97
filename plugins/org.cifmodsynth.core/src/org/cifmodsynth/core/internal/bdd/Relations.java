package org.cifmodsynth.core.internal.bdd;

import java.util.Arrays;

/**
 * Transition relations in the form that images are taken in. A node decides one bit, and has a
 * child for each pair of a current and a next value. A bit without a node keeps its value, so a
 * relation is as large as what it touches. Running one backwards is a matter of swapping two
 * children.
 */
public final class Relations {
  /** The relation with no transitions. */
  public static final int EMPTY = 0;

  /** The relation that changes nothing. */
  public static final int IDENTITY = 1;

  private static final int WIDTH = 6;

  private final Bdd bdd;

  /** For each node: its level, the children for 00, 01, 10 and 11, and the next in its bucket. */
  private int[] table = new int[WIDTH * 16];

  private int[] buckets = new int[16];
  private int size = 2;

  /** Starts with the two constants. A {@link Bdd} takes one such table, as they share its cache. */
  public Relations(Bdd bdd) {
    this.bdd = bdd;
    table[WIDTH * EMPTY] = Bdd.TERMINAL_LEVEL;
    table[WIDTH * IDENTITY] = Bdd.TERMINAL_LEVEL;
  }

  Bdd bdd() {
    return bdd;
  }

  int level(int relation) {
    return table[WIDTH * relation];
  }

  /**
   * Returns what is left when a level at or above the relation's own goes from one value to
   * another.
   */
  int child(int relation, int level, int from, int to) {
    if (table[WIDTH * relation] == level) {
      return table[WIDTH * relation + 1 + 2 * from + to];
    }
    return from == to ? relation : EMPTY;
  }

  /**
   * Converts a diagram over current and next levels.
   *
   * @param written the cube of the current levels that may change; the diagram has no other next
   *     ones
   */
  public int of(int diagram, int written) {
    if (diagram == Bdd.FALSE || (diagram == Bdd.TRUE && written == Bdd.TRUE)) {
      return diagram;
    }
    int known = bdd.cached(~diagram, written, -1);
    if (known != Bdd.MISS) {
      return known;
    }
    bdd.step();
    int top = Math.min(bdd.level(written), bdd.level(diagram) & ~1);
    int low = bdd.low(diagram, top);
    int high = bdd.high(diagram, top);
    int result;
    if (bdd.level(written) == top) {
      int rest = bdd.high(written);
      result =
          node(
              top,
              of(bdd.low(low, top + 1), rest),
              of(bdd.high(low, top + 1), rest),
              of(bdd.low(high, top + 1), rest),
              of(bdd.high(high, top + 1), rest));
    } else {
      result = node(top, of(low, written), EMPTY, EMPTY, of(high, written));
    }
    return bdd.remember(~diagram, written, -1, result);
  }

  /** Returns the relation with each transition reversed. */
  public int reverse(int relation) {
    if (relation <= IDENTITY) {
      return relation;
    }
    int known = bdd.cached(~relation, 0, -2);
    if (known != Bdd.MISS) {
      return known;
    }
    bdd.step();
    int at = WIDTH * relation;
    int[] old = table;
    return bdd.remember(
        ~relation,
        0,
        -2,
        node(
            old[at],
            reverse(old[at + 1]),
            reverse(old[at + 3]),
            reverse(old[at + 2]),
            reverse(old[at + 4])));
  }

  /** Returns the transitions of either. */
  public int union(int a, int b) {
    if (a > b) {
      return union(b, a);
    }
    if (a == EMPTY || a == b) {
      return b;
    }
    int known = bdd.cached(~a, b, -3);
    if (known != Bdd.MISS) {
      return known;
    }
    bdd.step();
    int top = Math.min(level(a), level(b));
    return bdd.remember(
        ~a,
        b,
        -3,
        node(
            top,
            union(child(a, top, 0, 0), child(b, top, 0, 0)),
            union(child(a, top, 0, 1), child(b, top, 0, 1)),
            union(child(a, top, 1, 0), child(b, top, 1, 0)),
            union(child(a, top, 1, 1), child(b, top, 1, 1))));
  }

  /** Returns the transitions that take a level, above a relation, from one value to another. */
  int edge(int level, int from, int to, int below) {
    int pair = 2 * from + to;
    return node(
        level,
        pair == 0 ? below : EMPTY,
        pair == 1 ? below : EMPTY,
        pair == 2 ? below : EMPTY,
        pair == 3 ? below : EMPTY);
  }

  int size() {
    return size;
  }

  /** Returns the states that one transition leads to from a set. */
  public int image(int set, int relation) {
    if (set == Bdd.FALSE || relation <= IDENTITY) {
      return relation == EMPTY ? Bdd.FALSE : set;
    }
    int known = bdd.cached(~set, relation, -4);
    if (known != Bdd.MISS) {
      return known;
    }
    bdd.step();
    int top = Math.min(bdd.level(set), level(relation));
    int low = bdd.low(set, top);
    int high = bdd.high(set, top);
    int toLow =
        bdd.or(image(low, child(relation, top, 0, 0)), image(high, child(relation, top, 1, 0)));
    int toHigh =
        bdd.or(image(low, child(relation, top, 0, 1)), image(high, child(relation, top, 1, 1)));
    return bdd.remember(~set, relation, -4, bdd.node(top, toLow, toHigh));
  }

  /** Returns the states of {@code within} from which one transition leads into a set. */
  public int preimage(int set, int relation, int within) {
    if (set == Bdd.FALSE || within == Bdd.FALSE || relation <= IDENTITY) {
      return relation == EMPTY ? Bdd.FALSE : bdd.and(set, within);
    }
    int known = bdd.cached(~set, relation, within);
    if (known != Bdd.MISS) {
      return known;
    }
    bdd.step();
    int top = Math.min(Math.min(bdd.level(set), bdd.level(within)), level(relation));
    int low = bdd.low(set, top);
    int high = bdd.high(set, top);
    int fromLow =
        bdd.or(
            preimage(low, child(relation, top, 0, 0), bdd.low(within, top)),
            preimage(high, child(relation, top, 0, 1), bdd.low(within, top)));
    int fromHigh =
        bdd.or(
            preimage(low, child(relation, top, 1, 0), bdd.high(within, top)),
            preimage(high, child(relation, top, 1, 1), bdd.high(within, top)));
    return bdd.remember(~set, relation, within, bdd.node(top, fromLow, fromHigh));
  }

  /** Tells whether some transition leads from one set into another. */
  public boolean connects(int from, int relation, int to) {
    if (from == Bdd.FALSE || to == Bdd.FALSE || relation <= IDENTITY) {
      return relation != EMPTY && bdd.meets(from, to);
    }
    int known = bdd.cached(~from, ~relation, to);
    if (known != Bdd.MISS) {
      return known == Bdd.TRUE;
    }
    bdd.step();
    int top = Math.min(Math.min(bdd.level(from), bdd.level(to)), level(relation));
    boolean found = false;
    for (int pair = 0; pair < 4 && !found; pair++) {
      found =
          connects(
              pair < 2 ? bdd.low(from, top) : bdd.high(from, top),
              child(relation, top, pair / 2, pair % 2),
              pair % 2 == 0 ? bdd.low(to, top) : bdd.high(to, top));
    }
    bdd.remember(~from, ~relation, to, found ? Bdd.TRUE : Bdd.FALSE);
    return found;
  }

  private int node(int level, int stayLow, int rise, int fall, int stayHigh) {
    if (rise == EMPTY && fall == EMPTY && stayLow == stayHigh) {
      return stayLow;
    }
    for (int n = buckets[bucket(level, stayLow, rise, fall, stayHigh)];
        n != 0;
        n = table[WIDTH * n + 5]) {
      int at = WIDTH * n;
      if (table[at] == level
          && table[at + 1] == stayLow
          && table[at + 2] == rise
          && table[at + 3] == fall
          && table[at + 4] == stayHigh) {
        return n;
      }
    }
    if (size == buckets.length) {
      table = Arrays.copyOf(table, 2 * table.length);
      buckets = new int[2 * size];
      for (int n = 2; n < size; n++) {
        link(n);
      }
    }
    int at = WIDTH * size;
    table[at] = level;
    table[at + 1] = stayLow;
    table[at + 2] = rise;
    table[at + 3] = fall;
    table[at + 4] = stayHigh;
    link(size);
    return size++;
  }

  private void link(int n) {
    int at = WIDTH * n;
    int bucket = bucket(table[at], table[at + 1], table[at + 2], table[at + 3], table[at + 4]);
    table[at + 5] = buckets[bucket];
    buckets[bucket] = n;
  }

  private int bucket(int level, int stayLow, int rise, int fall, int stayHigh) {
    return Bdd.hash(Bdd.hash(level, stayLow, rise), fall, stayHigh) & (buckets.length - 1);
  }
}
