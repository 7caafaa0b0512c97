package org.cifmodsynth.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cifmodsynth.benchmarks.Markdown;
import org.cifmodsynth.benchmarks.Models;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the table of whole processes. Exits with 1 if our tool fails or the answers differ. */
@Command(
    name = "processes",
    description = "Times bin/cifmodsynth synth beside cifdatasynth. JAVA_OPTS reaches the first.")
public final class ProcessesCommand implements Callable<Integer> {
  private static final double FIRST_START_SECONDS = 1800;

  @Mixin private Models models;

  @Option(
      names = "--escet-home",
      paramLabel = "DIR",
      defaultValue = "${env:ESCET_HOME}",
      description = "Has bin/cifdatasynth (default: ESCET_HOME). Without it, only we are timed.")
  private @Nullable Path escetHome;

  @Option(
      names = "--runs",
      paramLabel = "N",
      defaultValue = "3",
      description = "An odd number of runs, whose median counts (default: ${DEFAULT-VALUE}).")
  private int runs;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      defaultValue = "120",
      description = "The limit of each run (default: ${DEFAULT-VALUE}).")
  private double timeout;

  @Option(
      names = "--margin",
      paramLabel = "FACTOR",
      defaultValue = "1.2",
      description =
          "Drops a configuration of ESCET whose first run needs this many times the time of the"
              + " other (default: ${DEFAULT-VALUE}).")
  private double margin;

  @Option(
      names = "--option",
      paramLabel = "WORD",
      description = "One more argument for synth, as in --option=--count.")
  private List<String> options = new ArrayList<>();

  @Option(
      names = "--scratch",
      paramLabel = "DIR",
      description =
          "Gets a new folder with outputs, logs and runs.tsv (default: the temporary one).")
  private Path scratchParent = Path.of(System.getProperty("java.io.tmpdir"));

  @Option(names = "--launcher", hidden = true, defaultValue = "${sys:cifmodsynth.launcher}")
  private Path launcher;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1 || runs % 2 == 0 || !(timeout > 0) || !(margin >= 1)) {
      throw new IllegalArgumentException(
          "--runs must be odd and positive, --timeout positive, and --margin at least 1");
    }
    List<Path> files = models.files();
    Path scratch =
        Files.createTempDirectory(Files.createDirectories(scratchParent), "cifmodsynth-benchmark")
            .toAbsolutePath();
    Stopwatch stopwatch = Stopwatch.in(scratch);
    System.err.println("Outputs, logs and runs.tsv go to " + scratch);
    if (!stopwatch.measuresMemory()) {
      System.err.println("GNU time is not installed, so memory is not measured.");
    }
    List<Tool> rivals = rivals(files, stopwatch, scratch);
    Race race = new Race(ours(stopwatch, scratch), rivals, runs, timeout, margin);
    Table table = new Table(files, !rivals.isEmpty());
    System.out.println(table.head());
    List<Race.Result> results = new ArrayList<>();
    for (Path model : files) {
      Race.Result result = race.run(model);
      results.add(result);
      System.out.println(table.row(result));
    }
    System.out.println();
    if (!rivals.isEmpty()) {
      System.out.println(table.summary(results));
    }
    System.out.println(
        "Median of "
            + runs
            + "; JAVA_OPTS='"
            + System.getenv().getOrDefault("JAVA_OPTS", "")
            + "'; "
            + Markdown.machine());
    return results.stream().anyMatch(ProcessesCommand::wrong) ? 1 : 0;
  }

  private static boolean wrong(Race.Result result) {
    Sample ours = result.ours().median();
    return ours.outcome() == Sample.Outcome.FAILED
        || result.rival().filter(rival -> Table.disagree(ours, rival.median())).isPresent();
  }

  private Tool ours(Stopwatch stopwatch, Path scratch) throws IOException, InterruptedException {
    startOnce(List.of(launcher.toString(), "--version"), stopwatch, scratch);
    List<String> command = new ArrayList<>(List.of(launcher.toString(), "synth"));
    if (options.stream().noneMatch(option -> option.startsWith("--engine"))) {
      command.add("--engine=builtin");
    }
    command.addAll(options);
    return new Program("cifmodsynth", command, stopwatch, scratch);
  }

  /** The configuration that is usually the faster comes first, as it limits the other. */
  private List<Tool> rivals(List<Path> files, Stopwatch stopwatch, Path scratch)
      throws IOException, InterruptedException {
    if (escetHome == null || escetHome.toString().isEmpty()) {
      return List.of();
    }
    Path script = escetHome.resolve("bin/cifdatasynth").toAbsolutePath();
    if (!Files.isExecutable(script)) {
      throw new IllegalArgumentException(script + " is not a program");
    }
    for (Path path : Stream.concat(files.stream(), Stream.of(scratch)).toList()) {
      if (path.toString().matches("(?s).*[\\s*?\\[].*")) {
        throw new IllegalArgumentException(
            "ESCET's script cannot take a path with a space or a wildcard: " + path);
      }
    }
    String escet = script.toString();
    startOnce(List.of(escet, "--gui=off", "--help"), stopwatch, scratch);
    return List.of(
        new Program(
            "forward",
            List.of(escet, "--gui=off", "--forward-reach=on", "--bdd-output=nodes"),
            stopwatch,
            scratch),
        new Program("defaults", List.of(escet, "--gui=off"), stopwatch, scratch));
  }

  /** Lets a tool build what it lacks, and has its files read, before anything is timed. */
  private static void startOnce(List<String> command, Stopwatch stopwatch, Path scratch)
      throws IOException, InterruptedException {
    Path log = scratch.resolve("start.log");
    if (stopwatch.time(command, log, FIRST_START_SECONDS).exitCode().orElse(-1) != 0) {
      throw new IOException(command.get(0) + " does not start; see " + log);
    }
  }
}
