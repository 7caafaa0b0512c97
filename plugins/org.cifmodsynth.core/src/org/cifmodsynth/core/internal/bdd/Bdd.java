package org.cifmodsynth.core.internal.bdd;

import java.util.BitSet;
import java.util.function.IntSupplier;
import org.cifmodsynth.core.internal.budget.Work;

/** The operations on sets of one computation. Not safe for use from several threads. */
public final class Bdd extends NodeTable {
  /** What {@link #attempt} gives in place of a set. */
  public static final int GIVEN_UP = -1;

  // A negative third key names an operation on two diagrams. Those on three are told apart by the
  // sign of the first and the second key.
  private static final int AND = -1;
  private static final int OR = -2;
  private static final int MINUS = -3;
  private static final int XOR = -4;
  private static final int EXISTS = -5;
  private static final int PRIME = -6;
  private static final int RESTRICT = -7;
  private static final int MEETS = -8;

  private Work work;
  private long misses;
  private long deadline = Work.UNLIMITED;

  /** Starts with the two constants. */
  public Bdd(Work work) {
    this.work = work;
  }

  /** Returns what counts the steps. */
  public Work work() {
    return work;
  }

  /** Counts further steps elsewhere. */
  public void continueWith(Work next) {
    work = next;
  }

  /**
   * Computes a set, or gives {@link #GIVEN_UP} once that has taken some steps. An attempt around
   * this one, and the limit of the work, still bind. Diagrams made before stay valid.
   */
  public int attempt(long steps, IntSupplier computation) {
    long around = deadline;
    deadline = steps < around - work.steps() ? work.steps() + steps : around;
    try {
      return computation.getAsInt();
    } catch (Overrun e) {
      if (work.steps() > around) {
        throw e;
      }
      return GIVEN_UP;
    } finally {
      deadline = around;
    }
  }

