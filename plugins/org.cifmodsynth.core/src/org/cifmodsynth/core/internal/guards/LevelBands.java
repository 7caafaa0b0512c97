package org.cifmodsynth.core.internal.guards;

import java.util.Arrays;
import java.util.BitSet;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * The levels of an encoding, cut wherever no variable has bits on both sides. A band is one
 * variable, or some whose bits are interleaved. Bands are numbered from the top.
 */
final class LevelBands {
  private final Encoding encoding;
  private final Bdd bdd;

  /** The first level of each band, and then the level below the last. */
  private final int[] starts;

  /** For each band, the cube of its levels and of all below it. */
  private final int[] tails;

  LevelBands(Encoding encoding) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
    Ints levels = new Ints();
    Ints cubes = new Ints();
    int end = 0;
    for (int cube = encoding.cube(encoding.variables()); cube != Bdd.TRUE; cube = bdd.high(cube)) {
      if (bdd.level(cube) >= end) {
        levels.add(bdd.level(cube));
        cubes.add(cube);
      }
      end = Math.max(end, encoding.level(encoding.variableAt(bdd.level(cube)), 0) + 2);
    }
    levels.add(end);
    cubes.add(Bdd.TRUE);
    starts = levels.toArray();
    tails = cubes.toArray();
  }

  int size() {
    return starts.length - 1;
  }

  int start(int band) {
    return starts[band];
  }

  /** Returns the bands that some diagrams test, ascending. */
  int[] of(int... diagrams) {
    Ints bands = new Ints();
    for (int diagram : diagrams) {
      for (int variable : encoding.support(diagram)) {
        int found = Arrays.binarySearch(starts, encoding.level(variable, 0));
        bands.add(found >= 0 ? found : -found - 2);
      }
    }
    return bands.toSet();
  }

  /** Returns the current levels of some ascending bands, and of all within a margin of one. */
  BitSet levels(int[] bands, int margin) {
    BitSet levels = new BitSet();
    int level = 0;
    for (int band : bands) {
      int end = starts[Math.min(size(), band + margin + 1)];
      for (level = Math.max(level, starts[Math.max(0, band - margin)]); level < end; level += 2) {
        levels.set(level);
      }
    }
    return levels;
  }

  /** Returns the cube of the current levels from a band down, but for some. */
  int tailWithout(int band, BitSet levels) {
    return bdd.exists(tails[band], bdd.cube(levels));
  }
}
