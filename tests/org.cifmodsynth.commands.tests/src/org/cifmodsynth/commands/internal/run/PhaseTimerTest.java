package org.cifmodsynth.commands.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.cifmodsynth.cif.Monitor;
import org.junit.jupiter.api.Test;

class PhaseTimerTest {
  @Test
  void aPhaseThatComesBackIsAddedUp() {
    AtomicLong nanos = new AtomicLong(77);
    PhaseTimer timer = new PhaseTimer(Monitor.NONE, nanos::get);
    for (String phase : List.of("solving", "guards", "solving")) {
      nanos.addAndGet(5_000_000);
      timer.progress(phase, 0, 0);
    }
    nanos.addAndGet(1_200_000_000);
    assertEquals(
        """
        Timing:
               5 ms  reading
            1205 ms  solving
               5 ms  guards
            1215 ms  total
        """,
        timer.table());
  }
}
