package org.cifmodsynth.escet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The child-process path, against a stand-in. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in is a shell script")
class StandInInstallationTest {
  private static final String SLEEPER =
      "pwd > \"$NOTES/folder\"; sleep 600 & echo $$ $! > \"$NOTES/new\";"
          + " mv \"$NOTES/new\" \"$NOTES/pids\"; wait";
  private static final String EMPTY = "echo 'ERROR: Empty supervisor.' >&2; exit 1";

  @TempDir Path home;

  private static Optional<Supervisor> solve(Path home, String commands, Monitor monitor)
      throws IOException {
    Escet escet = Escet.find(Optional.of(StandInInstallation.create(home, commands))).orElseThrow();
    return escet.engine().solve(Models.problem(Models.trap("a")), monitor);
  }

  private ModelException failure(String commands) {
    return assertThrows(ModelException.class, () -> solve(home, commands, Monitor.NONE));
  }

  @Test
  void anEmptySupervisorIsNoError() throws IOException {
    assertEquals(Optional.empty(), solve(home, "echo 'WARNING: x' >&2; " + EMPTY, Monitor.NONE));
  }

  @Test
  void theFolderNameIsText() throws IOException {
    Path odd = home.resolve("a b'c\"; touch x; $(touch y) & *");
    assertEquals(Optional.empty(), solve(odd, EMPTY, Monitor.NONE));
  }

  @Test
  void argumentsSurviveAScriptThatSplitsThemAtSpaces() throws IOException {
    StandInInstallation.create(
        home, "printf '%s\\n' $* > \"$NOTES/split\"; cp \"$1\" \"$NOTES/input\"; " + EMPTY);
    PartialProblem problem = Models.problem(Models.trap("a"));
    Escet.find(Optional.of(home))
        .orElseThrow()
        .engine(List.of("--var-order=a, b", "-m debug"), text -> {})
        .solve(problem, Monitor.NONE);
    List<String> split = Files.readAllLines(home.resolve("split"));
    assertTrue(split.containsAll(List.of("--var-order=a,b", "-mdebug")), split::toString);
    assertEquals(Cif.print(problem.model()), Files.readString(home.resolve("input")));
  }

  @Test
  void anErrorKeepsItsMessageAndLeavesNoFile() throws IOException {
    ModelException error =
        failure(
            "pwd > \"$NOTES/folder\"; mkdir -p workspace/deep; echo x > workspace/deep/log;"
                + " echo 'ERROR: Bad option.' >&2; echo 'CAUSE: Too low.' >&2; exit 1");
    assertEquals(ModelException.Status.INVALID, error.status());
    assertEquals("ESCET failed with exit code 1: Bad option. Too low.", error.getMessage());
    assertFalse(Files.exists(scratchFolder()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo 'ERROR: The application has run out of memory.' >&2; exit 2 | LIMIT | ESCET ran out of memory
          echo 'sh: syntax error' >&2; exit 2 | INVALID | exit code 2: sh: syntax error
          echo 'ERROR: Failed due to unsatisfied preconditions: x' >&2; exit 1 | UNSUPPORTED | refuses the problem: x
          printf 'CRASH: Boom\\n\\tat a.B.c(B.java:1)\\nlast\\n' >&2; exit 3 | INVALID | ESCET crashed: Boom last
          kill -TERM $$ | LIMIT | stopped by signal 15
          exit 0 | INVALID | ended without a result
          echo 'ERROR: Empty supervisor.' >&2; exit 3 | INVALID | ESCET crashed
          echo nonsense > supervisor.cif | UNSUPPORTED | cannot read what this version of ESCET wrote
          """)
  void eachFailureComesBackAsWhatItIs(String commands, ModelException.Status status, String text) {
    ModelException error = failure(commands);
    assertEquals(status, error.status());
    assertTrue(error.getMessage().contains(text), error.getMessage());

    Escet escet = Escet.find(Optional.of(home)).orElseThrow();
    Model model = Models.parse(Models.trap("a"));
    assertThrows(
        ModelException.class, () -> new Synthesizer().withEngine(escet.engine()).synthesize(model));
    Synthesis result =
        new Synthesizer()
            .withEngine(escet.engineOrBuiltin(List.of(), line -> {}))
            .synthesize(model);
    assertEquals("builtin", result.engine());
    assertEquals(new Synthesizer().synthesize(model).controlledSystem(), result.controlledSystem());
    assertTrue(result.warnings().stream().anyMatch(each -> each.message().contains(text)));
  }

  @Test
  void isNeverGivenAGoal() throws IOException {
    Engine engine =
        Escet.find(Optional.of(StandInInstallation.create(home, EMPTY))).orElseThrow().engine();
    PartialProblem problem =
        Models.problem("@@requirement:reachable(not a.pit) " + Models.trap("a"));
    assertEquals(
        ModelException.Status.UNSUPPORTED,
        assertThrows(ModelException.class, () -> engine.solve(problem, Monitor.NONE)).status());
  }

  @Test
  void aScriptThatCannotStartIsAnError() throws IOException {
    Engine engine =
        Escet.find(Optional.of(StandInInstallation.create(home, ""))).orElseThrow().engine();
    assertTrue(home.resolve("bin/cifdatasynth").toFile().setExecutable(false, false));
    PartialProblem problem = Models.problem(Models.trap("a"));
    ModelException error =
        assertThrows(ModelException.class, () -> engine.solve(problem, Monitor.NONE));
    assertTrue(error.getMessage().startsWith("cannot run " + home), error.getMessage());
  }

  @Test
  void aCancelEndsTheChildAndItsChildren() throws IOException {
    stopsCleanlyWith(new CancellationException());
  }

  @Test
  void aTimeOutEndsTheChildAndItsChildren() throws IOException {
    stopsCleanlyWith(new ModelException(ModelException.Status.LIMIT, Position.NONE, "out of time"));
  }

  private void stopsCleanlyWith(RuntimeException stop) throws IOException {
    Monitor monitor =
        () -> {
          if (Files.exists(home.resolve("pids"))) {
            throw stop;
          }
        };
    assertSame(stop, assertThrows(RuntimeException.class, () -> solve(home, SLEEPER, monitor)));
    for (String pid : Files.readString(home.resolve("pids")).strip().split(" ")) {
      // An orphan that the system has not yet cleared away has no command any more.
      assertEquals(
          Optional.empty(), ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()));
    }
    assertFalse(Files.exists(scratchFolder()));
  }

  private Path scratchFolder() throws IOException {
    return Path.of(Files.readString(home.resolve("folder")).strip());
  }
}
