package org.cifmodsynth.core.internal.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.javabdd.BDD;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;

class DiagramNodesTest {
  @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
  void sizeSupportAndCountAgreeWithJavaBdd(@ForAll long seed) {
    Twin twin = new Twin(seed, 8);
    BitSet levels = twin.some(twin.allLevels(), 0.7);
    BDD set = twin.set(levels);
    DiagramNodes nodes = new DiagramNodes(twin.bdd, twin.ours(set));

    assertEquals(set.nodeCount(), nodes.size());
    int[] profile = set.varProfile();
    BitSet support = new BitSet();
    for (int level = 0; level < profile.length; level++) {
      support.set(level, profile[level] > 0);
    }
    assertEquals(support, nodes.support());
    long count = (long) set.satCount() >> (2 * twin.bits - levels.cardinality());
    assertEquals(BigInteger.valueOf(count), nodes.count(levels));
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void childrenAreNumberedBeforeTheirParents(@ForAll long seed) {
    Twin twin = new Twin(seed, 8);
    DiagramNodes nodes = new DiagramNodes(twin.bdd, twin.ours(twin.set(twin.allLevels())));
    assertEquals(0, nodes.number(Bdd.FALSE));
    assertEquals(1, nodes.number(Bdd.TRUE));
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      assertEquals(i + 2, nodes.number(node));
      assertTrue(nodes.number(twin.bdd.low(node)) < i + 2);
      assertTrue(nodes.number(twin.bdd.high(node)) < i + 2);
    }
  }

  /** JavaBDD counts in a double, so it only counts the factors: sets on levels of their own. */
  @Property(seed = "3", tries = 30, shrinking = ShrinkingMode.OFF)
  void theCountOfAProductIsExactFarPastALong(@ForAll long seed) {
    Twin twin = new Twin(seed, 100);
    BitSet levels = new BitSet();
    levels.set(0, 2 * twin.bits + 70);
    BigInteger expected = BigInteger.ONE.shiftLeft(levels.cardinality());
    BDD product = twin.factory.one();
    for (int first = 0; first + 6 <= 2 * twin.bits; first += 7) {
      BitSet own = new BitSet();
      own.set(first, first + 6);
      BDD factor = twin.set(own);
      if (!factor.isZero()) {
        product = product.and(factor);
        long states = (long) Math.scalb(factor.satCount(), 6 - 2 * twin.bits);
        expected = expected.shiftRight(6).multiply(BigInteger.valueOf(states));
      }
    }
    assertTrue(expected.bitLength() > Long.SIZE);
    assertEquals(expected, new DiagramNodes(twin.bdd, twin.ours(product)).count(levels));
  }

  @Property(seed = "4", tries = 40)
  void allStatesButOneAreCountedExactly(@ForAll @IntRange(max = 1200) int bits) {
    Bdd bdd = new Bdd(new Work(Monitor.NONE));
    BitSet levels = new BitSet();
    for (int bit = 0; bit < bits; bit++) {
      levels.set(2 * bit);
    }
    assertEquals(
        BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE),
        new DiagramNodes(bdd, bdd.not(bdd.cube(levels))).count(levels));
  }

  @Property(seed = "5", tries = 100)
  void intMapAgreesWithHashMap(@ForAll List<@IntRange(min = 1, max = 300) Integer> keys) {
    IntMap map = new IntMap();
    Map<Integer, Integer> expected = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      assertEquals(i, map.put(keys.get(i), i));
      expected.put(keys.get(i), i);
    }
    assertEquals(expected.size(), map.size());
    for (int key = 1; key <= 300; key++) {
      assertEquals(expected.getOrDefault(key, IntMap.ABSENT), map.get(key));
    }
  }
}
