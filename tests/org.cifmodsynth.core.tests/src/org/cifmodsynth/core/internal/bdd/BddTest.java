package org.cifmodsynth.core.internal.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.javabdd.BDD;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;

class BddTest {
  /** All operations meet the same few operands in one table, so a clash of cache keys shows. */
  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void operationsAgreeWithJavaBdd(@ForAll long seed) {
    Twin twin = new Twin(seed, 5);
    Bdd bdd = twin.bdd;
    BitSet levels = twin.some(twin.allLevels(), 0.4);
    int cube = bdd.cube(levels);
    twin.assertIs(twin.variables(levels).toBDD(), cube, "cube");
    List<BDD> sets = new ArrayList<>(List.of(twin.factory.zero(), twin.factory.one()));
    sets.add(twin.theirs(cube));
    for (int i = 0; i < 3; i++) {
      sets.add(twin.set(twin.allLevels()));
    }
    for (BDD x : sets) {
      int a = twin.ours(x);
      twin.assertIs(x.not(), bdd.not(a), "not");
      twin.assertIs(x.exist(twin.variables(levels)), bdd.exists(a, cube), "exists");
      for (BDD y : sets) {
        int b = twin.ours(y);
        twin.assertIs(x.and(y), bdd.and(a, b), "and");
        twin.assertIs(x.or(y), bdd.or(a, b), "or");
        twin.assertIs(x.and(y.not()), bdd.minus(a, b), "minus");
        twin.assertIs(x.xor(y), bdd.xor(a, b), "xor");
        assertEquals(!x.and(y).isZero(), bdd.meets(a, b), "meets");
        twin.assertIs(
            x.and(y).exist(twin.variables(levels)), bdd.andExists(a, b, cube), "andExists");
        twin.assertIs(x.and(y), bdd.and(bdd.restrict(a, b), b), "restrict");
        for (BDD z : sets) {
          twin.assertIs(x.ite(y, z), bdd.ite(a, b, twin.ours(z)), "ite");
        }
      }
    }
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void manySetsAreJoinedAsOneByOne(@ForAll long seed) {
    Twin twin = new Twin(seed, 8);
    int[] sets = new int[twin.random.nextInt(8)];
    BDD all = twin.factory.one();
    BDD any = twin.factory.zero();
    for (int i = 0; i < sets.length; i++) {
      BDD set = twin.set(twin.allLevels());
      sets[i] = twin.ours(set);
      all = all.and(set);
      any = any.or(set);
    }
    twin.assertIs(all, twin.bdd.and(sets), "and");
    twin.assertIs(any, twin.bdd.or(sets), "or");
  }

  @Property(seed = "3", tries = 200, shrinking = ShrinkingMode.OFF)
  void primingRenamesTheChosenBits(@ForAll long seed) {
    Twin twin = new Twin(seed, 10);
    BDD set = twin.states();
    BitSet levels = twin.some(twin.currentLevels(), 0.5);
    int cube = twin.bdd.cube(levels);
    twin.assertIs(
        set.exist(twin.variables(levels)), twin.bdd.exists(twin.ours(set), cube), "exists");
    twin.assertIs(twin.rename(set, levels, true), twin.bdd.prime(twin.ours(set), cube), "prime");
    int level = twin.random.nextInt(2 * twin.bits);
    twin.assertIs(twin.factory.ithVar(level), twin.bdd.variable(level), "variable");
  }

  @Property(seed = "4", tries = 200, shrinking = ShrinkingMode.OFF)
  void restrictingKeepsTheSetWhereItMattersAndAddsNoLevel(@ForAll long seed) {
    Twin twin = new Twin(seed, 10);
    BDD set = twin.states();
    BDD care = twin.states();
    int restricted = twin.bdd.restrict(twin.ours(set), twin.ours(care));
    assertEquals(set.and(care), twin.theirs(restricted).and(care));
    BitSet added = new DiagramNodes(twin.bdd, restricted).support();
    added.andNot(new DiagramNodes(twin.bdd, twin.ours(set)).support());
    assertTrue(added.isEmpty(), "new levels " + added);
  }

  @Example
  void restrictingDropsWhatIsKnown() {
    Bdd bdd = new Bdd(new Work(Monitor.NONE));
    int known = bdd.and(bdd.variable(0), bdd.not(bdd.variable(4)));
    assertEquals(bdd.variable(2), bdd.restrict(bdd.and(known, bdd.variable(2)), known));
  }

  @Property(seed = "5", tries = 150, shrinking = ShrinkingMode.OFF)
  void keepOnlyLeavesTheRootsAndOlderDiagramsAndNothingElse(@ForAll long seed) {
    Twin twin = new Twin(seed, 6);
    Bdd bdd = twin.bdd;
    BDD old = twin.set(twin.allLevels());
    int older = twin.ours(old);
    int mark = bdd.size();
    List<BDD> sets = new ArrayList<>(List.of(old, twin.factory.one()));
    for (int i = 0; i < 6; i++) {
      BDD set = twin.set(twin.allLevels());
      sets.add(twin.theirs(bdd.xor(older, twin.ours(set))));
      sets.add(set);
    }
    Collections.shuffle(sets, new Random(seed));
    List<BDD> kept = new ArrayList<>(sets.subList(0, twin.random.nextInt(5)));
    int[] roots = kept.stream().mapToInt(twin::ours).toArray();

    bdd.keepOnly(mark, roots);

    BitSet needed = new BitSet();
    needed.set(0, mark);
    for (int root : roots) {
      DiagramNodes nodes = new DiagramNodes(bdd, root);
      for (int i = 0; i < nodes.size(); i++) {
        needed.set(nodes.get(i));
      }
    }
    assertEquals(needed.cardinality(), bdd.size());
    twin.assertIs(old, older, "the older diagram");
    for (int i = 0; i < roots.length; i++) {
      twin.assertIs(kept.get(i), roots[i], "a root");
    }
    for (BDD set : sets) {
      twin.assertIs(old.xor(set), bdd.xor(older, twin.ours(set)), "an operation done before");
    }
  }
}
