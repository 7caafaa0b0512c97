package org.cifmodsynth.cli.internal;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.report.internal.wording.English;

/** One line on a terminal that shows the phase of work that takes over two seconds. */
final class ProgressLine implements Monitor, AutoCloseable {
  private static final long DELAY_NANOS = 2_000_000_000L;
  private static final long TICK_MILLIS = 250;
  private static final int WIDTH = 78;

  private final Consumer<String> terminal;
  private final LongSupplier clock;
  private final Timer timer = new Timer("progress", true);
  private long start;
  private String phase = "starting";
  private int done;
  private int total;
  private int drawn;
  private boolean closed;

  /** Takes a clock that counts nanoseconds. */
  ProgressLine(Consumer<String> terminal, LongSupplier clock) {
    this.terminal = terminal;
    this.clock = clock;
    this.start = clock.getAsLong();
  }

  /** Redraws from now on, so that the time runs on through a step that reports nothing. */
  void start() {
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
  }

  /** Returns a stream that takes the line away before it prints, and starts the clock anew. */
  Consumer<String> clearing(Consumer<String> stream) {
    return text -> {
      synchronized (this) {
        clear();
        stream.accept(text);
        start = clock.getAsLong();
      }
    };
  }

  @Override
  public void checkpoint() {}

  @Override
  public synchronized void progress(String newPhase, int newDone, int newTotal) {
    phase = newPhase;
    done = newDone;
    total = newTotal;
  }

  synchronized void draw() {
    long elapsed = clock.getAsLong() - start;
    if (elapsed >= DELAY_NANOS && !closed) {
      String steps = total > 0 ? ", " + done + " of " + total + " done" : "";
      String line =
          English.cut(
              "[" + elapsed / 1_000_000_000 + " s] " + English.printable(phase) + steps, WIDTH);
      terminal.accept("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
      drawn = line.length();
    }
  }

  private void clear() {
    if (drawn > 0) {
      terminal.accept("\r" + " ".repeat(drawn) + "\r");
      drawn = 0;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    clear();
  }
}
