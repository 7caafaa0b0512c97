package org.cifmodsynth.commands.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.report.internal.wording.English;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Says what the words of a command line ask for. It reads no model. */
public final class OptionParser {
  private static final Set<String> HELP = Set.of("help", "--help", "-h");

  private final List<CommandDescription> commands;
  private final Path directory;

  /** Takes the commands that there are, and what relative paths start from. */
  public OptionParser(List<CommandDescription> commands, Path directory) {
    this.commands = commands;
    this.directory = directory;
  }

  /** Parses a command with its options and models. */
  public Invocation parse(List<String> words) {
    if (words.isEmpty()) {
      return new Invocation.WrongUsage(help(CommandSyntax.program(commands)));
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    for (CommandDescription command : commands) {
      if (command.name().equals(first)) {
        return parse(CommandSyntax.of(command), Optional.of(command), rest);
      }
    }
    if (first.equals(CommandSyntax.COMPLETION)) {
      return parse(CommandSyntax.completion(), Optional.empty(), rest);
    } else if (HELP.contains(first)) {
      return rest.isEmpty() || HELP.contains(rest.get(0))
          ? new Invocation.Text(help(CommandSyntax.program(commands)))
          : parse(List.of(rest.get(0), "--help"));
    } else if (first.equals("--version") || first.equals("-V")) {
      return new Invocation.Text(CommandSyntax.PROGRAM + " " + Version.current() + "\n");
    }
    List<String> names = commands.stream().map(CommandDescription::name).toList();
    return refuse(
        "'" + first + "' is not a command; start with one of " + String.join(", ", names), "");
  }

  /** The one command that has no description is {@code completion}, which takes no model. */
  private Invocation parse(
      CommandLine syntax, Optional<CommandDescription> command, List<String> words) {
    String name = syntax.getCommandName();
    try {
      ParseResult parsed = syntax.parseArgs(words.toArray(new String[0]));
      if (parsed.isUsageHelpRequested()) {
        return new Invocation.Text(help(syntax));
      }
      return command.isPresent()
          ? new RequestReader(command.get(), parsed, directory).request()
          : completion(syntax, parsed.matchedPositionalValue(0, List.of()));
    } catch (CommandLine.UnmatchedArgumentException e) {
      List<String> near = e.getSuggestions();
      String hint = near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?";
      return refuse(name + " has no option '" + e.getUnmatched().get(0) + "'" + hint, name);
    } catch (CommandLine.ParameterException | UsageException | ModelException e) {
      return refuse(String.valueOf(e.getMessage()), name);
    }
  }

  private Invocation completion(CommandLine syntax, List<String> shells) {
    for (String shell : shells) {
      if (HELP.contains(shell)) {
        return new Invocation.Text(help(syntax));
      } else if (!CommandSyntax.SHELLS.contains(shell)) {
        throw new UsageException("completion is for bash and zsh, not '" + shell + "'");
      }
    }
    return new Invocation.Text(CommandSyntax.completionScript(commands));
  }

  private static String help(CommandLine syntax) {
    return syntax.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r\n", "\n");
  }

  private static Invocation refuse(String message, String command) {
    String program = CommandSyntax.PROGRAM;
    String topic = command.isEmpty() ? program : program + " " + command;
    return new Invocation.WrongUsage(
        program + ": error: " + English.printable(message) + "\nTry '" + topic + " --help'.\n");
  }
}
