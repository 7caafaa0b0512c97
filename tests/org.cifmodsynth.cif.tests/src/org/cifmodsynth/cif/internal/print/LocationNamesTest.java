package org.cifmodsynth.cif.internal.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Models;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One expression is printed for many models, which differ only in the names of their locations. */
class LocationNamesTest {
  private static final Expr EITHER =
      new Expr.Or(
          List.of(new Expr.LocationRef(Name.of("p"), 1), new Expr.LocationRef(Name.of("p"), 0)));

  /** More than are remembered. */
  private static final List<Model> MODELS =
      IntStream.range(0, 40)
          .mapToObj(i -> Models.parse("plant p: location a%d; location b%d; end".formatted(i, i)))
          .toList();

  private static void assertOwnNames(int number) {
    assertEquals("p.b" + number + " or p.a" + number, Cif.print(EITHER, MODELS.get(number)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 16, 17, 40})
  void modelsThatTakeTurnsGetTheirOwnNames(int count) {
    for (int turn = 0; turn < 3 * count; turn++) {
      assertOwnNames(turn % count);
    }
  }

  @Test
  void threadsThatPrintAtOnceGetTheNamesOfTheirOwnModel() throws Exception {
    int threads = 4;
    CyclicBarrier start = new CyclicBarrier(threads);
    List<Callable<Void>> printers = new ArrayList<>();
    for (int seed = 0; seed < threads; seed++) {
      Random random = new Random(seed);
      printers.add(
          () -> {
            start.await();
            random.ints(20_000, 0, MODELS.size()).forEach(LocationNamesTest::assertOwnNames);
            return null;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Void> printer : pool.invokeAll(printers)) {
        printer.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void aModelInUseIsIndexedOnceAndTheOthersAreForgotten() {
    LocationNames inUse = LocationNames.of(MODELS.get(0));
    LocationNames idle = LocationNames.of(MODELS.get(1));
    for (Model other : MODELS.subList(2, MODELS.size())) {
      LocationNames.of(other);
      assertSame(inUse, LocationNames.of(MODELS.get(0)));
    }
    assertNotSame(idle, LocationNames.of(MODELS.get(1)));
  }

  @Test
  void anAutomatonOfAnEarlierModelIsUnknown() {
    assertOwnNames(0);
    Model without = Models.parse(Models.PLANT);
    assertThrows(IllegalArgumentException.class, () -> Cif.print(EITHER, without));
  }
}
