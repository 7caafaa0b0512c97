package org.cifmodsynth.commands.internal;

import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.report.internal.text.English;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Runs a command line. Every front end comes through here, so they cannot disagree. */
public final class Commands {
  private static final int WRONG_USAGE = 2;
  private static final Set<String> HELP = Set.of("help", "--help", "-h");

  private Commands() {}

  /**
   * Runs a command, such as {@code synth --count plant.cif}, and returns its exit code. It throws
   * only what the host's monitor, streams or listener throw.
   */
  public static int run(List<String> arguments, Host host) {
    if (arguments.isEmpty()) {
      host.err().accept(help(CommandSyntax.program()));
      return WRONG_USAGE;
    }
    String first = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    int index = CommandSyntax.keywords(Command.values()).indexOf(first);
    if (index >= 0) {
      return run(Command.values()[index], rest, host);
    }
    if (HELP.contains(first)) {
      return rest.isEmpty() || HELP.contains(rest.get(0))
          ? answer(help(CommandSyntax.program()), host)
          : run(List.of(rest.get(0), "--help"), host);
    }
    return switch (first) {
      case "--version", "-V" ->
          answer(CommandSyntax.PROGRAM + " " + Version.current() + "\n", host);
      case "completion" -> completion(rest, host);
      default -> {
        String commands = String.join(", ", CommandSyntax.keywords(Command.values()));
        yield refuse("'" + first + "' is not a command; start with one of " + commands, "", host);
      }
    };
  }

  /** Runs a command with its options and models, in the way of {@link #run(List, Host)}. */
  public static int run(Command command, List<String> arguments, Host host) {
    String name = " " + English.keyword(command);
    Request request;
    try {
      CommandLine syntax = CommandSyntax.of(command);
      CommandLine.ParseResult parsed = syntax.parseArgs(arguments.toArray(new String[0]));
      if (parsed.isUsageHelpRequested()) {
        return answer(help(syntax), host);
      }
      request = new Arguments(command, parsed, host).request();
    } catch (CommandLine.UnmatchedArgumentException e) {
      List<String> near = e.getSuggestions();
      String hint = near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?";
      return refuse(
          name.strip() + " has no option '" + e.getUnmatched().get(0) + "'" + hint, name, host);
    } catch (CommandLine.ParameterException | UsageException | ModelException e) {
      return refuse(String.valueOf(e.getMessage()), name, host);
    }
    return new Batch(request, host).run();
  }

  private static int completion(List<String> arguments, Host host) {
    for (String word : arguments) {
      if (HELP.contains(word)) {
        return answer(help(CommandSyntax.completion()), host);
      }
      if (!word.equals("bash") && !word.equals("zsh")) {
        return refuse("completion is for bash and zsh, not '" + word + "'", " completion", host);
      }
    }
    // picocli turns the shell's own completion off, and with it that of file names.
    String script = AutoComplete.bash(CommandSyntax.PROGRAM, CommandSyntax.program());
    return answer(script.replaceAll("(?m)^.*compopt \\+o default\n", ""), host);
  }

  private static String help(CommandLine syntax) {
    return syntax.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r\n", "\n");
  }

  private static int answer(String text, Host host) {
    host.out().accept(text);
    return 0;
  }

  private static int refuse(String message, String command, Host host) {
    String program = CommandSyntax.PROGRAM;
    host.err()
        .accept(
            program
                + ": error: "
                + English.printable(message)
                + "\nTry '"
                + program
                + command
                + " --help'.\n");
    return WRONG_USAGE;
  }
}
