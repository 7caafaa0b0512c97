package org.cifmodsynth.commands.internal;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.internal.result.Demand;
import org.cifmodsynth.report.internal.text.English;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The commands and their options as a picocli model, built without reflection for a quick start.
 */
public final class CommandSyntax {
  static final String PROGRAM = "cifmodsynth";

  private CommandSyntax() {}

  /** Returns the whole program, for its help and its shell completion. */
  public static CommandLine program() {
    CommandSpec spec = CommandSpec.create().name(PROGRAM);
    spec.addOption(help());
    spec.addOption(flag("Show the version.", "-V", "--version").versionHelp(true).build());
    for (Command command : Command.values()) {
      spec.addSubcommand(English.keyword(command), of(command));
    }
    spec.addSubcommand("completion", completion());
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
            "  1  the answer is no: empty supervisor, or verify or --require failed",
            "  2  wrong usage, a bad model, or an output that cannot be written",
            "  3  out of time or memory, or past a stated limit",
            "  4  a fault in cifmodsynth itself");
    return new CommandLine(spec);
  }

  static CommandLine completion() {
    CommandSpec spec = CommandSpec.create().addOption(help());
    spec.usageMessage()
        .customSynopsis(PROGRAM + " completion [bash|zsh]")
        .description("Print a completion script for bash and zsh.")
        .descriptionHeading("%n")
        .optionListHeading("%n")
        .footerHeading("%nExamples:%n")
        .footer("  source <(" + PROGRAM + " completion)");
    return new CommandLine(spec);
  }

  /** Returns one command alone. */
  static CommandLine of(Command command) {
    String name = English.keyword(command);
    CommandSpec spec = CommandSpec.create().name(name);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).toggleBooleanFlags(false);
    String models = command.takesSeveralModels() ? "MODEL..." : "MODEL";
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(models)
            .hideParamSyntax(true)
            .index("0..*")
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(
                command.takesSeveralModels()
                    ? "CIF files. One that fails does not stop the others."
                    : "A CIF file.")
            .build());
    spec.usageMessage()
        .width(100)
        .longOptionsMaxWidth(28)
        .sortOptions(false)
        .customSynopsis(
            PROGRAM
                + " "
                + name
                + " [OPTIONS] "
                + models
                + (command == Command.GRAPH ? " -o FILE" : ""))
        .description(purpose(command))
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .footerHeading("%nExamples:%n")
        .footer(examples(command));
    addOwnOptions(spec, command);
    addCommonOptions(spec, command == Command.SYNTH || command == Command.EXPLAIN);
    return new CommandLine(spec);
  }

  private static void addOwnOptions(CommandSpec spec, Command command) {
    if (command == Command.CHECK) {
      spec.addOption(
          choice("--require", "WHAT", Demand.values(), "Exit with 1 unless it holds.").build());
    } else if (command == Command.GRAPH) {
      spec.addOption(output("FILE", "The file to write: .svg, .dot or .graphml."));
      spec.addOption(
          choice(
                  "--detail",
                  "LEVEL",
                  GraphDetail.values(),
                  "How much to draw; auto is the default.")
              .build());
    } else if (command == Command.REDUCE) {
      spec.addOption(output("DIR", "The folder to write into; by default the model's own."));
    } else if (command == Command.SYNTH) {
      spec.addOption(
          output(
              "PATH",
              "The file to write, or an existing folder; with several models, a folder. By default MODEL.ctrlsys.cif, beside the model."));
    }
  }

  private static void addCommonOptions(CommandSpec spec, boolean solves) {
    if (solves) {
      spec.addOption(
          flag("Also count the controlled system's reachable states, exactly.", "--count").build());
    }
    spec.addOption(
        choice(
                "--reduction",
                "KIND",
                Reduction.values(),
                "All give the same behaviour; layered is the default.")
            .build());
    // A script may give every command the same engine options, also where nothing is solved.
    spec.addOption(
        choice(
                "--engine",
                "NAME",
                EngineChoice.Preference.values(),
                "Who solves the partial problems; auto, the default, takes ESCET where it is present.")
            .hidden(!solves)
            .build());
    spec.addOption(
        value("DIR", "The ESCET installation; by default ESCET_HOME.", "--escet-home")
            .hidden(!solves)
            .build());
    spec.addOption(
        value("OPTION", "An option for ESCET's cifdatasynth. May be repeated.", "--escet-option")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .hidden(!solves)
            .build());
    spec.addOption(flag("Print one JSON object per model, each on one line.", "--json").build());
    spec.addOption(
        value(
                "FILE",
                "Also write one self-contained HTML page. With several models, name an existing folder.",
                "--report")
            .build());
    spec.addOption(value("SECONDS", "Give up on a model after this time.", "--timeout").build());
    spec.addOption(
        value("N", "Use at most this many threads; results stay the same.", "--threads").build());
    spec.addOption(help());
  }

  private static String purpose(Command command) {
    return switch (command) {
      case CHECK -> "Say whether synthesis is needed, for which part, and why.";
      case GRAPH -> "Write the dependency graph as SVG, DOT or GraphML.";
      case REDUCE -> "Write each partial problem as a stand-alone CIF file.";
      case SYNTH -> "Synthesize the supervisor, and write the controlled system.";
      case EXPLAIN -> "Say why the supervisor is empty or restricts, and what behaviour is lost.";
      case VERIFY -> "Check that a model, as it stands, is controllable and nonblocking.";
    };
  }

  private static String examples(Command command) {
    String first = "  " + PROGRAM + " " + English.keyword(command) + " ";
    String next = "%n" + first;
    return first
        + switch (command) {
          case CHECK -> "plant.cif" + next + "--require no-synthesis north.cif south.cif";
          case GRAPH ->
              "plant.cif -o plant.svg"
                  + next
                  + "--reduction paper --detail attention plant.cif -o cycles.svg";
          case REDUCE -> "plant.cif -o problems";
          case SYNTH -> "plant.cif" + next + "--count --json -o out north.cif south.cif";
          case EXPLAIN -> "plant.cif" + next + "plant.cif --report review.html";
          case VERIFY -> "plant.ctrlsys.cif" + next + "--reduction none plant.ctrlsys.cif";
        };
  }

  private static OptionSpec help() {
    return flag("Show this help.", "-h", "--help").usageHelp(true).build();
  }

  private static OptionSpec output(String label, String description) {
    return value(label, description, "-o", "--output").build();
  }

  private static OptionSpec.Builder flag(String description, String... names) {
    return OptionSpec.builder(names).type(boolean.class).description(description);
  }

  private static OptionSpec.Builder value(String label, String description, String... names) {
    return OptionSpec.builder(names).type(String.class).paramLabel(label).description(description);
  }

  private static OptionSpec.Builder choice(
      String name, String label, Enum<?>[] values, String description) {
    List<String> keywords = keywords(values);
    return value(label, "One of " + String.join(", ", keywords) + ". " + description, name)
        .completionCandidates(keywords);
  }

  static List<String> keywords(Enum<?>[] values) {
    List<String> keywords = new ArrayList<>();
    for (Enum<?> value : values) {
      keywords.add(English.keyword(value));
    }
    return keywords;
  }
}
