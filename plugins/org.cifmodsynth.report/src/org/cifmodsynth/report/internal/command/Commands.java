package org.cifmodsynth.report.internal.command;

import java.util.List;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.report.internal.text.Words;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Runs a command line. Every front end comes through here, so they cannot disagree. */
public final class Commands {
  private static final int WRONG_USAGE = 2;

  private Commands() {}

  /**
   * Runs a command, such as {@code synth --count plant.cif}, and returns its exit code. It throws
   * only what the host's monitor, streams or listener throw.
   */
  public static int run(List<String> arguments, Host host) {
    if (arguments.isEmpty()) {
      host.err().accept(help(Syntax.program()));
      return WRONG_USAGE;
    }
    String first = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    int index = Syntax.keywords(Command.values()).indexOf(first);
    if (index >= 0) {
      return run(Command.values()[index], rest, host);
    }
    switch (first) {
      case "help", "--help", "-h" -> {
        if (!rest.isEmpty()) {
          return run(List.of(rest.get(0), "--help"), host);
        }
        host.out().accept(help(Syntax.program()));
      }
      case "--version", "-V" -> host.out().accept(Syntax.PROGRAM + " " + Version.current() + "\n");
      case "completion" -> host.out().accept(completion());
      default -> {
        String commands = String.join(", ", Syntax.keywords(Command.values()));
        return refuse("'" + first + "' is not a command; start with one of " + commands, "", host);
      }
    }
    return 0;
  }

  /** Runs a command with its options and models, in the way of {@link #run(List, Host)}. */
  public static int run(Command command, List<String> arguments, Host host) {
    String name = " " + Words.keyword(command);
    Request request;
    try {
      CommandLine syntax = Syntax.of(command);
      CommandLine.ParseResult parsed = syntax.parseArgs(arguments.toArray(new String[0]));
      if (parsed.isUsageHelpRequested()) {
        host.out().accept(help(syntax));
        return 0;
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

  /** picocli turns the shell's own completion off, and with it that of file names. */
  private static String completion() {
    return AutoComplete.bash(Syntax.PROGRAM, Syntax.program())
        .replaceAll("(?m)^.*compopt \\+o default\n", "");
  }

  private static String help(CommandLine syntax) {
    return syntax.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r\n", "\n");
  }

  private static int refuse(String message, String command, Host host) {
    String program = Syntax.PROGRAM;
    host.err()
        .accept(
            program
                + ": error: "
                + Words.printable(message)
                + "\nTry '"
                + program
                + command
                + " --help'.\n");
    return WRONG_USAGE;
  }
}
