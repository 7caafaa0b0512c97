package org.cifmodsynth.core.internal.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A closure that made much garbage leaves none, and no hole in the table. A later node in a hole
 * would pass for an old one, and the next collection would free its children.
 */
class GarbageTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 50, 1000})
  void aLongClosureLeavesOnlyItsResult(int firstCollection) {
    Bdd bdd = new Bdd(new Work(Monitor.NONE));
    Relations relations = new Relations(bdd);
    Counter counter = new Counter(relations, 10);
    Saturation saturation =
        new Saturation(relations, new int[] {counter.increment()}, firstCollection);
    int zero = counter.zero();
    int within = bdd.not(counter.is(700));
    int before = bdd.size();

    DiagramNodes result = new DiagramNodes(bdd, saturation.close(zero, within));

    int added = 0;
    for (int i = 0; i < result.size(); i++) {
      added += result.get(i) >= before ? 1 : 0;
    }
    assertEquals(before + added, bdd.size());
    assertEquals(bdd.size(), bdd.used());
  }
}
