package org.cifmodsynth.core.internal.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What holds of all operations on sets and relations alike. Each of the numbers 2 to 8 is a cube
 * here, so a set, and a relation too. Every operation can therefore take the same operands.
 */
class EveryOperationTest {
  private static final int OPERANDS = 7;

  private final Bdd bdd = new Bdd(new Work(Monitor.NONE));
  private final Relations relations = new Relations(bdd);
  private final Map<String, Operation> operations = new LinkedHashMap<>();

  private interface Operation {
    int on(int a, int b, int c);

    default int on(int[] operands) {
      return on(operands[0], operands[1], operands[2]);
    }
  }

  @BeforeEach
  void makeOperandsAndOperations() {
    for (int levels : new int[] {16, 4, 20, 1, 17, 5, 21}) {
      bdd.cube(BitSet.valueOf(new long[] {levels}));
    }
    assertEquals(2 + OPERANDS, bdd.size());
    new Counter(relations, 3).increment();
    for (int cube = 2; cube < 2 + OPERANDS; cube++) {
      relations.of(cube, cube);
    }
    assertTrue(relations.size() >= 2 + OPERANDS);

    operations.put("and", (a, b, c) -> bdd.and(a, b));
    operations.put("or", (a, b, c) -> bdd.or(a, b));
    operations.put("minus", (a, b, c) -> bdd.minus(a, b));
    operations.put("xor", (a, b, c) -> bdd.xor(a, b));
    operations.put("ite", bdd::ite);
    operations.put("meets", (a, b, c) -> bdd.meets(a, b) ? 1 : 0);
    operations.put("exists", (a, b, c) -> bdd.exists(a, b));
    operations.put("andExists", bdd::andExists);
    operations.put("prime", (a, b, c) -> bdd.prime(a, b));
    operations.put("restrict", (a, b, c) -> bdd.restrict(a, b));
    operations.put("of", (a, b, c) -> relations.of(a, b));
    operations.put("reverse", (a, b, c) -> relations.reverse(a));
    operations.put("union", (a, b, c) -> relations.union(a, b));
    operations.put("image", (a, b, c) -> relations.image(a, b));
    operations.put("preimage", relations::preimage);
    operations.put("connects", (a, b, c) -> relations.connects(a, b, c) ? 1 : 0);
  }

  private static List<int[]> triples() {
    return IntStream.range(0, OPERANDS * OPERANDS * OPERANDS)
        .mapToObj(
            i ->
                new int[] {
                  2 + i % OPERANDS, 2 + i / OPERANDS % OPERANDS, 2 + i / OPERANDS / OPERANDS
                })
        .toList();
  }

  private void emptyTheCache() {
    bdd.keepOnly(bdd.size(), new int[0]);
  }

  @Test
  void noneTakesTheCachedResultOfAnother() {
    for (int[] operands : triples()) {
      operations.forEach(
          (name, operation) -> {
            emptyTheCache();
            int alone = operation.on(operands);
            operations.forEach(
                (earlierName, earlier) -> {
                  emptyTheCache();
                  earlier.on(operands);
                  assertEquals(alone, operation.on(operands), () -> name + " after " + earlierName);
                });
          });
    }
  }

  /** Without steps it could not be cancelled, and without the cache it could take for ever. */
  @Test
  void eachCountsItsStepsAndTakesNoneWhenRepeated() {
    operations.forEach(
        (name, operation) -> {
          long start = bdd.work().steps();
          for (int[] operands : triples()) {
            emptyTheCache();
            operation.on(operands);
            long once = bdd.work().steps();
            operation.on(operands);
            assertEquals(once, bdd.work().steps(), name);
          }
          assertTrue(bdd.work().steps() > start, name);
        });
  }
}
