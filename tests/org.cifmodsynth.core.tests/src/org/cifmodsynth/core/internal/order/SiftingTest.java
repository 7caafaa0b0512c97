package org.cifmodsynth.core.internal.order;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.cifmodsynth.core.internal.budget.Work;
import org.junit.jupiter.api.Test;

class SiftingTest {
  private static final int BITS = 8;

  /** Builds a seeded formula, with each bit at a given place. */
  private static int formula(Bdd bdd, long seed, int[] placeOf) {
    Random random = new Random(seed);
    int set = Bdd.FALSE;
    for (int term = 0; term < 8; term++) {
      int a = bdd.variable(2 * placeOf[random.nextInt(BITS)]);
      int b = bdd.variable(2 * placeOf[random.nextInt(BITS)]);
      set = random.nextBoolean() ? bdd.xor(set, bdd.and(a, b)) : bdd.or(set, bdd.minus(a, b));
    }
    return set;
  }

  @Test
  void afterAnySwapsEachLevelHasTheNodesOfADiagramBuiltInThatOrder() {
    Random random = new Random(1);
    for (int seed = 0; seed < 100; seed++) {
      Bdd bdd = new Bdd(new Work(Monitor.NONE));
      int[] row = IntStream.range(0, BITS).toArray();
      int[] placeOf = row.clone();
      int[] roots = {formula(bdd, seed, placeOf)};
      MovableDiagrams movable = new MovableDiagrams(bdd, roots, BITS, bdd.work());
      for (int swap = 0; swap < 40; swap++) {
        int at = random.nextInt(BITS - 1);
        int upper = row[at];
        movable.swap(upper, row[at + 1]);
        row[at] = row[at + 1];
        row[at + 1] = upper;
        placeOf[row[at]] = at;
        placeOf[upper] = at + 1;
      }

      DiagramNodes fresh = new DiagramNodes(bdd, formula(bdd, seed, placeOf));
      int[] expected = new int[BITS];
      for (int i = 0; i < fresh.size(); i++) {
        expected[row[bdd.level(fresh.get(i)) / 2]]++;
      }
      for (int bit = 0; bit < BITS; bit++) {
        assertEquals(expected[bit], movable.count(bit), "seed " + seed);
      }
    }
  }

  @Test
  void bitsThatMustAgreeEndUpSideBySide() {
    Bdd bdd = new Bdd(new Work(Monitor.NONE));
    int equal = Bdd.TRUE;
    for (int bit = 0; bit < BITS; bit++) {
      equal = bdd.minus(equal, bdd.xor(bdd.variable(2 * bit), bdd.variable(2 * (BITS + bit))));
    }
    int[] widths = new int[2 * BITS];
    Arrays.fill(widths, 1);
    Sifting sifting =
        new Sifting(bdd, new int[] {equal}, widths, new Hypergraph.Builder(widths.length).build());

    int[] order = sifting.improve(1_000_000);

    for (int at = 0; at < order.length; at += 2) {
      assertEquals(BITS, Math.abs(order[at] - order[at + 1]), Arrays.toString(order));
    }
    assertTrue(sifting.percentLeft() < 10);
  }
}
