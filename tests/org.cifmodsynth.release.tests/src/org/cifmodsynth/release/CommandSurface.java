package org.cifmodsynth.release;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.commands.internal.Command;
import org.cifmodsynth.commands.internal.options.CommandSyntax;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What scripts give to the command line. */
final class CommandSurface {
  private CommandSurface() {}

  /** Each command, each name of each of its options, and each keyword that the option takes. */
  static List<String> flags() {
    List<String> lines = new ArrayList<>();
    addFlags("cifmodsynth", CommandSyntax.program(Command.descriptions()), lines);
    return lines;
  }

  private static void addFlags(String command, CommandLine syntax, List<String> lines) {
    lines.add(command);
    for (OptionSpec option : syntax.getCommandSpec().options()) {
      for (String name : option.names()) {
        lines.add(command + " " + name + (option.arity().min() > 0 ? " VALUE" : ""));
      }
      if (option.completionCandidates() != null) {
        for (String keyword : option.completionCandidates()) {
          lines.add(command + " " + option.longestName() + " " + keyword);
        }
      }
    }
    syntax.getSubcommands().forEach((name, sub) -> addFlags(command + " " + name, sub, lines));
  }
}
