package org.cifmodsynth.benchmarks;

import org.cifmodsynth.benchmarks.generate.GenerateCommand;
import org.cifmodsynth.benchmarks.processes.ChecksCommand;
import org.cifmodsynth.benchmarks.processes.ProcessesCommand;
import org.cifmodsynth.benchmarks.steps.StepsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs the benchmark that its first argument names. */
@Command(
    name = "run",
    subcommands = {
      ProcessesCommand.class,
      ChecksCommand.class,
      StepsCommand.class,
      GenerateCommand.class
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  public static void main(String[] args) {
    Children.stopAllOnExit();
    System.exit(
        new CommandLine(new Main())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (exception, command, parsed) -> {
                  command.getErr().println("benchmark: " + exception.getMessage());
                  return 2;
                })
            .execute(args));
  }
}
