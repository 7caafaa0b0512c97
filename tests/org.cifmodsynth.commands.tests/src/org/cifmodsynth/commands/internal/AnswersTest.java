package org.cifmodsynth.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cifmodsynth.core.Engine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswersTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(folder);
  }

  @Test
  void checkStartsWithTheAnswerAndWritesNothing() throws IOException {
    Set<String> before = Models.files(folder);
    Run run = Run.in(folder, "check free.cif").expect(0);
    assertEquals("free.cif: No synthesis is needed.", run.out().lines().findFirst().orElseThrow());
    run.says("No automaton needs a supervisor").says("CNMS, so Theorem 1 applies");
    assertFalse(run.out().matches("(?s).*(block |3\\.g|vertices).*"), run.out());
    assertEquals(before, Models.files(folder));
  }

  @Test
  void checkNamesThePartTheTheoremAndTheLines() {
    Run.in(folder, "check --reduction paper cycle.cif")
        .expect(0)
        .says("cycle.cif: Synthesis is needed for 1 partial problem with 2 of the 3 automata.")
        .says("1 of 3 automata needs no supervisor.")
        .says("RCNMS with 1 cycle, so Theorem 3 applies")
        .says("Partial problem 1: Belt, Fan")
        .says("conditions read sensors only: fails")
        .says("cycle.cif:13:")
        .says("cycle.cif:14:");
  }

  @ParameterizedTest
  @CsvSource({"check, conditions read sensors only", "explain, What keeps Theorems 1 and 2"})
  void thePapersDetailsComeOnlyOnRequest(String command, String detail) {
    assertFalse(Run.in(folder, command + " cycle.cif").expect(0).out().contains(detail));
    Run.in(folder, command + " --paper cycle.cif").says(detail);
    Run.in(folder, command + " --reduction paper cycle.cif").says(detail);
  }

  @Test
  void aClassThatIsRequiredAndNotMetComesWithItsReasons() {
    Run.in(folder, "check --require cnms cycle.cif").expect(1).says("sensors only: fails");
  }

  @Test
  void checkGivesThePapersFiguresInJson() {
    JsonObject json = Run.in(folder, "check --json cycle.cif").expect(0).json().get(0);
    JsonObject paper = json.getAsJsonObject("paper");
    assertEquals(3, json.get("automata").getAsInt());
    assertEquals(2, json.get("requirements").getAsInt());
    assertEquals("rcnms-cyclic", paper.get("class").getAsString());
    assertEquals(
        "3 [2] [2]",
        paper.get("vertices") + " " + paper.get("cycles") + " " + paper.get("partialProblems"));
    assertEquals(
        "3.g",
        paper.getAsJsonArray("violations").get(0).getAsJsonObject().get("property").getAsString());
    JsonObject problem = json.getAsJsonArray("partialProblems").get(0).getAsJsonObject();
    assertEquals("[\"Belt\",\"Fan\"]", problem.get("automata").toString());
  }

  @ParameterizedTest
  @CsvSource({
    "cnms, free, 0",
    "cnms, cycle, 1",
    "rcnms, cycle, 0",
    "rcnms, empty, 1",
    "no-synthesis, free, 0",
    "no-synthesis, cycle, 1"
  })
  void requireSetsTheExitCode(String demand, String model, int exitCode) {
    String line = "check --require " + demand + " " + model + ".cif";
    Run.in(folder, line)
        .expect(exitCode)
        .says(demand + (exitCode == 0 ? " is met" : " is NOT met"));
    assertEquals(
        List.of(String.valueOf(exitCode == 0)),
        Run.in(folder, line + " --json").expect(exitCode).field("met"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"layered", "paper", "none"})
  void aBatchAnswersEachModelInOrder(String reduction) throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    String models = " free.cif invalid.cif empty.cif missing.cif cycle.cif";
    Run run =
        Run.in(folder, "synth --json --count -o out --reduction=" + reduction + models).expect(2);
    assertEquals(List.of("ok", "invalid", "ok", "invalid", "ok"), run.field("status"));
    assertEquals(List.of("unrestricted", "-", "empty", "-", "restricted"), run.field("verdict"));
    assertEquals(List.of("8", "-", "0", "-", "2"), run.field("states"));
    assertEquals(Set.of("free.ctrlsys.cif", "cycle.ctrlsys.cif"), Models.files(out));
  }

  @Test
  void whatSynthWritesVerifiesAndItsInputDoesNot() {
    Run.in(folder, "synth cycle.cif")
        .expect(0)
        .says("Belt.start needs")
        .says("Engine: builtin")
        .says("to cycle.ctrlsys.cif");
    Run.in(folder, "verify cycle.ctrlsys.cif").expect(0).says("is controllable and nonblocking");
    Run.in(folder, "verify cycle.cif")
        .expect(1)
        .says("controllable, but blocking")
        .says("Shortest trace, 1 step");
    Run both = Run.in(folder, "verify --json cycle.cif empty.cif").expect(1);
    assertEquals(List.of("true", "false"), both.field("controllable"));
    assertEquals(List.of("false", "true"), both.field("nonblocking"));
  }

  @Test
  void anEmptySupervisorIsExplainedAndAnOlderFileIsPointedOut() throws IOException {
    Path older = Files.writeString(folder.resolve("empty.ctrlsys.cif"), "older");
    Run.in(folder, "synth empty.cif")
        .expect(1)
        .says("empty.cif: No supervisor exists")
        .says("empty.cif:14:")
        .complains("empty.ctrlsys.cif: warning: this older file is still there");
    assertEquals("older", Files.readString(older));
  }

  @Test
  void aWarningThatAConflictRepeatsIsLeftToJson() throws IOException {
    Files.writeString(folder.resolve("unborn.cif"), Models.FREE.replace("Off: initial;", "Off:"));
    String fault = "has no initial location";
    for (String command : List.of("synth", "verify")) {
      Run run = Run.in(folder, command + " unborn.cif").expect(1).says(fault);
      assertFalse(run.err().contains(fault), run.err());
      JsonObject json = Run.in(folder, command + " --json unborn.cif").json().get(0);
      assertTrue(json.get("diagnostics").toString().contains(fault));
    }
  }

  @Test
  void aModelThatCannotStartGetsNoHopefulHeadline() throws IOException {
    Files.writeString(folder.resolve("unborn.cif"), "plant Lamp: location Off: marked; end\n");
    Run run = Run.in(folder, "check unborn.cif").expect(0).says("No supervisor exists");
    assertFalse(run.complains("has no initial location").out().contains("Partial problem"));
    Run.in(folder, "check-controller unborn.cif").says("but see the warnings");
  }

  @Test
  void explainGivesEachGuardATraceAndListsWhatIsLost() {
    Run.in(folder, "explain cycle.cif")
        .expect(0)
        .says("Added: Belt.start needs")
        .says("1 Belt.start -> On <== the guard refuses this step")
        .says("event Belt.start never occurs: the supervisor rules it out");
    JsonObject guard =
        Run.in(folder, "explain --json cycle.cif")
            .json()
            .get(0)
            .getAsJsonArray("guards")
            .get(0)
            .getAsJsonObject();
    JsonObject trouble = guard.getAsJsonObject("prevents").getAsJsonObject("trouble");
    assertEquals("blocking", trouble.get("cause").getAsString());
    assertEquals(
        guard.get("event"),
        trouble
            .getAsJsonObject("trace")
            .getAsJsonArray("steps")
            .get(0)
            .getAsJsonObject()
            .get("event"));
    Run.in(folder, "explain empty.cif").expect(1).says("This requirement cannot be met");
  }

  @Test
  void reduceWritesModelsThatStandAlone() throws IOException {
    Run.in(folder, "reduce cycle.cif -o new/parts").expect(0).says("cycle.partial1.cif Belt, Fan");
    assertEquals(
        List.of("1"),
        Run.in(folder, "synth --json --count new/parts/cycle.partial1.cif").field("states"));
    Files.writeString(folder.resolve("cycle.cif"), Models.FREE);
    Run.in(folder, "reduce cycle.cif -o new/parts")
        .expect(0)
        .says("no partial problem")
        .complains("older file");
  }

  @ParameterizedTest
  @CsvSource({"g.svg, <svg", "g.DOT, digraph", "g.graphml, <graphml"})
  void theExtensionPicksTheGraphFormat(String file, String mark) throws IOException {
    Run.in(folder, "graph cycle.cif -o " + file).expect(0).says("graph to " + file);
    String text = Files.readString(folder.resolve(file));
    assertTrue(text.contains(mark) && text.contains("Belt"), text);
  }

  @Test
  void anErrorShowsItsLineAndTouchesNoFile() throws IOException {
    Set<String> before = Models.files(folder);
    Run run =
        Run.in(folder, "synth invalid.cif --report r.html")
            .expect(2)
            .complains("invalid.cif:13:30: error: ");
    run.complains(
        "   13 | requirement Belt.start needs Buton.Down;\n      | " + " ".repeat(29) + "^\n");
    assertEquals("", run.out());
    assertEquals(before, Models.files(folder));
  }

  @Test
  void outputIsTheSameInEveryLocale() throws IOException {
    String line = "check --reduction PAPER --timeout 99.5 invalid.cif cycle.cif --report . --json";
    Run usual = Run.in(folder, line).expect(2);
    String page = Files.readString(folder.resolve("cycle.html"));
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        Files.delete(folder.resolve("cycle.html"));
        assertEquals(usual.out(), Run.in(folder, line).out());
        assertEquals(page, Files.readString(folder.resolve("cycle.html")));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void jsonIsOneAsciiLineWhateverThePathHolds() {
    String name = "sluis \"\u00e9\u2028\n\ud83d\ude00.cif";
    Run run =
        Run.of(folder, List.of("check", "--json", name), choice -> Engine.builtin(), host -> host)
            .expect(2);
    assertEquals(List.of(name), run.field("model"));
    assertTrue(run.out().chars().allMatch(c -> c < 127), run.out());
  }
}
