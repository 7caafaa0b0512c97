package org.cifmodsynth.core.internal.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.javabdd.BDD;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Twin.Event;

class SaturationTest {
  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void closuresAgreeWithThePlainFixpoint(@ForAll long seed, @ForAll boolean forward) {
    Twin twin = new Twin(seed, 10);
    List<Event> events = twin.events();
    check(twin, events, forward, new Saturation(twin.relations, twin.ours(events, forward)));
  }

  @Property(seed = "2", tries = 300, shrinking = ShrinkingMode.OFF)
  void collectingGarbageChangesNoResult(@ForAll long seed, @ForAll boolean forward) {
    Twin twin = new Twin(seed, 13);
    List<Event> events = twin.events();
    int[] members = twin.ours(events, forward);
    check(twin, events, forward, new Saturation(twin.relations, members, twin.random.nextInt(40)));
  }

  /** Uses one saturation several times, and then looks at all that it was given and gave. */
  private static void check(Twin twin, List<Event> events, boolean forward, Saturation saturation) {
    BDD one = twin.factory.one();
    List<BDD> starts = List.of(twin.state(), twin.state(), twin.states(), twin.states());
    List<BDD> constraints = List.of(one, twin.states().or(starts.get(1)), twin.states(), one);
    int[] sets = starts.stream().mapToInt(twin::ours).toArray();
    int[] within = constraints.stream().mapToInt(twin::ours).toArray();
    int[] results = new int[sets.length];
    for (int i = 0; i < sets.length; i++) {
      results[i] = saturation.close(sets[i], within[i]);
    }
    for (int i = 0; i < sets.length; i++) {
      BDD expected = twin.closure(starts.get(i), events, constraints.get(i), forward);
      twin.assertIs(expected, results[i], "closure " + i);
      twin.assertIs(starts.get(i), sets[i], "start " + i);
      twin.assertIs(constraints.get(i), within[i], "constraint " + i);
    }
  }

  @Example
  void garbageIsCollectedWhileALongClosureRuns() {
    int[] peaks = new int[2];
    for (int run = 0; run < 2; run++) {
      AtomicInteger peak = new AtomicInteger();
      Bdd bdd = new Bdd(new Work(Monitor.NONE));
      bdd.continueWith(new Work(() -> peak.accumulateAndGet(bdd.size(), Math::max)));
      Relations relations = new Relations(bdd);
      Counter counter = new Counter(relations, 14);
      Saturation saturation =
          new Saturation(relations, new int[] {counter.increment()}, run == 0 ? 1 << 30 : 0);
      assertEquals(Bdd.TRUE, saturation.close(counter.zero(), Bdd.TRUE));
      peaks[run] = peak.get();
    }
    assertTrue(4 * peaks[1] < peaks[0], peaks[1] + " nodes against " + peaks[0]);
  }

  @Example
  void aConstraintStopsAPathAtItsFirstStateOutside() {
    Bdd bdd = new Bdd(new Work(Monitor.NONE));
    Relations relations = new Relations(bdd);
    Counter counter = new Counter(relations, 10);
    int reached =
        new Saturation(relations, new int[] {counter.increment()}, 0)
            .close(counter.zero(), bdd.not(counter.is(700)));
    BitSet levels = new Nodes(bdd, counter.zero()).support();
    assertEquals(700, new Nodes(bdd, reached).count(levels).intValueExact());
  }
}
