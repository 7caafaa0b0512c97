package org.cifmodsynth.escet.internal.tooldef;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.escet.Models;
import org.cifmodsynth.report.internal.command.Commands;
import org.cifmodsynth.report.internal.command.Host;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tools, called from a stand-in for the interpreter. */
class ToolsTest {
  private static final Redirection CONSOLE = new Redirection("-", "-", false, false, false);
  private static final String RICH =
      """
      enum Colour = red, green;
      const real $time = 1.5;
      const list[2] Colour order = [green, red];
      input bool go;
      group g:
        controllable Colour paint;
        alg real twice = if go and order[0] = red: 2 * $time else 0.5e1 end;
        alg string label = if go: "g.twice .go" else "\\" .go" end;
        alg bool ready = go and user.c != green;
        plant source: location: initial; marked; edge paint!green when ready; edge paint!red when not ready; end
        plant user:
          disc Colour c = red;
          location: initial; marked; edge paint? do if go: c := ? else c := red end;
        end
        marked user.c = red;
      end
      requirement trap.stay needs g.ready or trap.top;
      """
          + Models.trap("trap");

  @TempDir Path folder;
  private final StandInScript script = new StandInScript();

  @BeforeEach
  void writeModels() throws IOException {
    Files.writeString(folder.resolve("my trap.cif"), Models.trap("a") + Models.trap("b"));
    Files.writeString(folder.resolve("empty.cif"), "plant a: location: initial; end");
    Files.writeString(folder.resolve("rich.cif"), RICH);
  }

  private int run(String tool, String arguments, Redirection redirection) {
    return Tools.call(tool, List.of("--engine=builtin", arguments), folder, redirection, script);
  }

  private Model written(String name) throws IOException {
    return Models.parse(Files.readString(folder.resolve(name)));
  }

  private static Set<String> automata(Model model) {
    return model.automata().stream().map(a -> a.name().toString()).collect(Collectors.toSet());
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

  @Test
  void aNamespaceTakesEverythingButTheEvents() throws IOException {
    assertEquals(0, run("synth", "rich.cif -o plain.cif", CONSOLE), script.err::toString);
    assertEquals(0, run("synth", "rich.cif -o moved.cif -n x.end", CONSOLE), script.err::toString);
    Model plain = written("plain.cif");
    Model moved = written("moved.cif");
    assertEquals(
        automata(plain).stream().map(name -> "x.end." + name).collect(Collectors.toSet()),
        automata(moved));
    assertEquals(
        plain.events().stream().map(Event::name).collect(Collectors.toSet()),
        moved.events().stream().map(Event::name).collect(Collectors.toSet()));
    assertEquals(plain.passengers().size(), moved.passengers().size());
    assertTrue(Cif.print(moved).contains("\"g.twice .go\""));
    assertTrue(Cif.print(moved).contains("\"\\\" .go\""));
    assertTrue(new Synthesizer().verify(moved).holds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"g", "g.paint", "g.paint.x"})
  void aNamespaceCannotMeetAnEvent(String namespace) {
    assertEquals(2, run("synth", "rich.cif -n " + namespace, CONSOLE));
    assertTrue(script.err.toString().contains("clashes with the event g.paint"));
    assertFalse(Files.exists(folder.resolve("rich.ctrlsys.cif")));
  }

  @Test
  void supervisorsTakeTheGivenNameWhereItIsFree() throws IOException {
    assertEquals(0, run("synth", "'my trap.cif' -s boss -o one.cif", CONSOLE));
    assertEquals(Set.of("a", "b", "boss", "boss2"), automata(written("one.cif")));
    assertEquals(0, run("synth", "'my trap.cif' -s a -o two.cif", CONSOLE));
    assertEquals(Set.of("a", "b", "a2", "a3"), automata(written("two.cif")));
  }

  private static final class StandInScript implements Script {
    private final StringBuffer out = new StringBuffer();
    private final StringBuffer err = new StringBuffer();
    private volatile boolean stopped;

    @Override
    public void out(String text) {
      out.append(text);
    }

    @Override
    public void err(String text) {
      err.append(text);
    }

    @Override
    public boolean isStopped() {
      return stopped;
    }

    @Override
    public void stop() {
      stopped = true;
    }
  }
}
