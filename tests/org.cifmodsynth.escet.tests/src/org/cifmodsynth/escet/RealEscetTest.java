package org.cifmodsynth.escet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.escet.internal.engine.EscetEngine;
import org.cifmodsynth.escet.internal.engine.ToolArguments;
import org.cifmodsynth.escet.internal.run.InProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the real ESCET, in both ways of running it, with the built-in engine. */
@EnabledIfEnvironmentVariable(
    named = "ESCET_HOME",
    matches = ".+",
    disabledReason = "needs a real ESCET in ESCET_HOME")
class RealEscetTest {
  /** Guards on a location, a boolean, an enumeration and an integer, and an initial predicate. */
  private static final String DATA =
      """
      enum Mode = idle, $time, bdd_value0;
      plant sup:
        controllable up, down, flip, next;
        uncontrollable slip;
        disc int[2..11] n in {2, 9};
        disc bool b;
        disc Mode m;
        location a:
          initial; marked;
          edge up do n := n + 1;
          edge down when n > 2 do n := n - 1;
          edge flip do b := not b;
          edge next do m := if m = idle: $time else bdd_value0 end goto c;
          edge slip when n >= 8 or (b and m = bdd_value0) goto dead;
        location c:
          edge next goto a;
        location dead;
      end
      """;

  private static Path home() {
    return Path.of(System.getenv("ESCET_HOME"));
  }

  private static Escet installed() {
    return Escet.find(Optional.of(home())).orElseThrow();
  }

  private static void agreesWithBuiltin(Engine engine, Model model) {
    Synthesizer synthesizer = new Synthesizer().withCount(true);
    Synthesis expected = synthesizer.synthesize(model);
    Synthesis actual = synthesizer.withEngine(engine).synthesize(model);
    assertEquals("escet", actual.engine());
    assertTrue(
        actual.warnings().stream().noneMatch(each -> each.message().contains("built-in engine")),
        actual.warnings()::toString);
    assertEquals(expected.verdict(), actual.verdict());
    assertEquals(expected.states(), actual.states());
    actual
        .controlledSystem()
        .ifPresent(
            system -> assertTrue(synthesizer.verify(Models.parse(Cif.print(system))).holds()));
  }

  @Test
  void solvesTheLock() {
    agreesWithBuiltin(
        installed().engine(), Cif.read(Models.EXAMPLES.resolve("lock/lock.cif")).model());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--forward-reach=on", "--forward-reach=off", "--bdd-simplify="})
  void itsGuardsAreRightUnderAnyAssumptions(String option) {
    agreesWithBuiltin(installed().engine(List.of(option), text -> {}), Models.parse(DATA));
  }

  @ParameterizedTest
  @ValueSource(strings = {Models.IF_UPDATES, Models.BOUND_INPUTS, Models.BOUND_CHOICE})
  void solvesWhatItWouldRefuseOrMisreadAsWritten(String model) {
    agreesWithBuiltin(installed().engine(), Models.parse(model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"-1 | x < 4", "0 | x - y < 4", "0 | 2 * x < 8"})
  void whatItRefusesGoesToTheBuiltinEngine(int least, String requirement) {
    Model model =
        Models.parse(
            """
        plant p:
          controllable c; uncontrollable u;
          disc int[%d..5] x = 0; disc int[0..1] y;
          location a: initial; marked; edge c when x < 4 do x := x + 1 goto b;
          location b: edge u when x < 5 do x := x + 1, y := 0 goto a; edge c do y := 1 goto a;
        end
        requirement %s;
        """
                .formatted(least, requirement.replaceAll("[xy]", "p.$0")));
    Synthesizer counting = new Synthesizer().withCount(true);
    Synthesis result =
        counting.withEngine(installed().engineOrBuiltin(List.of(), text -> {})).synthesize(model);
    assertEquals(counting.synthesize(model).states(), result.states());
    // A later ESCET takes more.
    assertEquals(
        result.engine().equals("builtin"),
        result.warnings().stream()
            .anyMatch(each -> each.message().contains("because ESCET refuses")));
  }

  @Test
  void reportsAnEmptySupervisor() {
    PartialProblem unmarked = Models.problem("plant a: location: initial; end");
    assertEquals(Optional.empty(), installed().engine().solve(unmarked, Monitor.NONE));
  }

  @Test
  void reportsAWrongOption() {
    Engine engine = installed().engine(List.of("--no-such=1"), text -> {});
    PartialProblem problem = Models.problem(Models.trap("a"));
    ModelException error =
        assertThrows(ModelException.class, () -> engine.solve(problem, Monitor.NONE));
    assertTrue(error.getMessage().contains("--no-such"), error.getMessage());
  }

  @Test
  void runsInThisProcess() throws IOException {
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.walk(home())) {
      for (Path jar : files.filter(f -> f.toString().endsWith(".jar")).sorted().toList()) {
        jars.add(jar.toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      StringBuilder log = new StringBuilder();
      Engine engine =
          new EscetEngine(
              InProcess.find(loader).orElseThrow(),
              new ToolArguments(List.of("--stats=ctrl-sys-states")),
              log::append,
              false);
      agreesWithBuiltin(engine, Models.parse(DATA + Models.trap("a") + Models.trap("b")));
      assertTrue(log.toString().contains("Controlled system: exactly"), log::toString);
      agreesWithBuiltin(engine, Models.parse("plant a: location: initial; end"));
    }
  }
}
