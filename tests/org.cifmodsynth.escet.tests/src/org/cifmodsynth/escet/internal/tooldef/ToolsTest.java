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

  @Test
  void stopsWithTheScriptAndWritesNothing() {
    script.stop();
    assertEquals(0, run("synth", "rich.cif", CONSOLE));
    assertFalse(Files.exists(folder.resolve("rich.ctrlsys.cif")));
  }
}
