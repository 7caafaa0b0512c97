package org.cifmodsynth.resources.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cifmodsynth.resources.internal.headless.WorkspaceBuild;
import org.eclipse.core.resources.IProject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlessBuildTest extends WorkspaceCase {
  private static final String NATURE = "<natures><nature>" + NODE + ".nature</nature></natures>";
  private static final String BUILDER =
      "<buildSpec><buildCommand><name>" + NODE + ".builder</name></buildCommand></buildSpec>";

  @TempDir Path checkout;
  private String printed;

  @AfterEach
  void forgetProjects() throws Exception {
    for (IProject project : workspace.getRoot().getProjects()) {
      project.delete(false, true, null);
    }
  }

  @Test
  void passesThenFailsOnAnErrorMadeOutsideEclipse() throws Exception {
    String folder = folder("one", BUILDER + NATURE, PARTS + HARMLESS);
    assertEquals(0, run(folder), printed);
    assertTrue(printed.contains("info: plant.cif needs no synthesis"), printed);

    Path model = Path.of(folder, "plant.cif").toRealPath();
    Files.writeString(model, PARTS + "requirement a.c_open needs nobody;\n");
    assertEquals(1, run(folder), printed);
    assertTrue(printed.contains("plant.cif:8:28: error: "), printed);
    assertEquals(0, run("--fail-on", "never"), printed);
  }

  @Test
  void failsOnWarningsWhenAsked() throws Exception {
    String folder = folder("one", BUILDER + NATURE, PARTS + DEADLOCK);
    assertEquals(0, run(folder), printed);
    assertEquals(1, run("--fail-on=warning", folder), printed);
  }

  @Test
  void printsAConflictAndFailsOnItOnlyWhenAsked() throws Exception {
    String folder = folder("one", BUILDER + NATURE, FUSE + "f: Fuse();\n" + stuck("f"));
    assertEquals(0, run(folder), printed);
    assertEquals(1, run("--fail-on=warning", folder), printed);
    assertTrue(printed.contains("plant.cif:7:1: warning: No supervisor exists"), printed);
    assertTrue(printed.contains("plant.cif:8:1: warning: No supervisor exists"), printed);
    assertTrue(printed.contains("info: No supervisor exists for plant.cif: 1 conflict"), printed);
  }

  @Test
  void checksAProjectWhoseBuilderWasTakenOff() throws Exception {
    assertEquals(1, run(folder("one", NATURE, "?")), printed);
  }

  @Test
  void neverPassesWithNothingToCheck() throws Exception {
    assertRefused("nothing to check");
    assertRefused("nothing to check", folder("one", "", PARTS));
  }

  @Test
  void refusesWrongUsage() throws Exception {
    assertRefused("unknown option --fail", "--fail");
    assertRefused("--fail-on takes", "--fail-on");
    assertRefused("no .project file", checkout.toString());
    assertRefused("the workspace has a project p", folder("one", "", ""), folder("two", "", ""));
    assertEquals(0, run("--help"));
    assertTrue(printed.startsWith("Usage:"), printed);
  }

  private void assertRefused(String complaint, String... arguments) {
    assertEquals(2, run(arguments), printed);
    assertTrue(printed.contains(complaint), printed);
  }

  private String folder(String name, String description, String model) throws IOException {
    Path folder = checkout.resolve(name);
    Path settings = Files.createDirectories(folder.resolve(".settings"));
    Files.writeString(
        folder.resolve(".project"),
        "<projectDescription><name>p</name>" + description + "</projectDescription>");
    Files.writeString(settings.resolve(NODE + ".prefs"), "formatVersion=1\nmodels=plant.cif\n");
    Files.writeString(folder.resolve("plant.cif"), model);
    return folder.toString();
  }

  private int run(String... arguments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    int exitCode = new WorkspaceBuild(stream, stream).run(List.of(arguments));
    printed = bytes.toString(StandardCharsets.UTF_8);
    return exitCode;
  }
}
