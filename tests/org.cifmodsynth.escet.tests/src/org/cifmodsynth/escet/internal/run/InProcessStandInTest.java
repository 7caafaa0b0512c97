package org.cifmodsynth.escet.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.cifmodsynth.cif.Monitor;
import org.junit.jupiter.api.Test;

/** The in-process path, against classes that stand in for ESCET's. */
public class InProcessStandInTest {
  private static final AtomicReference<StandInApplication> LATEST = new AtomicReference<>();

  private static ToolRunner.Exit run(String what, Monitor monitor) throws IOException {
    LATEST.set(null);
    ToolRunner runner =
        InProcess.find(
                StandInApplication.class.getClassLoader(),
                StandInApplication.class.getName(),
                StandInStreams.class.getName(),
                StandInMemory.class.getName())
            .orElseThrow();
    try (ScratchFolder scratch = new ScratchFolder()) {
      return runner.run(List.of(what), scratch, monitor);
    }
  }

  @Test
  void givesTheExitCodeAndBothStreams() throws IOException {
    assertEquals(new ToolRunner.Exit(7, "hello", "exit=false"), run("hello", Monitor.NONE));
    assertNotEquals(Thread.currentThread(), LATEST.get().thread);
  }

  @Test
  void aCancelTerminatesTheApplication() throws InterruptedException {
    CancellationException cancel = new CancellationException();
    Monitor monitor =
        () -> {
          if (LATEST.get() != null) {
            throw cancel;
          }
        };
    assertSame(cancel, assertThrows(CancellationException.class, () -> run("wait", monitor)));
    LATEST.get().thread.join(Duration.ofMinutes(1).toMillis());
    assertTrue(LATEST.get().isTerminationRequested());
  }

  @Test
  void aStopFromWithinEscetIsACancel() {
    assertThrows(CancellationException.class, () -> run("stop", Monitor.NONE));
  }

  @Test
  void isAbsentWithoutTheClasses() {
    assertEquals(Optional.empty(), InProcess.find(ClassLoader.getPlatformClassLoader()));
  }

  public abstract static class StandInStream {
    String text = "";
  }

  public static class StandInMemory extends StandInStream {
    @Override
    public String toString() {
      return text;
    }
  }

  public record StandInStreams(
      InputStream in, StandInStream out, StandInStream warn, StandInStream err) {}

  public static class StandInApplication {
    private final Thread thread = Thread.currentThread();
    private final Semaphore stop = new Semaphore(0);
    private final StandInStreams streams;
    private volatile boolean terminated;

    public StandInApplication(StandInStreams streams) {
      this.streams = streams;
      LATEST.set(this);
    }

    public int run(String[] arguments, boolean exit) {
      assertSame(thread, Thread.currentThread());
      if (arguments[0].equals("wait")) {
        stop.acquireUninterruptibly();
      } else if (arguments[0].equals("stop")) {
        terminate();
      }
      streams.out().text = arguments[0];
      streams.err().text = "exit=" + exit;
      return 7;
    }

    public void terminate() {
      terminated = true;
      stop.release();
    }

    public boolean isTerminationRequested() {
      return terminated;
    }
  }
}
