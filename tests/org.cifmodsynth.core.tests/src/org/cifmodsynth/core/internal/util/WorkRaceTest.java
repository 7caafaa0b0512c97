package org.cifmodsynth.core.internal.util;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.cifmodsynth.cif.Monitor;
import org.junit.jupiter.api.Test;

class WorkRaceTest {
  private record Entry(long start, int pace, Function<Monitor, Integer> work)
      implements WorkRace.Runner<Integer> {
    @Override
    public Integer run(Monitor monitor) {
      return work.apply(monitor);
    }
  }

  private static Integer endless(Monitor monitor) {
    while (true) {
      monitor.checkpoint();
    }
  }

  @Test
  void theEarliestOnItsOwnClockWinsOnAnyNumberOfThreads() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      int threads = 1 + round % 3;
      AtomicInteger running = new AtomicInteger();
      AtomicInteger most = new AtomicInteger();
      List<Entry> entries = new ArrayList<>();
      List<Long> ends = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        int index = i;
        int ticks = random.nextInt(60);
        Entry entry =
            new Entry(
                i == 0 ? 0 : random.nextInt(40),
                1 + random.nextInt(3),
                monitor -> {
                  for (int tick = 0; tick < ticks; tick++) {
                    most.accumulateAndGet(running.incrementAndGet(), Math::max);
                    Thread.yield();
                    running.decrementAndGet();
                    monitor.checkpoint();
                  }
                  return index;
                });
        entries.add(entry);
        ends.add(entry.start() + (long) ticks * entry.pace());
      }
      int expected = ends.indexOf(ends.stream().min(Comparator.naturalOrder()).orElseThrow());

      assertEquals(expected, WorkRace.run(entries, threads, Monitor.NONE), ends.toString());
      assertTrue(most.get() <= threads);
    }
  }

  @Test
  void aRunnerWhoseTimeNeverComesIsNotStarted() {
    AtomicInteger starts = new AtomicInteger();
    Entry late = new Entry(1000, 1, monitor -> starts.incrementAndGet());
    Entry quick =
        new Entry(
            0,
            1,
            monitor -> {
              monitor.checkpoint();
              return 0;
            });

    assertEquals(0, WorkRace.run(List.of(quick, late), 2, Monitor.NONE));
    assertEquals(0, starts.get());
  }

  @Test
  void theMonitorStopsAllRunnersAndItsExceptionArrivesUnchanged() {
    RuntimeException stop = new IllegalStateException();
    List<Entry> entries =
        List.of(new Entry(0, 1, WorkRaceTest::endless), new Entry(0, 2, WorkRaceTest::endless));
    for (int threads : new int[] {1, 2}) {
      AtomicInteger calls = new AtomicInteger();
      Monitor monitor =
          () -> {
            if (calls.incrementAndGet() == 200) {
              throw stop;
            }
          };

      assertSame(
          stop,
          assertThrows(RuntimeException.class, () -> WorkRace.run(entries, threads, monitor)));
    }
  }
}
