package org.cifmodsynth.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cifmodsynth.benchmarks.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the table of whole processes. Exits with 1 if our tool fails or the answers differ. */
@Command(
    name = "processes",
    description = "Times bin/cifmodsynth synth beside cifdatasynth. JAVA_OPTS reaches the first.")
public final class ProcessesCommand implements Callable<Integer> {
  @Mixin private Models models;

  @Mixin private Setup setup;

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

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!(margin >= 1)) {
      throw new IllegalArgumentException("--margin must be at least 1");
    }
    List<Path> files = models.files();
    Stopwatch stopwatch = setup.open();
    List<Tool> rivals =
        setup
            .escet("cifdatasynth", files, stopwatch)
            .map(script -> rivals(script, stopwatch))
            .orElse(List.of());
    Race race = new Race(ours(stopwatch), rivals, setup.runs, setup.timeout, margin);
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
    System.out.println(setup.conditions());
    return results.stream().anyMatch(ProcessesCommand::wrong) ? 1 : 0;
  }

  private static boolean wrong(Race.Result result) {
    Sample ours = result.ours().median();
    return ours.outcome() == Sample.Outcome.FAILED
        || result.rival().filter(rival -> Table.disagree(ours, rival.median())).isPresent();
  }

  private Tool ours(Stopwatch stopwatch) {
    List<String> command = new ArrayList<>(List.of(setup.launcher.toString(), "synth"));
    command.addAll(options);
    return new Program("cifmodsynth", command, stopwatch);
  }

  /** The configuration that is usually the faster comes first, as it limits the others. */
  private static List<Tool> rivals(String script, Stopwatch stopwatch) {
    String nodes = "--bdd-output=nodes";
    return List.of(
        new Program(
            "forward", List.of(script, "--gui=off", "--forward-reach=on", nodes), stopwatch),
        new Program("backward", List.of(script, "--gui=off", nodes), stopwatch),
        new Program("defaults", List.of(script, "--gui=off"), stopwatch));
  }
}
