package org.cifmodsynth.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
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

  /**
   * Each entry of the first column makes a link: {@code >} a symbolic one, {@code =} a hard one.
   */
  @ParameterizedTest
  @CsvSource({
    "link.html>out.cif, synth free.cif -o out.cif --report link.html",
    "link.cif>out.html, synth free.cif -o link.cif --report out.html",
    "a.html>b b>c c>out.cif, synth free.cif -o out.cif --report a.html",
    "a.cif>x b.html>x, synth free.cif -o a.cif --report b.html",
    "here>., synth free.cif -o out.cif --report here/out.cif",
    "here>. link.html>here/here/out.cif, synth free.cif -o out.cif --report link.html",
    "deep>sub/inner link.html>deep/../out.cif, synth free.cif -o sub/out.cif --report link.html",
    "link.html=older.cif, synth free.cif -o older.cif --report link.html",
    "link.html>free.ctrlsys.cif, synth free.cif --report link.html",
    "link.html>out.svg, graph free.cif -o out.svg --report link.html",
    "link.html>sub/cycle.partial1.cif, reduce cycle.cif -o sub --report link.html"
  })
  void twoOutputsAreNeverOneFile(String links, String line) throws IOException {
    Files.createDirectories(folder.resolve("sub/inner"));
    Path older = Files.writeString(folder.resolve("older.cif"), "older");
    link(links);
    Set<String> before = Models.files(folder);
    Run run = Run.in(folder, line).expect(2).complains("it is already an output for");
    assertEquals(List.of(), run.outcomes().get(0).written());
    assertEquals(before, Models.files(folder));
    assertEquals("older", Files.readString(older));
  }

  @Test
  void aLinkIntoAFolderThatIsYetToBeMadeIsFollowed() throws IOException {
    link("later>new link.html>later/cycle.partial1.cif");
    Run.in(folder, "reduce cycle.cif -o new --report link.html")
        .expect(2)
        .complains("already an output for cycle.cif, under the name link.html");
    assertEquals(Set.of(), Models.files(folder.resolve("new")));
  }

  @Test
  void aLinkToTheOutputOfALaterModelKeepsItsContent() throws IOException {
    link("free.ctrlsys.cif>cycle.ctrlsys.cif");
    Run run = Run.in(folder, "synth --json free.cif cycle.cif").expect(2);
    assertEquals(List.of("ok", "unwritable"), run.field("status"));
    Run.in(folder, "synth free.cif -o alone.cif").expect(0);
    assertEquals(
        Files.readString(folder.resolve("alone.cif")),
        Files.readString(folder.resolve("free.ctrlsys.cif")));
  }

  @Test
  void aDanglingLinkOfItsOwnIsWrittenThroughAndALoopIsAnError() throws IOException {
    link("link.html>page.html a>b b>a");
    Run.in(folder, "synth free.cif -o out.cif --report link.html").expect(0);
    assertTrue(Files.readString(folder.resolve("page.html")).contains("<html"));
    Run.in(folder, "synth free.cif -o a").expect(2).complains("too many levels");
  }

  private void link(String links) throws IOException {
    for (String link : links.split(" ")) {
      String[] ends = link.split("[>=]");
      if (link.contains(">")) {
        Files.createSymbolicLink(folder.resolve(ends[0]), Path.of(ends[1]));
      } else {
        Files.createLink(folder.resolve(ends[0]), folder.resolve(ends[1]));
      }
    }
  }

  @Test
  void aHostMayLetTheResultReplaceTheModel() throws IOException {
    Run.in(folder, "synth cycle.cif -o beside.cif").expect(0);
    Run.in(folder, "synth cycle.cif -o ./cycle.cif", Host::withReplaceableInput)
        .expect(0)
        .complains("warning: the result has replaced the input");
    assertEquals(
        Files.readString(folder.resolve("beside.cif")),
        Files.readString(folder.resolve("cycle.cif")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "synth top.cif -o free.cif",
        "synth free.cif --report free.cif",
        "synth free.cif",
        "synth free.cif top.cif -o ."
      })
  void suchAHostStillProtectsEverythingElse(String line) throws IOException {
    link("free.ctrlsys.cif>free.cif");
    Run.in(folder, line, Host::withReplaceableInput).expect(2).complains("one of the inputs");
    assertEquals(Models.FREE, Files.readString(folder.resolve("free.cif")));
  }

  @Test
  void anEmptySupervisorLeavesTheModelThatItWouldReplace() throws IOException {
    Run run = Run.in(folder, "synth empty.cif -o empty.cif", Host::withReplaceableInput).expect(1);
    assertFalse(run.err().contains("older file") || run.err().contains("replaced"), run.err());
    assertEquals(Models.EMPTY, Files.readString(folder.resolve("empty.cif")));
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
