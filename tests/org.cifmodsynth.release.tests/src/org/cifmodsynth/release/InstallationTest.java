package org.cifmodsynth.release;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zipped update site, installed by the p2 director into a fresh Eclipse without a display. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64", disabledReason = "The Eclipse is for Linux")
class InstallationTest {
  private static final Path PLAIN_ECLIPSE =
      Release.ROOT.resolve(
          "tests/org.cifmodsynth.plain.eclipse/target/products/plain/linux/gtk/x86_64");
  private static final String PROJECT =
      """
      <projectDescription>
        <name>plant</name>
        <buildSpec>
          <buildCommand><name>org.cifmodsynth.resources.builder</name></buildCommand>
        </buildSpec>
        <natures><nature>org.cifmodsynth.resources.nature</nature></natures>
      </projectDescription>
      """;

  @TempDir static Path outside;
  private static Path eclipse;
  private static List<Path> pluginsBefore;

  @TempDir Path work;

  @BeforeAll
  static void install() throws IOException {
    eclipse = outside.resolve("my eclipse");
    try (Stream<Path> files = Files.walk(PLAIN_ECLIPSE)) {
      for (Path file : files.toList()) {
        Files.copy(file, eclipse.resolve(PLAIN_ECLIPSE.relativize(file)));
      }
    }
    pluginsBefore = plugins();
    Path site = Files.copy(Release.SITE, outside.resolve("my site.zip"));
    application(
            outside,
            "org.eclipse.equinox.p2.director",
            List.of("-repository", "jar:" + site.toUri() + "!/"),
            List.of("-installIU", "org.cifmodsynth.feature.feature.group"))
        .expectExit(0);
  }

  private static List<Path> plugins() {
    return Release.list(eclipse.resolve("plugins")).stream().map(Path::getFileName).toList();
  }

  private static Run application(Path folder, String id, Object... arguments) {
    Path launcher =
        pluginsBefore.stream()
            .filter(plugin -> plugin.toString().startsWith("org.eclipse.equinox.launcher_"))
            .findFirst()
            .orElseThrow();
    return Run.of(
        folder,
        Map.of(),
        List.of(Release.JAVA, "-XX:TieredStopAtLevel=1"),
        List.of("-jar", eclipse.resolve("plugins").resolve(launcher)),
        List.of("-data", folder.resolve("workspace"), "-application", id),
        List.of(arguments));
  }

  private Run cifmodsynth(Object... arguments) {
    Run run = application(work, "org.cifmodsynth.cli.application", arguments);
    assertFalse(Files.exists(work.resolve("workspace/.metadata/.log")), "The error log is used");
    return run;
  }

  @Test
  void addsOurBundlesAndNoOthers() {
    List<String> added =
        plugins().stream()
            .filter(plugin -> !pluginsBefore.contains(plugin))
            .map(plugin -> plugin.toString().split("_")[0])
            .toList();
    assertEquals(Release.bundles().stream().map(Release.Bundle::name).toList(), added);
  }

  /** Between them, these commands load every embedded library. */
  @ParameterizedTest
  @CsvSource({"synth, supervisor.cif", "graph, graph.svg", "graph, graph.graphml", "graph, g.dot"})
  void writesWhatTheCommandLineWrites(String command, String output) throws IOException {
    Release.copyModel("crossing.cif", work);
    Run.ofJar(work, command, "crossing.cif", "-o", output).expectExit(0);
    String expected = Files.readString(work.resolve(output));
    Files.delete(work.resolve(output));

    cifmodsynth(command, "crossing.cif", "-o", output).expectExit(0);

    assertEquals(expected, Files.readString(work.resolve(output)));
  }

  @Test
  void printsNothingButJson() throws IOException {
    Release.copyModel("crossing.cif", work);
    Run run = cifmodsynth("synth", "--count", "--json", "crossing.cif").expectExit(0);
    assertTrue(run.out().matches("\\{.*\"states\": ?\"5\".*}\\R"), run::toString);
  }

  @Test
  void headlessWorkspaceBuildFailsOnBrokenModel() throws IOException {
    Path project = Files.createDirectories(work.resolve("plant/.settings")).getParent();
    Files.writeString(project.resolve(".project"), PROJECT);
    Files.writeString(project.resolve(".settings/org.cifmodsynth.resources.prefs"), "models=m.cif");

    Files.copy(Path.of("models/crossing.cif"), project.resolve("m.cif"));
    application(work, "org.cifmodsynth.resources.build", project).expectExit(0);

    Files.copy(Path.of("models/broken.cif"), project.resolve("m.cif"), REPLACE_EXISTING);
    Run run = application(work, "org.cifmodsynth.resources.build", project).expectExit(1);
    assertTrue((run.out() + run.err()).contains("m.cif:4:10"), run::toString);
  }

  @Test
  void hasTheExitCodesOfTheCommandLine() throws IOException {
    cifmodsynth("synth", Release.copyModel("hopeless.cif", work)).expectExit(1);
    Run broken = cifmodsynth("synth", Release.copyModel("broken.cif", work)).expectExit(2);
    assertTrue(broken.err().contains("broken.cif:4:10"), broken::toString);
  }
}
