package org.cifmodsynth.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.report.internal.wording.English;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "plant.cif | 'plant.cif' is not a command",
        "help plant.cif | 'plant.cif' is not a command",
        "completion fish | completion is for bash and zsh, not 'fish'",
        "synth | synth needs the name of a model",
        "synth --cont a.cif | no option '--cont'; did you mean --count?",
        "check --count a.cif | check has no option '--count'",
        "synth --reduction fast a.cif | takes one of layered, paper, none, not 'fast'",
        "check --require all a.cif | takes one of cnms, rcnms, no-synthesis",
        "synth --timeout 0 a.cif | --timeout takes a number above 0",
        "synth --timeout NaN a.cif | --timeout takes a number above 0",
        "synth --threads 1.5 a.cif | whole number",
        "synth a.cif --timeout | --timeout",
        "synth --output= a.cif | --output needs a path",
        "synth a.cif -o a.CIFX | .cifx is CIF as XML",
        "check-controller a.cif -o a.cifx | .cifx is CIF as XML",
        "check-controller --budget -1 a.cif | a whole number of steps",
        "check-controller --no-confluence --no-non-blocking --no-bounded-response a.cif | all checks",
        "synth --state-requirements drop a.cif | takes one of keep, guards",
        "synth -n a..b a.cif | 'a..b'",
        "synth -s a.b a.cif | 'a.b'",
        "completion --fish | completion has no option '--fish'",
        "explain a.cif b.cif | explain takes one model, not 2",
        "graph a.cif | graph needs -o FILE",
        "graph a.cif -o a.png | .svg, .dot or .graphml",
        "synth a.cif b.cif -o nowhere | must name an existing folder",
        "check a.cif b.cif --report r.html | must name an existing folder"
      })
  void wrongUsageIsRefusedBeforeAnyWork(String line, String complaint) {
    Run run = Run.in(folder, line).expect(2).complains(complaint).complains("--help");
    assertEquals("", run.out());
    assertEquals(List.of(), run.outcomes());
  }

  @ParameterizedTest
  @EnumSource(Command.class)
  void eachCommandHasHelpWithExamples(Command command) {
    String name = English.keyword(command);
    Run help = Run.in(folder, name + " --help").expect(0).says("Examples: cifmodsynth " + name);
    assertEquals(help.out(), Run.in(folder, "help " + name).out());
    Run.in(folder, "--help").expect(0).says(" " + name + " ");
  }

  @ParameterizedTest
  @CsvSource({
    "help help, COMMAND",
    "help --help, COMMAND",
    "-h -h synth, COMMAND",
    "completion --help, completion",
    "help completion, completion"
  })
  void everyRequestForHelpGetsIt(String line, String topic) {
    Run.in(folder, line).expect(0).says("Usage: cifmodsynth " + topic).says("Examples:");
  }

  /** The folder has no model, so each line is a request for text, or wrong. */
  @Test
  void everyLineOfThreeWordsGetsAnAnswerOrComplaint() {
    String[] words = "help --help -V completion zsh synth graph -o -- - --json a.cif".split(" ");
    for (String first : words) {
      for (String second : words) {
        for (String third : words) {
          String line = first + " " + second + " " + third;
          Run run = Run.in(folder, line);
          assertEquals(run.exitCode() == 0 ? 0 : 2, run.exitCode(), line);
          assertFalse((run.out() + run.err()).isBlank(), line);
        }
      }
    }
  }

  @Test
  void theVersionIsThatOfTheBundle() throws IOException {
    String manifest =
        Files.readString(Path.of("../../plugins/org.cifmodsynth.report/META-INF/MANIFEST.MF"));
    String version =
        Run.in(folder, "--version").expect(0).out().strip().replace("cifmodsynth ", "");
    assertTrue(manifest.contains("Bundle-Version: " + version + "\n"), version);
  }

  @Test
  void completionKnowsCommandsAndValues() {
    Run.in(folder, "completion")
        .expect(0)
        .says("explain")
        .says("no-synthesis")
        .says("--escet-home");
  }

  @Test
  void theEngineOptionsReachTheHost() throws IOException {
    Models.write(folder);
    List<EngineChoice> choices = new ArrayList<>();
    String line =
        "synth --engine escet --escet-home esc --escet-option=--a=1 --escet-option --b cycle.cif free.cif";
    Run run =
        Run.of(
            folder,
            List.of(line.split(" ")),
            choice -> {
              choices.add(choice);
              return Engine.builtin();
            },
            host -> host);
    run.expect(0);
    assertEquals(
        new EngineChoice(
            EngineChoice.Preference.ESCET,
            Optional.of(folder.resolve("esc")),
            List.of("--a=1", "--b")),
        choices.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "synth, BUILTIN",
    "synth --engine AUTO, AUTO",
    "synth --escet-home esc, AUTO",
    "explain --escet-option=--a=1, AUTO",
    "synth --engine builtin --escet-home esc, BUILTIN",
    "synth --engine escet, ESCET"
  })
  void theEngineIsBuiltInUnlessAnEscetIsNamed(String line, EngineChoice.Preference meant)
      throws IOException {
    Models.write(folder);
    List<EngineChoice.Preference> asked = new ArrayList<>();
    Run.of(
            folder,
            List.of((line + " cycle.cif").split(" ")),
            choice -> {
              asked.add(choice.preference());
              return Engine.builtin();
            },
            host -> host)
        .expect(0);
    assertEquals(List.of(meant), asked);
  }

  @Test
  void aHostMayAskForTheTimeOfEachPhase() throws IOException {
    Models.write(folder);
    Run.in(folder, "synth cycle.cif", Host::withTiming)
        .expect(0)
        .says("ms reading")
        .says("ms writing")
        .says("ms total");
    assertEquals(1, Run.in(folder, "synth --json cycle.cif", Host::withTiming).json().size());
  }

  @Test
  void namesThatLookLikeSyntaxAreFiles() throws IOException {
    Files.writeString(folder.resolve("@a.cif"), Models.FREE);
    Files.writeString(folder.resolve("-b.cif"), Models.FREE);
    assertEquals(
        List.of("@a.cif", "-b.cif"),
        Run.in(folder, "check @a.cif --json -- -b.cif").expect(0).field("model"));
  }
}
