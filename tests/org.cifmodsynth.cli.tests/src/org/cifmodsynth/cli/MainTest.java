package org.cifmodsynth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole process shows. */
class MainTest {
  private static final String MAIN = Main.class.getName();

  @TempDir Path folder;

  @BeforeEach
  void copyModel() throws IOException {
    Files.copy(Path.of("../../examples/paper/cycle-blocking.cif"), folder.resolve("small.cif"));
  }

  /**
   * Returns a model that multiplies, which takes decision diagrams far more time and memory than a
   * test has.
   */
  private static String endless() {
    return "plant P: controllable up, down; disc int[0..40000] x = 0, y = 0;\n"
        + "location: initial; marked x = 0 and y = 0; edge up do x := (x + y + 1) mod 39989;\n"
        + "edge down do y := (x * y + 7) mod 39983; end\n";
  }

  @Test
  void aPipeGetsJsonAloneAndNoHeavyLibraryIsLoaded() throws Exception {
    String output =
        JavaProcess.output(
            JavaProcess.in(
                folder, "-Xlog:class+load:file=classes.log", MAIN, "synth", "--json", "small.cif"),
            0);
    assertEquals(1, output.lines().count(), output);
    assertEquals(
        "small.ctrlsys.cif",
        JsonParser.parseString(output).getAsJsonObject().get("output").getAsString());
    String classes = Files.readString(folder.resolve("classes.log"));
    assertTrue(classes.contains(" picocli.CommandLine "));
    for (String heavy :
        List.of(
            " org.eclipse.elk.",
            " org.eclipse.emf.",
            " org.jgrapht.nio.",
            " com.google.gson.Gson ")) {
      assertFalse(classes.contains(heavy), heavy);
    }
  }

  @Test
  void accentsSurviveTheCLocale() throws Exception {
    Files.writeString(folder.resolve("bad.cif"), "requirement unknown; // caf\u00e9\n");
    ProcessBuilder builder = JavaProcess.in(folder, MAIN, "check", "bad.cif");
    builder.environment().put("LC_ALL", "C");
    String output = JavaProcess.output(builder, 2);
    assertTrue(output.contains("// caf\u00e9"), output);
  }

  @Test
  void anAnswerThatCannotBePrintedIsNoSuccess() throws Exception {
    File full = new File("/dev/full");
    assumeTrue(full.exists(), "this system has no device that is always full");
    String errors =
        JavaProcess.output(JavaProcess.in(folder, MAIN, "--version").redirectOutput(full), 2);
    assertTrue(errors.contains("cannot write to standard output"), errors);
  }

  @Test
  void afterRunningOutOfMemoryTheNextModelStillRuns() throws Exception {
    Files.writeString(folder.resolve("large.cif"), endless());
    String output =
        JavaProcess.output(
            JavaProcess.in(
                folder, "-Xmx48m", MAIN, "synth", "--timeout=120", "large.cif", "small.cif"),
            3);
    assertTrue(
        output.contains("memory") && output.contains("-Xmx") && !output.contains("\tat "), output);
    assertTrue(Files.exists(folder.resolve("small.ctrlsys.cif")), output);
  }

  @Test
  void aStopLeavesTheOlderFileAndNoOther() throws Exception {
    Files.writeString(folder.resolve("large.cif"), endless());
    Path older = Files.writeString(folder.resolve("large.ctrlsys.cif"), "older");
    Process process =
        JavaProcess.in(folder, "-Xmx1g", MAIN, "synth", "--json", "small.cif", "large.cif").start();
    try {
      assertTrue(process.inputReader().readLine().contains("small.ctrlsys.cif"));
    } finally {
      process.destroy();
    }
    assertEquals(File.separatorChar == '/' ? 143 : 1, process.waitFor());
    assertEquals("older", Files.readString(older));
    assertEquals(4, folder.toFile().list().length);
  }
}
