package org.cifmodsynth.commands.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.core.ControllerChecker;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.StateRequirements;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.internal.result.Demand;
import org.cifmodsynth.report.internal.wording.English;

/** The options of all commands. Each meaning of {@code -o} is an option of its own. */
public enum Option {
  REQUIRE("--require", "WHAT", "Exit with 1 unless it holds."),
  GRAPH_OUTPUT("-o --output", "FILE", "The file to write: .svg, .dot or .graphml."),
  DETAIL("--detail", "LEVEL", "How much to draw; auto is the default."),
  PROBLEMS_OUTPUT("-o --output", "DIR", "The folder to write into; by default the model's own."),
  SYSTEM_OUTPUT(
      "-o --output",
      "PATH",
      "The file to write, or an existing folder; with several models, a folder. By default MODEL.ctrlsys.cif, beside the model."),
  CHECKED_OUTPUT(
      "-o --output",
      "PATH",
      "Write the model with what was decided, for code generation. A folder gets MODEL.checked.cif."),
  NO_BOUNDED_RESPONSE("--no-bounded-response", "", "Do not check bounded response."),
  NO_NON_BLOCKING("--no-non-blocking", "", "Do not check non-blocking under control."),
  NO_CONFLUENCE("--no-confluence", "", "Do not check confluence."),
  BUDGET(
      "--budget",
      "STEPS",
      "The work for one question, past which it is undecided; by default "
          + ControllerChecker.DEFAULT_BUDGET
          + "."),
  STATE_REQUIREMENTS(
      "--state-requirements",
      "HOW",
      "By default they stay in the output as invariants, which ESCET's checker and code generators refuse."),
  NAMESPACE(
      "-n --namespace",
      "NAME",
      "Put all but the events in this group, to merge with other models."),
  SUPERVISOR_NAME(
      "-s --supervisor-name",
      "NAME",
      "The name of the added supervisor; further ones get a number."),
  COUNT("--count", "", "Also count the controlled system's reachable states, exactly."),
  PAPER("--paper", "", "Also show the paper's table, properties and obstacles."),
  REDUCTION("--reduction", "KIND", "All give the same behaviour; layered is the default."),
  ENGINE(
      "--engine",
      "NAME",
      "Who solves the partial problems; builtin is the default, and auto takes ESCET where it is present."),
  ESCET_HOME(
      "--escet-home", "DIR", "The ESCET installation, in place of ESCET_HOME. Implies auto."),
  ESCET_OPTION(
      "--escet-option",
      "OPTION",
      "An option for ESCET's cifdatasynth. May be repeated. Implies auto."),
  JSON("--json", "", "Print one JSON object per model, each on one line."),
  REPORT(
      "--report",
      "FILE",
      "Also write one self-contained HTML page. With several models, name an existing folder."),
  TIMEOUT("--timeout", "SECONDS", "Give up on a model after this time."),
  THREADS("--threads", "N", "Use at most this many threads; results stay the same.");

  private final String names;
  private final String valueLabel;
  private final String help;

  Option(String names, String valueLabel, String help) {
    this.names = names;
    this.valueLabel = valueLabel;
    this.help = help;
  }

  String[] names() {
    return names.split(" ", -1);
  }

  /** Returns the name that starts with two dashes. */
  public String longName() {
    return names.substring(names.indexOf("--"));
  }

  /** Returns what the help calls the value; an empty text for an option that takes none. */
  String valueLabel() {
    return valueLabel;
  }

  String help() {
    List<String> keywords = keywords();
    return keywords.isEmpty() ? help : "One of " + String.join(", ", keywords) + ". " + help;
  }

  /** Returns the values that the option takes, if it takes only some. */
  List<String> keywords() {
    if (this == REQUIRE) {
      return keywords(Demand.values());
    } else if (this == DETAIL) {
      return keywords(GraphDetail.values());
    } else if (this == STATE_REQUIREMENTS) {
      return keywords(StateRequirements.values());
    } else if (this == REDUCTION) {
      return keywords(Reduction.values());
    }
    return this == ENGINE ? List.of("auto", "builtin", "escet") : List.of();
  }

  private static List<String> keywords(Enum<?>[] values) {
    List<String> keywords = new ArrayList<>();
    for (Enum<?> value : values) {
      keywords.add(English.keyword(value));
    }
    return keywords;
  }
}
