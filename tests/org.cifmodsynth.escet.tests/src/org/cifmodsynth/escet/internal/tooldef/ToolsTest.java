package org.cifmodsynth.escet.internal.tooldef;

import static org.cifmodsynth.escet.internal.tooldef.StandInScript.CONSOLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cifmodsynth.commands.internal.Commands;
import org.cifmodsynth.commands.internal.Host;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.escet.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tools, called from a stand-in for the interpreter. */
class ToolsTest {
  @TempDir Path folder;
  private final StandInScript script = new StandInScript();

  @BeforeEach
  void writeModels() throws IOException {
    Files.writeString(folder.resolve("my trap.cif"), Models.trap("a") + Models.trap("b"));
    Files.writeString(folder.resolve("empty.cif"), "plant a: location: initial; end");
    Files.writeString(folder.resolve("rich.cif"), Models.RICH);
  }

  private int run(String tool, String arguments, Redirection redirection) {
    return Tools.call(tool, List.of("--engine=builtin", arguments), folder, redirection, script);
  }

  @ParameterizedTest
  @CsvSource({"check, 0", "synth, 0", "explain, 0", "reduce, 0", "verify, 1"})
  void printsWhatTheCommandLinePrints(String tool, int code) {
    StringBuilder out = new StringBuilder();
    Host host = Host.of(folder, out::append, text -> {}, choice -> Engine.builtin());
    assertEquals(code, Commands.run(List.of(tool, "my trap.cif"), host));
    assertEquals(code, run(tool, "'my trap.cif'", CONSOLE));
    assertFalse(out.isEmpty());
    assertEquals(out.toString(), script.out.toString());
  }

  @Test
  void writesTheGraphAndTheReportBesideTheScript() throws IOException {
    assertEquals(0, run("graph", "rich.cif -o g.dot", CONSOLE));
    assertEquals(0, run("report", "rich.cif -o r.html", CONSOLE));
    assertTrue(Files.readString(folder.resolve("g.dot")).contains("digraph"));
    assertTrue(Files.readString(folder.resolve("r.html")).contains("<html"));
  }

  @Test
  void redirectsAppendsAndDiscards() throws IOException {
    run("check", "rich.cif", CONSOLE);
    String answer = script.out.toString().replace("\n", System.lineSeparator());
    script.out.setLength(0);
    script.err.setLength(0);
    Files.writeString(folder.resolve("log"), "old");
    run("check", "rich.cif", new Redirection("log", "", false, false, false));
    run("check", "rich.cif", new Redirection("log", "", true, false, false));
    assertEquals(answer + answer, Files.readString(folder.resolve("log")));
    assertEquals(2, run("check", "gone.cif", new Redirection("both", "-", false, false, true)));
    assertTrue(Files.readString(folder.resolve("both")).contains("gone.cif"));
    assertEquals("", script.out.toString() + script.err);
  }

  @Test
  void aRedirectionThatFailsIsAnError() {
    assertEquals(2, run("check", "rich.cif", new Redirection("no/log", "-", false, false, false)));
    assertTrue(script.err.toString().startsWith("cifmodsynth: error: cannot write"));
  }

  @Test
  void aQuietModeShowsOnlyWhyTheScriptStops() {
    assertEquals(0, run("synth", "rich.cif -m error -p x", CONSOLE));
    assertEquals("", script.out.toString() + script.err);
    assertEquals(0, run("synth", "rich.cif -m warning -p x", CONSOLE));
    assertEquals("", script.out.toString());
    assertTrue(script.err.toString().contains("--bdd-prefix has no effect"));
    assertEquals(1, run("synth", "empty.cif -m error", CONSOLE));
    assertFalse(script.out.isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--bdd-tabel=9", "--foward-reach=yes", "-n a..b", "-s a.b"})
  void refusesWrongOptionsAlsoWithNothingToSolve(String option) throws IOException {
    Files.writeString(folder.resolve("idle.cif"), "plant a: location: initial; marked; end");
    assertEquals(2, run("synth", "idle.cif " + option, CONSOLE));
    assertFalse(Files.exists(folder.resolve("idle.ctrlsys.cif")));
  }

  @Test
  void printsTheStatisticsThatScriptsRead() throws IOException {
    Files.writeString(
        folder.resolve("wide.cif"),
        "input int[1..1200] x; plant a: location: initial; marked; end");
    assertEquals(0, run("synth", "wide.cif --stats=ctrl-sys-states,timing", CONSOLE));
    assertTrue(
        script.out.toString().lines().anyMatch("Controlled system: exactly 1,200 states."::equals),
        script.out::toString);
    assertTrue(script.out.toString().contains("reading"), script.out::toString);
    assertEquals("", script.err.toString());
  }

  @Test
  void writesOverItsInputWithWarningButNeverOverAnImport() throws IOException {
    Files.writeString(folder.resolve("main.cif"), "import \"rich.cif\";");
    assertEquals(2, run("synth", "main.cif -o rich.cif", CONSOLE));
    assertEquals(Models.RICH, Files.readString(folder.resolve("rich.cif")));
    script.err.setLength(0);
    assertEquals(0, run("synth", "'my trap.cif' -o 'my trap.cif'", CONSOLE));
    assertTrue(script.err.toString().contains("warning"));
    assertTrue(Files.readString(folder.resolve("my trap.cif")).contains("supervisor automaton"));
  }

  @Test
  void stateRequirementsLeaveTheFileAsWithEscet() throws IOException {
    Files.writeString(
        folder.resolve("lamp.cif"),
        "plant a: controllable c; location off: initial; marked; edge c goto on; location on: marked; end requirement not a.on;");
    assertEquals(0, run("synth", "lamp.cif --bdd-simplify=-guards-state-req-invs", CONSOLE));
    assertFalse(Files.readString(folder.resolve("lamp.ctrlsys.cif")).contains("invariant"));
  }

  @Test
  void theControllerCheckWritesWhatItDecidedBesideTheModel() throws IOException {
    Files.writeString(
        folder.resolve("once.cif"),
        "plant a: controllable c; location off: initial; edge c goto on; location on: marked; end");
    assertEquals(
        0,
        run("check-controller", "once.cif --confluence-check=no", CONSOLE),
        script.err::toString);
    String checked = Files.readString(folder.resolve("once.checked.cif"));
    assertTrue(checked.startsWith("@@controller:properties(boundedResponse: true"), checked);
    assertFalse(checked.contains("confluence"));

    Files.writeString(
        folder.resolve("spin.cif"),
        "plant a: controllable c; location: initial; marked; edge c; end");
    assertEquals(1, run("check-controller", "spin.cif -o spin.cif", CONSOLE));
    assertTrue(Files.readString(folder.resolve("spin.cif")).contains("boundedResponse: false"));
  }

  @Test
  void synthesisDropsWhatAnEarlierCheckClaimed() throws IOException {
    Files.writeString(
        folder.resolve("old.cif"),
        "@@controller:properties(confluence: true) @@doc(\"kept\") " + Models.trap("a"));
    assertEquals(0, run("synth", "old.cif", CONSOLE));
    String written = Files.readString(folder.resolve("old.ctrlsys.cif"));
    assertTrue(written.startsWith("@@doc(\"kept\")"));
    assertFalse(written.contains("controller:properties"));
  }

  @Test
  void stopsWithTheScriptAndWritesNothing() {
    script.stop();
    assertEquals(0, run("synth", "rich.cif", CONSOLE));
    assertFalse(Files.exists(folder.resolve("rich.ctrlsys.cif")));
  }
}