  private static final class Overrun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overrun() {
      super("the attempt is given up", null, false, false);
    }
  }

  /** Takes a step that needs no room in the cache. */
  void tick() {
    work.step();
    if (work.steps() > deadline) {
      throw new Overrun();
    }
  }

  /** Takes a step. The cache also grows with the work done, as few nodes can need many entries. */
  void step() {
    tick();
    if (++misses > 32L * cacheEntries()) {
      misses = 0;
      growCache();
    }
  }

  /** Returns the set where a level is true. */
  public int variable(int level) {
    return node(level, FALSE, TRUE);
  }

  /** Returns the complement. */
  public int not(int a) {
    return xor(a, TRUE);
  }

  /** Returns the intersection. */
  public int and(int a, int b) {
    if (a > b) {
      return and(b, a);
    }
    if (a <= TRUE || a == b) {
      return a == FALSE ? FALSE : b;
    }
    int known = cached(a, b, AND);
    if (known != MISS) {
      return known;
    }
    step();
    int top = Math.min(level(a), level(b));
    return remember(
        a, b, AND, node(top, and(low(a, top), low(b, top)), and(high(a, top), high(b, top))));
  }

  /** Returns the union. */
  public int or(int a, int b) {
    if (a > b) {
      return or(b, a);
    }
    if (a <= TRUE || a == b) {
      return a == TRUE ? TRUE : b;
    }
    int known = cached(a, b, OR);
    if (known != MISS) {
      return known;
    }
    step();
    int top = Math.min(level(a), level(b));
    return remember(
        a, b, OR, node(top, or(low(a, top), low(b, top)), or(high(a, top), high(b, top))));
  }

  /** Returns the difference. */
  public int minus(int a, int b) {
    if (a == FALSE || b == TRUE || a == b) {
      return FALSE;
    }
    if (b == FALSE) {
      return a;
    }
    int known = cached(a, b, MINUS);
    if (known != MISS) {
      return known;
    }
    step();
    int top = Math.min(level(a), level(b));
    return remember(
        a, b, MINUS, node(top, minus(low(a, top), low(b, top)), minus(high(a, top), high(b, top))));
  }

  /** Returns the symmetric difference. */
  public int xor(int a, int b) {
    if (a > b) {
      return xor(b, a);
    }
    if (a == FALSE || a == b) {
      return a == b ? FALSE : b;
    }
    int known = cached(a, b, XOR);
    if (known != MISS) {
      return known;
    }
    step();
    int top = Math.min(level(a), level(b));
    return remember(
        a, b, XOR, node(top, xor(low(a, top), low(b, top)), xor(high(a, top), high(b, top))));
  }

  /** Returns {@code then} where the condition holds, and {@code otherwise} elsewhere. */
  public int ite(int condition, int then, int otherwise) {
    if (condition <= TRUE || then == otherwise) {
      return condition == TRUE ? then : otherwise;
    }
    if (then == TRUE && otherwise == FALSE) {
      return condition;
    }
    int known = cached(condition, then, otherwise);
    if (known != MISS) {
      return known;
    }
    step();
    int top = Math.min(level(condition), Math.min(level(then), level(otherwise)));
    int low = ite(low(condition, top), low(then, top), low(otherwise, top));
    int high = ite(high(condition, top), high(then, top), high(otherwise, top));
    return remember(condition, then, otherwise, node(top, low, high));
  }

  /** Returns the intersection of all, taken in pairs so that the cost stays near their size. */
  public int and(int[] sets) {
    return fold(sets, 0, sets.length, true);
  }

  /** Returns the union of all, taken in pairs so that the cost stays near their size. */
  public int or(int[] sets) {
    return fold(sets, 0, sets.length, false);
  }

  private int fold(int[] sets, int from, int to, boolean conjoin) {
    if (to - from <= 1) {
      return from < to ? sets[from] : conjoin ? TRUE : FALSE;
    }
    int middle = (from + to) >>> 1;
    int left = fold(sets, from, middle, conjoin);
    int right = fold(sets, middle, to, conjoin);
    return conjoin ? and(left, right) : or(left, right);
  }

  /** Tells whether two sets overlap, without building the overlap. */
  public boolean meets(int a, int b) {
    if (a > b) {
      return meets(b, a);
    }
    if (a <= TRUE || a == b) {
      return a != FALSE;
    }
    int known = cached(a, b, MEETS);
    if (known != MISS) {
      return known == TRUE;
    }
    step();
    int top = Math.min(level(a), level(b));
    boolean result = meets(low(a, top), low(b, top)) || meets(high(a, top), high(b, top));
    remember(a, b, MEETS, result ? TRUE : FALSE);
    return result;
  }

  /** Returns the conjunction of some levels, the form in which operations take a set of levels. */
  public int cube(BitSet levels) {
    int cube = TRUE;
    for (int level = levels.length() - 1; level >= 0; level = levels.previousSetBit(level - 1)) {
      cube = node(level, FALSE, cube);
    }
    return cube;
  }

  private int from(int cube, int level) {
    int rest = cube;
    while (level(rest) < level) {
      rest = high(rest);
    }
    return rest;
  }

  /** Quantifies the levels of a cube existentially. */
  public int exists(int a, int cube) {
    if (a <= TRUE) {
      return a;
    }
    int top = level(a);
    int rest = from(cube, top);
    if (rest == TRUE) {
      return a;
    }
    int known = cached(a, rest, EXISTS);
    if (known != MISS) {
      return known;
    }
    step();
    int low = exists(low(a), rest);
    if (level(rest) == top) {
      return remember(a, rest, EXISTS, low == TRUE ? TRUE : or(low, exists(high(a), rest)));
    }
    return remember(a, rest, EXISTS, node(top, low, exists(high(a), rest)));
  }

  /** Returns {@code exists(and(a, b), cube)}, without building the intersection. */
  public int andExists(int a, int b, int cube) {
    if (a > b) {
      return andExists(b, a, cube);
    }
    if (a <= TRUE || a == b) {
      return a == FALSE ? FALSE : exists(b, cube);
    }
    int top = Math.min(level(a), level(b));
    int rest = from(cube, top);
    if (rest == TRUE) {
      return and(a, b);
    }
    int known = cached(a, ~b, rest);
    if (known != MISS) {
      return known;
    }
    step();
    int low = andExists(low(a, top), low(b, top), rest);
    boolean quantified = level(rest) == top;
    int high = quantified && low == TRUE ? TRUE : andExists(high(a, top), high(b, top), rest);
    return remember(a, ~b, rest, quantified ? or(low, high) : node(top, low, high));
  }

  /** Makes a set of states speak of the next value of each bit in a cube of current levels. */
  public int prime(int a, int cube) {
    if (a <= TRUE) {
      return a;
    }
    int top = level(a);
    int rest = from(cube, top);
    if (rest == TRUE) {
      return a;
    }
    int known = cached(a, rest, PRIME);
    if (known != MISS) {
      return known;
    }
    step();
    int moved = level(rest) == top ? top + 1 : top;
    return remember(a, rest, PRIME, node(moved, prime(low(a), rest), prime(high(a), rest)));
  }

  /**
   * Returns a set, often smaller, that equals {@code a} within {@code care} (Coudert and Madre).
   */
  public int restrict(int a, int care) {
    if (a <= TRUE || care <= TRUE) {
      return a;
    }
    if (a == care) {
      return TRUE;
    }
    int known = cached(a, care, RESTRICT);
    if (known != MISS) {
      return known;
    }
    step();
    int top = level(a);
    int result;
    if (level(care) < top) {
      result = restrict(a, or(low(care), high(care)));
    } else if (low(care, top) == FALSE) {
      result = restrict(high(a), high(care));
    } else if (high(care, top) == FALSE) {
      result = restrict(low(a), low(care));
    } else {
      result = node(top, restrict(low(a), low(care, top)), restrict(high(a), high(care, top)));
    }
    return remember(a, care, RESTRICT, result);
  }
}
