package org.cifmodsynth.commands.internal.options;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The commands and their options as a picocli model, built without reflection for a quick start.
 */
public final class CommandSyntax {
  static final String PROGRAM = "cifmodsynth";
  static final String COMPLETION = "completion";
  static final List<String> SHELLS = List.of("bash", "zsh");

  private static final List<Option> COMMON =
      List.of(Option.JSON, Option.REPORT, Option.TIMEOUT, Option.THREADS);
  private static final List<Option> ENGINE =
      List.of(Option.ENGINE, Option.ESCET_HOME, Option.ESCET_OPTION);

  private CommandSyntax() {}

  /** Returns the whole program, for its help and its shell completion. */
  public static CommandLine program(List<CommandDescription> commands) {
    CommandSpec spec = CommandSpec.create().name(PROGRAM);
    spec.addOption(help());
    spec.addOption(flag("Show the version.", "-V", "--version").versionHelp(true).build());
    for (CommandDescription command : commands) {
      spec.addSubcommand(command.name(), of(command));
    }
    spec.addSubcommand(COMPLETION, completion());
    spec.usageMessage()
        .width(100)
        .customSynopsis(PROGRAM + " COMMAND [OPTIONS] MODEL...")
        .description(
            "",
            "Supervisory controller synthesis for CIF models. Proves which parts of a model need no"
                + " synthesis, synthesizes the rest, and says why.",
            "")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "Examples:",
            "  cifmodsynth check plant.cif               is synthesis needed, and for which part?",
            "  cifmodsynth synth plant.cif               write plant.ctrlsys.cif",
            "  cifmodsynth explain plant.cif             why is the supervisor empty, or restrictive?",
            "  cifmodsynth graph plant.cif -o plant.svg  draw the dependency graph",
            "  cifmodsynth synth --help                  the options of one command",
            "",
            "Exit codes (with several models, the highest):",
            "  0  done",
            "  1  the answer is no: empty supervisor, or verify, check-controller or --require failed",
            "  2  wrong usage, a bad model, or an output that cannot be written",
            "  3  out of time or memory, past a stated limit, or a controller check is undecided",
            "  4  a fault in cifmodsynth itself");
    return new CommandLine(spec);
  }

  static String completionScript(List<CommandDescription> commands) {
    // picocli turns the shell's own completion off, and with it that of file names.
    return AutoComplete.bash(PROGRAM, program(commands))
        .replaceAll("(?m)^.*compopt \\+o default\n", "");
  }

  static CommandLine completion() {
    CommandSpec spec =
        command(COMPLETION, "[bash|zsh]", "Print a completion script for bash and zsh.");
    spec.addPositional(words("SHELL").hidden(true).build());
    spec.addOption(help());
    spec.usageMessage()
        .optionListHeading("%n")
        .footer("  source <(" + PROGRAM + " " + COMPLETION + ")");
    return new CommandLine(spec);
  }

  /** Returns one command alone. */
  static CommandLine of(CommandDescription command) {
    boolean several = command.takesSeveralModels();
    String models = several ? "MODEL..." : "MODEL";
    String output = command.options().contains(Option.GRAPH_OUTPUT) ? " -o FILE" : "";
    CommandSpec spec = command(command.name(), "[OPTIONS] " + models + output, command.purpose());
    spec.addPositional(
        words(models)
            .description(
                several ? "CIF files. One that fails does not stop the others." : "A CIF file.")
            .build());
    String start = "  " + PROGRAM + " " + command.name() + " ";
    spec.usageMessage()
        .parameterListHeading("%n")
        .footer(start + String.join("%n" + start, command.examples()));
    for (Option option : command.options()) {
      spec.addOption(option(option).build());
    }
    // A script may give every command the same engine options, also where nothing is solved.
    for (Option option : ENGINE) {
      if (!command.options().contains(option)) {
        spec.addOption(option(option).hidden(true).build());
      }
    }
    for (Option option : COMMON) {
      spec.addOption(option(option).build());
    }
    spec.addOption(help());
    return new CommandLine(spec);
  }

  private static CommandSpec command(String name, String arguments, String purpose) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).toggleBooleanFlags(false);
    spec.usageMessage()
        .width(100)
        .longOptionsMaxWidth(28)
        .sortOptions(false)
        .customSynopsis(PROGRAM + " " + name + " " + arguments)
        .description(purpose)
        .descriptionHeading("%n")
        .footerHeading("%nExamples:%n");
    return spec;
  }

  private static PositionalParamSpec.Builder words(String label) {
    return PositionalParamSpec.builder()
        .paramLabel(label)
        .hideParamSyntax(true)
        .index("0..*")
        .arity("0..*")
        .type(List.class)
        .auxiliaryTypes(String.class);
  }

  private static OptionSpec.Builder option(Option option) {
    if (option.valueLabel().isEmpty()) {
      return flag(option.help(), option.names());
    }
    OptionSpec.Builder spec =
        OptionSpec.builder(option.names())
            .paramLabel(option.valueLabel())
            .description(option.help());
    if (option == Option.ESCET_OPTION) {
      return spec.type(List.class).auxiliaryTypes(String.class);
    }
    spec.type(String.class);
    return option.keywords().isEmpty() ? spec : spec.completionCandidates(option.keywords());
  }

  private static OptionSpec help() {
    return flag("Show this help.", "-h", "--help").usageHelp(true).build();
  }

  private static OptionSpec.Builder flag(String description, String... names) {
    return OptionSpec.builder(names).type(boolean.class).description(description);
  }
}
