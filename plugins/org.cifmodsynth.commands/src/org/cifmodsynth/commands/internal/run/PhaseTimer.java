package org.cifmodsynth.commands.internal.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.report.internal.wording.English;

/** Adds up the wall time of each phase. A phase lasts until any thread reports another. */
final class PhaseTimer implements Monitor {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private final Monitor next;
  private final LongSupplier clock;
  private final Map<String, Long> nanos = new LinkedHashMap<>();
  private String current = "reading";
  private long since;

  /** Takes a clock that counts nanoseconds. */
  PhaseTimer(Monitor next, LongSupplier clock) {
    this.next = next;
    this.clock = clock;
    this.since = clock.getAsLong();
  }

  @Override
  public void checkpoint() {
    next.checkpoint();
  }

  @Override
  public void progress(String phase, int done, int total) {
    enter(phase);
    next.progress(phase, done, total);
  }

  private synchronized void enter(String phase) {
    long now = clock.getAsLong();
    nanos.merge(current, now - since, Long::sum);
    current = phase;
    since = now;
  }

  /** Returns a line for each phase so far, in the order of their start, and one for the total. */
  synchronized String table() {
    enter(current);
    StringBuilder table = new StringBuilder("Timing:\n");
    long total = 0;
    for (Map.Entry<String, Long> phase : nanos.entrySet()) {
      table.append(line(phase.getKey(), phase.getValue()));
      total += phase.getValue();
    }
    return table + line("total", total);
  }

  private static String line(String phase, long time) {
    String millis = Long.toString(time / NANOS_PER_MILLI);
    return " ".repeat(Math.max(2, 8 - millis.length()))
        + millis
        + " ms  "
        + English.printable(phase)
        + "\n";
  }
}
