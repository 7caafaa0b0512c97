package org.cifmodsynth.benchmarks.steps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cifmodsynth.benchmarks.Models;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Hands the models to JMH. */
@Command(name = "steps", description = "Times the steps from text to text with JMH, in a warm JVM.")
public final class StepsCommand implements Callable<Integer> {
  @Mixin private Models models;

  @Option(
      names = "--jmh",
      paramLabel = "WORDS",
      split = " +",
      splitSynopsisLabel = " ",
      description = "Arguments for JMH, as in --jmh='saturation -i 10 -prof gc'.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() throws CommandLineOptionException, RunnerException {
    String[] files = models.files().stream().map(Path::toString).toArray(String[]::new);
    new Runner(
            new OptionsBuilder()
                .parent(new CommandLineOptions(words.toArray(String[]::new)))
                .param("model", files)
                .shouldFailOnError(true)
                .build())
        .run();
    return 0;
  }
}
