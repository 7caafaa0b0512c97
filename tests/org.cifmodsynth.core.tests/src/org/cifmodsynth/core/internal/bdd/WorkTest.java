package org.cifmodsynth.core.internal.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.javabdd.BDD;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Twin.Event;
import org.cifmodsynth.core.internal.budget.Work;

class WorkTest {
  @Property(seed = "1", tries = 100)
  void aBudgetAllowsExactlyItsSteps(
      @ForAll @IntRange(max = 20_000) int before, @ForAll @IntRange(max = 20_000) int budget) {
    Work work = new Work(Monitor.NONE);
    take(work, before);
    take(work.allow(budget), budget);
    assertEquals(before + budget, work.steps());
    assertThrows(Work.Exhausted.class, work::step);
    assertThrows(Work.Exhausted.class, work::step);
    take(work.allow(Work.UNLIMITED), 20_000);
  }

  private static void take(Work work, int steps) {
    for (int i = 0; i < steps; i++) {
      work.step();
    }
  }

  @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
  void diagramsStayValidWhereverTheBudgetEnds(@ForAll long seed, @ForAll boolean collecting) {
    Twin twin = new Twin(seed, 12);
    Bdd bdd = twin.bdd;
    List<Event> events = twin.events();
    int[] members = new int[events.size()];
    for (int i = 0; i < members.length; i++) {
      Event event = events.get(i);
      members[i] = interrupted(twin, () -> twin.ours(event));
    }
    BDD start = twin.state();
    BDD other = twin.states();
    BDD within = twin.random.nextBoolean() ? twin.factory.one() : other.or(start);
    int set = twin.ours(start);
    int room = twin.ours(within);
    int mask = twin.ours(other);
    Saturation saturation = new Saturation(twin.relations, members, collecting ? 0 : 1 << 30);

    int reached = interrupted(twin, () -> saturation.close(set, room));
    int mixed = interrupted(twin, () -> bdd.xor(reached, mask));

    BDD expected = twin.closure(start, events, within, true);
    twin.assertIs(expected, reached, "closure");
    twin.assertIs(expected.xor(other), mixed, "xor");
    twin.assertIs(start, set, "start");
    twin.assertIs(within, room, "constraint");
  }

  /** Tries with a growing budget, from none, until the operation ends within it. */
  private static int interrupted(Twin twin, IntSupplier operation) {
    for (long budget = 0; ; budget += 1 + twin.random.nextLong(budget + 1)) {
      twin.bdd.work().allow(budget);
      try {
        return operation.getAsInt();
      } catch (Work.Exhausted e) {
        assertTrue(budget < 1 << 24, "the operation never ends");
      } finally {
        twin.bdd.work().allow(Work.UNLIMITED);
      }
    }
  }

  @Example
  void aLongClosureIsHeldToItsBudget() {
    Bdd bdd = new Bdd(new Work(Monitor.NONE));
    Relations relations = new Relations(bdd);
    Counter counter = new Counter(relations, 14);
    Saturation saturation = new Saturation(relations, new int[] {counter.increment()});
    bdd.continueWith(new Work(Monitor.NONE).allow(1000));
    assertThrows(Work.Exhausted.class, () -> saturation.close(counter.zero(), Bdd.TRUE));
    assertEquals(1001, bdd.work().steps());
  }

  @Example
  void aMonitorCancelsALongClosureThatCanThenBeDoneAgain() {
    Bdd bdd = new Bdd(new Work(Monitor.NONE));
    Relations relations = new Relations(bdd);
    Counter counter = new Counter(relations, 14);
    int zero = counter.zero();
    Saturation saturation = new Saturation(relations, new int[] {counter.increment()}, 0);
    CancellationException cancelled = new CancellationException();
    AtomicInteger calls = new AtomicInteger();
    bdd.continueWith(
        new Work(
            () -> {
              if (calls.incrementAndGet() == 3) {
                throw cancelled;
              }
            }));

    assertSame(
        cancelled,
        assertThrows(CancellationException.class, () -> saturation.close(zero, Bdd.TRUE)));

    assertEquals(counter.zero(), zero);
    assertEquals(Bdd.TRUE, saturation.close(zero, Bdd.TRUE));
  }
}
