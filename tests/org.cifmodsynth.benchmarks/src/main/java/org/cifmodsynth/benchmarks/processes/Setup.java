package org.cifmodsynth.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifmodsynth.benchmarks.Markdown;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that all benchmarks of whole processes have, and the programs that they name. */
final class Setup {
  private static final double FIRST_START_SECONDS = 1800;

  @Option(
      names = "--escet-home",
      paramLabel = "DIR",
      defaultValue = "${env:ESCET_HOME}",
      description = "Has ESCET's bin folder (default: ESCET_HOME). Without it, only we are timed.")
  private @Nullable Path escetHome;

  @Option(
      names = "--runs",
      paramLabel = "N",
      defaultValue = "3",
      description = "An odd number of runs, whose median counts (default: ${DEFAULT-VALUE}).")
  int runs;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      defaultValue = "120",
      description = "The limit of each run (default: ${DEFAULT-VALUE}).")
  double timeout;

  @Option(
      names = "--scratch",
      paramLabel = "DIR",
      description = "Gets a new folder with outputs and logs (default: the temporary one).")
  private Path scratchParent = Path.of(System.getProperty("java.io.tmpdir"));

  @Option(names = "--launcher", hidden = true, defaultValue = "${sys:cifmodsynth.launcher}")
  Path launcher;

  /** Checks the options, makes the scratch folder, and starts our tool once. */
  Stopwatch open() throws IOException, InterruptedException {
    if (runs < 1 || runs % 2 == 0 || !(timeout > 0)) {
      throw new IllegalArgumentException("--runs must be odd and positive, and --timeout positive");
    }
    Path scratch =
        Files.createTempDirectory(Files.createDirectories(scratchParent), "cifmodsynth-benchmark")
            .toAbsolutePath();
    Stopwatch stopwatch = Stopwatch.in(scratch);
    System.err.println("Outputs and logs go to " + scratch);
    if (!stopwatch.measuresMemory()) {
      System.err.println("GNU time is not installed, so memory is not measured.");
    }
    startOnce(List.of(launcher.toString(), "--version"), stopwatch);
    return stopwatch;
  }

  /** Returns the script of one of ESCET's tools, started once; nothing without an ESCET. */
  Optional<String> escet(String tool, List<Path> models, Stopwatch stopwatch)
      throws IOException, InterruptedException {
    if (escetHome == null || escetHome.toString().isEmpty()) {
      return Optional.empty();
    }
    Path script = escetHome.resolve("bin").resolve(tool).toAbsolutePath();
    if (!Files.isExecutable(script)) {
      throw new IllegalArgumentException(script + " is not a program");
    }
    for (Path path : Stream.concat(models.stream(), Stream.of(stopwatch.scratch())).toList()) {
      if (path.toString().matches("(?s).*[\\s*?\\[].*")) {
        throw new IllegalArgumentException(
            "ESCET's script cannot take a path with a space or a wildcard: " + path);
      }
    }
    startOnce(List.of(script.toString(), "--gui=off", "--help"), stopwatch);
    return Optional.of(script.toString());
  }

  /** Returns the line below a table. */
  String conditions() {
    String options = System.getenv().getOrDefault("JAVA_OPTS", "");
    return "Median of " + runs + "; JAVA_OPTS='" + options + "'; " + Markdown.machine();
  }

  /** Lets a tool build what it lacks, and has its files read, before anything is timed. */
  private static void startOnce(List<String> command, Stopwatch stopwatch)
      throws IOException, InterruptedException {
    Path log = stopwatch.scratch().resolve("start.log");
    if (stopwatch.time(command, log, FIRST_START_SECONDS).exitCode().orElse(-1) != 0) {
      throw new IOException(command.get(0) + " does not start; see " + log);
    }
  }
}
