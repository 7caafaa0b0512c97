package org.cifmodsynth.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckControllerTest {
  /** A lamp that follows a switch. Its automaton has no kind, as in a hardware mapping. */
  private static final String SOUND =
      """
      input bool pressed;
      automaton lamp:
        controllable c_on, c_off;
        location off: initial; marked; edge c_on when pressed goto on;
        location on: edge c_off when not pressed goto off;
      end
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(folder);
    Files.writeString(folder.resolve("sound.cif"), SOUND);
    Files.writeString(folder.resolve("spins.cif"), SOUND.replace(" when not pressed", ""));
  }

  private static List<String> holds(Run run) {
    return Stream.of("uncontrollables", "controllables", "nonBlockingUnderControl", "confluence")
        .map(name -> run.json().get(0).getAsJsonObject(name).get("holds").getAsString())
        .toList();
  }

  @Test
  void whenAllHoldTheExitCodeIs0AndNothingIsWrittenUnasked() throws IOException {
    Set<String> before = Models.files(folder);
    Run run = Run.in(folder, "check-controller --json sound.cif").expect(0);
    assertEquals(List.of("yes", "yes", "yes", "yes"), holds(run));
    assertEquals(before, Models.files(folder));
  }

  @Test
  void aFailureGives1AndAnOpenQuestion3() {
    assertEquals("no", holds(Run.in(folder, "check-controller --json spins.cif").expect(1)).get(1));
    Run starved = Run.in(folder, "check-controller --json --budget 0 spins.cif").expect(3);
    assertTrue(holds(starved).contains("undecided"), starved.out());
  }

  @ParameterizedTest
  @CsvSource({
    "--no-bounded-response, not-checked not-checked yes yes",
    "--no-non-blocking, yes yes not-checked yes",
    "--no-confluence, yes yes yes not-checked"
  })
  void eachCheckCanBeTurnedOff(String option, String expected) {
    Run run = Run.in(folder, "check-controller --json sound.cif " + option).expect(0);
    assertEquals(expected, String.join(" ", holds(run)));
  }

  @Test
  void aFolderGetsEachModelWithWhatWasDecidedAndItsReport() throws IOException {
    Run.in(folder, "check-controller --no-confluence sound.cif spins.cif -o . --report .")
        .expect(1);
    String sound = Files.readString(folder.resolve("sound.checked.cif"));
    assertTrue(sound.contains("boundedResponse: true") && !sound.contains("confluence"), sound);
    String spins = Files.readString(folder.resolve("spins.checked.cif"));
    assertTrue(spins.contains("boundedResponse: false"), spins);
    assertTrue(Files.readString(folder.resolve("spins.html")).contains("c_off"));
    Run.in(folder, "check-controller sound.checked.cif").expect(0);
  }

  @Test
  void withoutASupervisorItGivesTheConflictAndWritesNothing() {
    Run.in(folder, "check-controller empty.cif -o out.cif").expect(1).says("cif:14:1");
    assertFalse(Files.exists(folder.resolve("out.cif")));
  }

  @Test
  void theModelItselfIsNoOutput() throws IOException {
    Run.in(folder, "check-controller sound.cif -o sound.cif").expect(2).complains("of the inputs");
    assertEquals(SOUND, Files.readString(folder.resolve("sound.cif")));
  }
}
