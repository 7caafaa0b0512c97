package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Drops, from the top down, each variable without which two sets still stay apart.
 *
 * <p>It holds what is left of both sets for each value of the variables kept so far. Trying the
 * next variable then only touches the top of these, so all tries together cost about as much as one
 * on the whole sets.
 */
public final class NeededVariables {
  private final Encoding encoding;
  private final Bdd bdd;
  private List<YesNoSets> frontier;

  private NeededVariables(Encoding encoding, YesNoSets sides) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
    frontier = List.of(sides);
  }

  /** Returns two disjoint sets with as many of some variables quantified away as leaves them so. */
  public static YesNoSets only(Encoding encoding, YesNoSets sides, int[] candidates) {
    int[] sorted = byTopBit(encoding, candidates);
    int cube = encoding.cube(new NeededVariables(encoding, sides).needless(sorted));
    Bdd bdd = encoding.bdd();
    YesNoSets fewer = new YesNoSets(bdd.exists(sides.yes(), cube), bdd.exists(sides.no(), cube));
    if (bdd.meets(fewer.yes(), fewer.no())) {
      throw new IllegalStateException("no condition can tell two sets apart that overlap");
    }
    return fewer;
  }

  /**
   * The sweep must not pass a bit of a variable that is still to be tried. The order of the
   * encoding does not ensure that: an integer starts above the narrower ones that it is interleaved
   * with.
   */
  private static int[] byTopBit(Encoding encoding, int[] variables) {
    int[] sorted = new int[variables.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = encoding.level(variables[i], encoding.bits(variables[i]) - 1);
    }
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = encoding.variableAt(sorted[i]);
    }
    return sorted;
  }

  /** Tries twice as many at once after each success, as needless variables come in runs. */
  private int[] needless(int[] candidates) {
    Ints dropped = new Ints();
    int count = 1;
    for (int at = 0; at < candidates.length; ) {
      int[] some = Arrays.copyOfRange(candidates, at, Math.min(candidates.length, at + count));
      int cube = encoding.cube(some);
      advanceTo(bdd.level(cube));
      if (drop(cube)) {
        dropped.addAll(some);
        at += some.length;
        count = 2 * some.length;
      } else if (some.length > 1) {
        count = some.length / 2;
      } else {
        at++;
      }
    }
    return dropped.toArray();
  }

  private boolean drop(int cube) {
    List<YesNoSets> wider = new ArrayList<>(frontier.size());
    for (YesNoSets sides : frontier) {
      bdd.work().step();
      int no = bdd.exists(sides.no(), cube);
      if (bdd.meets(sides.yes(), no)) {
        return false;
      }
      wider.add(new YesNoSets(sides.yes(), no));
    }
    for (int i = 0; i < wider.size(); i++) {
      wider.set(i, new YesNoSets(bdd.exists(wider.get(i).yes(), cube), wider.get(i).no()));
    }
    frontier = wider;
    return true;
  }

  private void advanceTo(int level) {
    List<YesNoSets> below = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (YesNoSets sides : frontier) {
      descend(sides.yes(), sides.no(), level, seen, below);
    }
    frontier = below;
  }

  private void descend(int yes, int no, int level, Set<Long> seen, List<YesNoSets> below) {
    if (yes != Bdd.FALSE && no != Bdd.FALSE && seen.add(YesNoSets.key(yes, no))) {
      bdd.work().step();
      int top = Math.min(bdd.level(yes), bdd.level(no));
      if (top >= level) {
        below.add(new YesNoSets(yes, no));
      } else {
        descend(bdd.low(yes, top), bdd.low(no, top), level, seen, below);
        descend(bdd.high(yes, top), bdd.high(no, top), level, seen, below);
      }
    }
  }
}
