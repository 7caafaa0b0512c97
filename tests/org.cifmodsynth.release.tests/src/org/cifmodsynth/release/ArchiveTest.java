package org.cifmodsynth.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command-line archive, unpacked outside the checkout in a path with spaces. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "These tests run the shell launcher")
class ArchiveTest {
  @TempDir static Path outside;
  private static Path home;

  @TempDir Path work;
  private final Path completion = home.resolve("completion/cifmodsynth.bash");
  private Path launcher = home.resolve("bin/cifmodsynth");
  private Path cache = outside.resolve("my cache");

  @BeforeAll
  static void install() throws IOException {
    home = unpack(Files.createDirectory(outside.resolve("my tools")));
  }

  private static Path unpack(Path folder) {
    Run.of(folder, Map.of(), "unzip", "-q", Release.ARCHIVE).expectExit(0);
    return folder.resolve("cifmodsynth-" + Release.VERSION);
  }

  @BeforeEach
  void copyModel() throws IOException {
    Files.move(Release.copyModel("crossing.cif", work), work.resolve("my model.cif"));
  }

  private Run launch(String javaOptions, Object... arguments) {
    Map<String, String> environment =
        Map.of("JAVA_OPTS", javaOptions, "XDG_CACHE_HOME", cache.toString());
    return Run.of(work, environment, launcher, List.of(arguments));
  }

  /** Synthesizes, and expects one line of JSON and nothing else. */
  private void assertSynthesizes(String javaOptions) {
    Run run = launch(javaOptions, "synth", "--count", "--json", "my model.cif").expectExit(0);
    assertTrue(run.out().matches("\\{.*\"states\": ?\"5\".*}\\R"), run::toString);
    assertEquals("", run.err());
    assertTrue(Files.exists(work.resolve("my model.ctrlsys.cif")));
  }

  private boolean startsFromSharedClasses() {
    return launch("-Xlog:class+load", "--version")
        .out()
        .contains("org.cifmodsynth.cli.Main source: shared objects file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-XX:+UseG1GC -Xmx200m", "-XX:+UseParallelGC -Xmx64g", "-Xshare:off"})
  void synthesizesWhateverTheJvmOptions(String javaOptions) {
    assertSynthesizes(javaOptions);
  }

  @Test
  void javaOptsSetsTheHeap() {
    String flags = launch("-XX:+PrintFlagsFinal -Xmx200m", "--version").expectExit(0).err();
    assertTrue(flags.matches("(?s).* MaxHeapSize += 209715200 .*"), flags);
  }

  @Test
  void runsThroughRelativeSymlink() throws IOException {
    launcher = Files.createSymbolicLink(work.resolve("link"), work.relativize(launcher));
    assertSynthesizes("");
    Files.delete(launcher);
  }

  @Test
  void passesOnTheExitCode() throws IOException {
    launch("", "synth", Release.copyModel("hopeless.cif", work)).expectExit(1);
    launch("", "synth", Release.copyModel("broken.cif", work)).expectExit(2);
  }

  /** Java 17 shares no classes from a jar whose path has a space, so this test has its own copy. */
  @Test
  void firstRunsAtOnceLeaveOneClassArchiveThatIsUsedUntilDamaged() throws IOException {
    launcher = unpack(work).resolve("bin/cifmodsynth");
    cache = work.resolve("empty cache");
    CompletableFuture<Void> other = CompletableFuture.runAsync(() -> assertSynthesizes(""));
    assertSynthesizes("");
    other.join();
    List<Path> archives = Release.list(cache.resolve("cifmodsynth"));
    assertEquals(1, archives.size());
    assertTrue(startsFromSharedClasses());

    Files.delete(archives.get(0));
    Files.writeString(archives.get(0), "not an archive");
    assertSynthesizes("");
    assertFalse(startsFromSharedClasses());
  }

  @Test
  void runsWithoutAnyCache() throws IOException {
    cache = Files.createFile(work.resolve("not a folder"));
    assertSynthesizes("");
  }

  @Test
  void saysWhenJavaIsMissing() {
    Run run = Run.of(work, Map.of("JAVA_HOME", work.toString()), launcher).expectExit(2);
    assertTrue(run.err().contains("JAVA_HOME"), run::toString);
  }

  @Test
  void versionIsThatOfEveryBundle() {
    String version = launch("", "--version").expectExit(0).out().strip();
    for (Release.Bundle bundle : Release.bundles()) {
      assertEquals("cifmodsynth " + bundle.header("Bundle-Version").get(0), version, bundle.name());
    }
  }

  @Test
  void bashCompletesCommandsAndOptions() {
    assertEquals("synth", complete("syn"));
    assertEquals("--reduction", complete("synth", "--red"));
    assertEquals("paper", complete("synth", "--reduction", "pa"));
  }

  /** Where the script offers nothing, bash offers file names, unless the script turns that off. */
  @Test
  void bashCompletesFileNames() {
    assertEquals("", complete("synth", "my"));
    assertEquals("", complete("synth", "--count", "my"));
    assertEquals("", complete("synth", "-o", "my"));
    Run registered =
        Run.of(work, Map.of(), "bash", "-c", "source \"$0\"; complete -p cifmodsynth", completion);
    assertTrue(registered.out().contains("-o default"), registered::toString);
  }

  private String complete(String... words) {
    String script =
        """
        source "$0"
        compopt() { echo "compopt $*"; }
        COMP_WORDS=(cifmodsynth "$@") COMP_CWORD=$# COMP_LINE="cifmodsynth $*"
        _complete_cifmodsynth
        echo "${COMPREPLY[@]}"
        """;
    return Run.of(work, Map.of(), "bash", "-c", script, completion, List.of(words)).out().strip();
  }

  @Test
  void windowsLauncherHasWindowsLineEnds() throws IOException {
    String script = Files.readString(home.resolve("bin/cifmodsynth.cmd"));
    assertTrue(script.contains("\r\n"));
    assertFalse(script.replace("\r\n", "").contains("\n"));
  }
}
