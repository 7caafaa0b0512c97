package org.cifmodsynth.core.internal.formula;

import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * The states where a condition must hold, and those where it must not. Both lie within the ranges
 * of the variables that they test.
 */
public record YesNoSets(int yes, int no) {
  /** Returns one well-spread number for each pair of diagrams, to look the pair up by. */
  public static long key(int first, int second) {
    return ((long) first << 32 | second) * 0x9E3779B97F4A7C15L;
  }

  /** Returns the variables that either tests, from top to bottom. */
  public int[] support(Encoding encoding) {
    return encoding.inOrder(Ints.union(encoding.support(yes), encoding.support(no)));
  }
}
