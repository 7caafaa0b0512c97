package org.cifmodsynth.commands.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cifmodsynth.commands.internal.options.CommandDescription;
import org.cifmodsynth.commands.internal.options.Option;
import org.cifmodsynth.commands.internal.run.CheckTask;
import org.cifmodsynth.commands.internal.run.ControllerTask;
import org.cifmodsynth.commands.internal.run.ExplainTask;
import org.cifmodsynth.commands.internal.run.GraphTask;
import org.cifmodsynth.commands.internal.run.ReduceTask;
import org.cifmodsynth.commands.internal.run.SynthTask;
import org.cifmodsynth.commands.internal.run.Task;
import org.cifmodsynth.commands.internal.run.VerifyTask;
import org.cifmodsynth.report.internal.wording.English;

/** What can be done with a model: for each command its options, its help and its task. */
public enum Command {
  CHECK,
  GRAPH,
  REDUCE,
  SYNTH,
  EXPLAIN,
  VERIFY,
  CHECK_CONTROLLER;

  /** Returns what the parser must know of all commands, in their order. */
  public static List<CommandDescription> descriptions() {
    List<CommandDescription> descriptions = new ArrayList<>();
    for (Command command : values()) {
      descriptions.add(
          new CommandDescription(
              English.keyword(command),
              command.purpose(),
              command != GRAPH && command != REDUCE && command != EXPLAIN,
              command.options(),
              command.examples()));
    }
    return descriptions;
  }

  static Command named(String keyword) {
    return valueOf(keyword.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Tells whether an option, beyond those that all commands take, has an effect on this one. */
  public boolean takes(Option option) {
    return options().contains(option);
  }

  Task task() {
    return switch (this) {
      case CHECK -> new CheckTask();
      case GRAPH -> new GraphTask();
      case REDUCE -> new ReduceTask();
      case SYNTH -> new SynthTask();
      case EXPLAIN -> new ExplainTask();
      case VERIFY -> new VerifyTask();
      case CHECK_CONTROLLER -> new ControllerTask();
    };
  }

  private List<Option> options() {
    return switch (this) {
      case CHECK -> List.of(Option.REQUIRE, Option.REDUCTION, Option.PAPER);
      case GRAPH -> List.of(Option.GRAPH_OUTPUT, Option.DETAIL, Option.REDUCTION, Option.PAPER);
      case REDUCE -> List.of(Option.PROBLEMS_OUTPUT, Option.REDUCTION, Option.PAPER);
      case SYNTH ->
          solving(
              Option.SYSTEM_OUTPUT,
              Option.STATE_REQUIREMENTS,
              Option.NAMESPACE,
              Option.SUPERVISOR_NAME,
              Option.COUNT);
      case EXPLAIN -> solving(Option.COUNT, Option.PAPER);
      case VERIFY -> List.of(Option.REDUCTION);
      case CHECK_CONTROLLER ->
          solving(
              Option.CHECKED_OUTPUT,
              Option.NO_BOUNDED_RESPONSE,
              Option.NO_NON_BLOCKING,
              Option.NO_CONFLUENCE,
              Option.BUDGET,
              Option.STATE_REQUIREMENTS,
              Option.NAMESPACE,
              Option.SUPERVISOR_NAME);
    };
  }

  private static List<Option> solving(Option... own) {
    List<Option> options = new ArrayList<>(List.of(own));
    options.addAll(
        List.of(Option.REDUCTION, Option.ENGINE, Option.ESCET_HOME, Option.ESCET_OPTION));
    return options;
  }

  private String purpose() {
    return switch (this) {
      case CHECK -> "Say whether synthesis is needed, for which part, and why.";
      case GRAPH -> "Write the dependency graph as SVG, DOT or GraphML.";
      case REDUCE -> "Write each partial problem as a stand-alone CIF file.";
      case SYNTH -> "Synthesize the supervisor, and write the controlled system.";
      case EXPLAIN -> "Say why the supervisor is empty or restricts, and what behaviour is lost.";
      case VERIFY -> "Check that a model, as it stands, is controllable and nonblocking.";
      case CHECK_CONTROLLER ->
          "Check that the controlled system can run on a PLC: bounded response, non-blocking under control, and confluence.";
    };
  }

  private List<String> examples() {
    return switch (this) {
      case CHECK -> List.of("plant.cif", "--require no-synthesis north.cif south.cif");
      case GRAPH ->
          List.of(
              "plant.cif -o plant.svg",
              "--reduction paper --detail attention plant.cif -o cycles.svg");
      case REDUCE -> List.of("plant.cif -o problems");
      case SYNTH ->
          List.of(
              "plant.cif",
              "--count --json -o out north.cif south.cif",
              "--state-requirements guards -n control plant.cif");
      case EXPLAIN -> List.of("plant.cif", "plant.cif --report review.html");
      case VERIFY -> List.of("plant.ctrlsys.cif", "--reduction none plant.ctrlsys.cif");
      case CHECK_CONTROLLER ->
          List.of("plant.ctrlsys.cif", "--no-confluence mapped.cif -o mapped.checked.cif");
    };
  }
}
