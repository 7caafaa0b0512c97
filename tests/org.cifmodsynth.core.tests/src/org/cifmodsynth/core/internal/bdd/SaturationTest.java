package org.cifmodsynth.core.internal.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.javabdd.BDD;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Twin.Event;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.util.Workers;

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

  /** The mirror gets so few steps that it wins some closures and loses others. */
  @Property(seed = "5", tries = 300, shrinking = ShrinkingMode.OFF)
  void tryingTheMirrorChangesNoResult(@ForAll long seed, @ForAll boolean forward) {
    Twin twin = new Twin(seed, 12);
    List<Event> events = twin.events();
    Saturation saturation =
        new Saturation(twin.relations, twin.ours(events, forward), twin.random.nextInt(200));
    saturation.tryMirrorAfter(twin.random.nextInt(100));
    check(twin, events, forward, saturation);
  }

  @Property(seed = "6", tries = 300, shrinking = ShrinkingMode.OFF)
  void theMirrorGivesTheSameClosure(@ForAll long seed, @ForAll boolean forward) {
    Twin twin = new Twin(seed, 10);
    List<Event> events = twin.events();
    BDD start = twin.state();
    BDD within = twin.states().or(start);
    MirroredClosure mirror = new MirroredClosure(twin.relations);
    assertTrue(
        mirror.close(
            twin.ours(events, forward), twin.ours(start), twin.ours(within), Work.UNLIMITED));
    twin.assertIs(twin.closure(start, events, within, forward), mirror.result(), "closure");
  }

  /** Tokens enter a line of one-place buffers at the top, or at the bottom, and move along. */
  @Example
  void aLongLineTakesStepsInProportionFromEitherEnd() {
    int length = 2000;
    for (boolean fromTop : new boolean[] {false, true}) {
      Bdd bdd = new Bdd(new Work(Monitor.NONE));
      Relations relations = new Relations(bdd);
      int down = fromTop ? 1 : 0;
      int[] members = new int[length];
      int empty = Bdd.TRUE;
      for (int bit = length - 1; bit >= 0; bit--) {
        empty = bdd.node(2 * bit, empty, Bdd.FALSE);
        int lower = relations.edge(2 * bit + 2, 1 - down, down, Relations.IDENTITY);
        members[bit] = relations.edge(2 * bit, down, 1 - down, lower);
      }
      members[length - 1] = relations.edge(fromTop ? 0 : 2 * length - 2, 0, 1, Relations.IDENTITY);
      int start = empty;

      int reached =
          Workers.call(
              Monitor.NONE, monitor -> new Saturation(relations, members).close(start, Bdd.TRUE));

      assertEquals(Bdd.TRUE, reached);
      assertTrue(bdd.work().steps() < 100 * length, bdd.work().steps() + " steps");
    }
  }

  /** Each of twelve modes enables its own event: 4096 variants, more than a schedule keeps. */
  @Property(seed = "3", tries = 10, shrinking = ShrinkingMode.OFF)
  void eventsUnderManyModesAreAllFired(@ForAll long seed, @ForAll boolean forward) {
    int modes = 12;
    Twin twin = new Twin(seed, modes + 4, modes + 4);
    BitSet data = twin.currentLevels();
    data.clear(0, 2 * modes);
    List<Event> events = new ArrayList<>();
    Set<Integer> distinct = new HashSet<>(List.of(Relations.EMPTY, Relations.IDENTITY));
    while (events.size() < modes) {
      Event event = twin.event(data);
      if (distinct.add(twin.ours(event))) {
        BDD mode = twin.literal(2 * events.size());
        events.add(new Event(event.transitions().and(mode), event.written()));
      }
    }
    events.add(twin.event(twin.currentLevels()));
    Saturation saturation = new Saturation(twin.relations, twin.ours(events, forward), 1000);
    BDD start = twin.state().exist(twin.variables(modeLevels(modes)));
    for (BDD within : List.of(twin.factory.one(), twin.states().or(start))) {
      twin.assertIs(
          twin.closure(start, events, within, forward),
          saturation.close(twin.ours(start), twin.ours(within)),
          "closure");
    }
  }

  private static BitSet modeLevels(int modes) {
    BitSet levels = new BitSet();
    levels.set(0, 2 * modes);
    return levels;
  }

  /** All write the top bit, under guards whose union is too large to be worth making. */
  @Property(seed = "4", tries = 10, shrinking = ShrinkingMode.OFF)
  void largeRelationsOfOneLevelAreAllFired(@ForAll long seed, @ForAll boolean forward) {
    Twin twin = new Twin(seed, 13, 13);
    BitSet top = new BitSet();
    top.set(0);
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      BDD guard = twin.factory.zero();
      for (int states = 0; states < 400; states++) {
        guard.orWith(twin.state());
      }
      events.add(new Event(guard, top));
    }
    BDD start = twin.literal(0);
    twin.assertIs(
        twin.closure(start, events, twin.factory.one(), forward),
        new Saturation(twin.relations, twin.ours(events, forward))
            .close(twin.ours(start), Bdd.TRUE),
        "closure");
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
    BitSet levels = new DiagramNodes(bdd, counter.zero()).support();
    assertEquals(700, new DiagramNodes(bdd, reached).count(levels).intValueExact());
  }
}
