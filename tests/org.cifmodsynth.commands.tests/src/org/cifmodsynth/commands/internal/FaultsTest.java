package org.cifmodsynth.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Supervisor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(folder);
    Files.writeString(folder.resolve("cycle.ctrlsys.cif"), "older");
  }

  /** Runs a batch with an engine that calls the hook before it solves. */
  private Run synth(String models, Consumer<Monitor> hook, Monitor monitor) {
    Engine standIn =
        new Engine() {
          @Override
          public String name() {
            return "stand-in";
          }

          @Override
          public Optional<Supervisor> solve(PartialProblem problem, Monitor engineMonitor) {
            hook.accept(engineMonitor);
            return Engine.builtin().solve(problem, engineMonitor);
          }
        };
    List<String> arguments = List.of(("synth --json --reduction paper " + models).split(" "));
    return Run.of(folder, arguments, choice -> standIn, host -> host.withMonitor(monitor));
  }

  private void expectOnlyTheFirstToFail(Runnable fault, int exitCode, String status, String advice)
      throws IOException {
    Run inEngine =
        synth("cycle.cif free.cif", monitor -> fault.run(), Monitor.NONE).expect(exitCode);
    assertEquals(List.of(status, "ok"), inEngine.field("status"));
    AtomicBoolean first = new AtomicBoolean(true);
    Monitor failing =
        new Monitor() {
          @Override
          public void checkpoint() {}

          @Override
          public void progress(String phase, int done, int total) {
            if (phase.equals("writing") && first.getAndSet(false)) {
              fault.run();
            }
          }
        };
    Run run =
        Run.in(folder, "synth --json cycle.cif free.cif", host -> host.withMonitor(failing))
            .expect(exitCode);
    assertEquals(List.of(status, "ok"), run.field("status"));
    run.complains("cycle.cif: error: ").complains(advice);
    assertEquals(1, run.err().lines().count(), run.err());
    assertEquals("older", Files.readString(folder.resolve("cycle.ctrlsys.cif")));
  }

  @Test
  void outOfMemoryIsALimit() throws IOException {
    expectOnlyTheFirstToFail(
        () -> {
          throw new OutOfMemoryError();
        },
        3,
        "limit",
        "-Xmx");
  }

  @Test
  void outOfStackIsALimit() throws IOException {
    expectOnlyTheFirstToFail(
        () -> {
          throw new StackOverflowError();
        },
        3,
        "limit",
        "-Xss");
  }

  @Test
  void aFaultOfOursIsCalledThat() throws IOException {
    expectOnlyTheFirstToFail(
        () -> {
          throw new IllegalStateException("oops");
        },
        4,
        "fault",
        "a fault in cifmodsynth");
  }

  @Test
  void eachModelHasItsOwnTime() {
    AtomicLong firstAtWork = new AtomicLong(System.nanoTime());
    Consumer<Monitor> endless =
        monitor -> {
          while (true) {
            firstAtWork.set(System.nanoTime());
            monitor.checkpoint();
            LockSupport.parkNanos(1_000_000);
          }
        };
    Run run = synth("--timeout 2 cycle.cif free.cif", endless, Monitor.NONE).expect(3);
    // However slow the machine is, the second may be stopped only after two seconds of its own.
    boolean usedItsOwn = Duration.ofNanos(System.nanoTime() - firstAtWork.get()).toSeconds() >= 2;
    List<String> statuses = run.field("status");
    assertTrue(
        statuses.equals(List.of("limit", "ok"))
            || (usedItsOwn && statuses.equals(List.of("limit", "limit"))),
        statuses::toString);
    run.complains("cycle.cif: error: out of time");
  }

  @Test
  void aTimeOutOutsideAnyPartNamesItsPhase() {
    Run.in(folder, "check --timeout 0.000000001 cycle.cif")
        .expect(3)
        .complains("cycle.cif: error: out of time after 0.0 s, while reading; allow more time\n");
  }

  /** Lets the time run out at one checkpoint after another, until that is in the solver. */
  @Test
  void aTimeOutInAPartNamesItAndTheRequirementsThatTieIt() {
    String errors = "";
    for (int allowed = 0; !errors.contains("safe and nonblocking"); allowed++) {
      AtomicLong left = new AtomicLong(allowed);
      Monitor clock =
          () -> {
            if (left.getAndDecrement() <= 0) {
              throw new ModelException(
                  ModelException.Status.LIMIT, Position.NONE, "out of time; allow more time");
            }
          };
      errors =
          Run.in(folder, "synth --threads 1 cycle.cif", host -> host.withMonitor(clock))
              .expect(3)
              .complains("out of time, while ")
              .err();
    }
    assertTrue(errors.contains("the part with") && errors.contains("Belt"), errors);
    assertTrue(errors.contains("cycle.cif:13:1: note: "), errors);
    assertTrue(errors.contains("cycle.cif:14:1: note: "), errors);
  }

  @Test
  void aLimitWhileExplainingLeavesTheVerdict() {
    AtomicBoolean explaining = new AtomicBoolean();
    Monitor limited =
        new Monitor() {
          @Override
          public void checkpoint() {
            if (explaining.get()) {
              throw new ModelException(ModelException.Status.LIMIT, Position.NONE, "out of time");
            }
          }

          @Override
          public void progress(String phase, int done, int total) {
            explaining.compareAndSet(
                false, phase.equals("working out why the supervisor is empty"));
          }
        };
    Run run = Run.in(folder, "synth --json empty.cif", host -> host.withMonitor(limited)).expect(1);
    assertEquals(List.of("empty"), run.field("verdict"));
    assertFalse(run.json().get(0).has("emptiness"));
    run.says("could not work out why the supervisor is empty: out of time");
  }

  @Test
  void theHostsOwnStopEndsTheBatchAndReachesTheHost() throws IOException {
    RuntimeException stop = new IllegalStateException("the user pressed Cancel");
    AtomicBoolean pressed = new AtomicBoolean();
    Monitor button =
        () -> {
          if (pressed.get()) {
            throw stop;
          }
        };
    Set<String> before = Models.files(folder);
    assertSame(
        stop,
        assertThrows(
            RuntimeException.class,
            () -> synth("cycle.cif free.cif", monitor -> pressed.set(true), button)));
    assertEquals(before, Models.files(folder));
    assertEquals("older", Files.readString(folder.resolve("cycle.ctrlsys.cif")));
  }
}
