package org.cifmodsynth.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final StringBuilder terminal = new StringBuilder();
  private final AtomicLong millis = new AtomicLong();
  private final ProgressLine progress =
      new ProgressLine(terminal::append, () -> millis.get() * 1_000_000);

  @AfterEach
  void stop() {
    progress.close();
  }

  private void drawAt(long time) {
    millis.set(time);
    progress.draw();
  }

  /** Returns what a terminal shows, where a carriage return lets text overwrite its line. */
  private String screen() {
    StringBuilder line = new StringBuilder();
    for (String part : terminal.toString().split("\r")) {
      line.replace(0, Math.min(part.length(), line.length()), part);
    }
    return line.toString().strip();
  }

  @Test
  void nothingIsShownForTwoSeconds() {
    progress.progress("solving", 1, 4);
    drawAt(1999);
    assertEquals("", terminal.toString());
    drawAt(2000);
    assertEquals("[2 s] solving, 1 of 4 done", screen());
    progress.progress("writing", 0, 0);
    drawAt(3500);
    assertEquals("[3 s] writing", screen());
  }

  @Test
  void anAnswerTakesThePlaceOfTheLine() {
    drawAt(5000);
    assertEquals("[5 s] starting", screen());
    progress.clearing(terminal::append).accept("ok");
    drawAt(6000);
    assertEquals("ok", screen());
  }

  @Test
  void closingLeavesNoTrace() {
    drawAt(5000);
    assertEquals("[5 s] starting", screen());
    progress.close();
    drawAt(9000);
    assertEquals("", screen());
  }
}
