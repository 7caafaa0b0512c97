package org.cifmodsynth.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.ReadOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(folder);
    Files.writeString(folder.resolve("top.cif"), "import \"free.cif\";\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "synth free.cif -o free.cif",
        "synth free.cif -o ./free.cif",
        "synth top.cif -o free.cif",
        "synth top.cif -o soft.cif",
        "synth top.cif -o hard.cif",
        "check top.cif --report free.cif",
        "graph top.cif -o soft.svg"
      })
  void anInputIsNeverOverwritten(String line) throws IOException {
    Path model = folder.resolve("free.cif");
    Files.createSymbolicLink(folder.resolve("soft.cif"), model);
    Files.createSymbolicLink(folder.resolve("soft.svg"), model);
    Files.createLink(folder.resolve("hard.cif"), model);
    Run.in(folder, line).expect(2).complains("it is one of the inputs");
    assertEquals(Models.FREE, Files.readString(model));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cycle.cif user.cif", "user.cif cycle.cif", "cycle.cif cycle.ctrlsys.cif"})
  void theInputOfAnotherModelIsNeverOverwritten(String models) throws IOException {
    Path input = Files.writeString(folder.resolve("cycle.ctrlsys.cif"), Models.FREE);
    Files.writeString(folder.resolve("user.cif"), "import \"cycle.ctrlsys.cif\";\n");
    Run run = Run.in(folder, "synth --json " + models).expect(2);
    assertEquals(Set.of("ok", "unwritable"), Set.copyOf(run.field("status")));
    assertEquals(Models.FREE, Files.readString(input));
  }

  @Test
  void ofTwoModelsWithOneOutputTheFirstKeepsIt() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("other")).resolve("free.cif"), Models.CYCLE);
    Run.in(folder, "synth free.cif -o alone.cif").expect(0);
    Run run = Run.in(folder, "synth --json -o . free.cif other/free.cif cycle.cif").expect(2);
    assertEquals(List.of("ok", "unwritable", "ok"), run.field("status"));
    run.complains("it is already an output for free.cif");
    assertEquals(
        Files.readString(folder.resolve("alone.cif")),
        Files.readString(folder.resolve("free.ctrlsys.cif")));
  }

  @ParameterizedTest
  @CsvSource({
    "synth free.cif -o x --report x, already an output",
    "synth free.cif -o nowhere/x.cif, its folder does not exist",
    "synth free.cif -o nowhere/, no such folder",
    "synth free.cif --report cycle.cif/r.html, its folder does not exist",
    "reduce cycle.cif -o free.cif, a file has that name"
  })
  void aBadTargetLeavesNothingBehind(String line, String complaint) throws IOException {
    Set<String> before = Models.files(folder);
    Run.in(folder, line).expect(2).complains(complaint);
    assertEquals(before, Models.files(folder));
  }

  @Test
  void aFullDiskIsAnErrorAndNotASuccess() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no device that is always full");
    Run run =
        Run.in(folder, "synth --json free.cif -o /dev/full")
            .expect(2)
            .complains("cannot write /dev/full");
    assertEquals(List.of("unwritable"), run.field("status"));
  }

  @Test
  void aReadOnlyFolderKeepsItsOlderFile() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Path older = Files.writeString(out.resolve("free.ctrlsys.cif"), "older");
    assumeTrue(
        out.toFile().setWritable(false) && !Files.isWritable(out), "this user can write anywhere");
    Run.in(folder, "synth free.cif -o out").expect(2).complains("permission denied");
    assertEquals("older", Files.readString(older));
  }

  @Test
  void theHostLearnsWhatWasReadAndWritten() {
    Set<Path> read = new HashSet<>();
    Run run =
        Run.in(
            folder,
            "synth top.cif --report .",
            host -> host.withReadOptions(ReadOptions.DEFAULT.withFileListener(read::add)));
    assertEquals(Set.of(folder.resolve("top.cif"), folder.resolve("free.cif")), read);
    assertEquals(
        List.of(folder.resolve("top.ctrlsys.cif"), folder.resolve("top.html")),
        run.outcomes().get(0).written().stream().map(Path::normalize).toList());
  }
}
