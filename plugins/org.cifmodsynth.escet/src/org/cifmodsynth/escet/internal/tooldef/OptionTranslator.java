package org.cifmodsynth.escet.internal.tooldef;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.commands.internal.Command;

/** Translates ESCET's options into ours. What it does not know goes to the command as it is. */
final class OptionTranslator {
  private static final Map<String, String> LONG_NAMES =
      Map.of(
          "-o", "--output",
          "-m", "--output-mode",
          "-n", "--sup-namespace",
          "-s", "--sup-name",
          "-p", "--bdd-prefix",
          "-r", "--var-order",
          "-t", "--bdd-output");

  /** Options of every ESCET tool that are about its windows and crash reports. */
  private static final Set<String> GENERAL = Set.of("--gui", "--option-dialog", "--devmode");

  /** The checks of {@code cifcontrollercheck}, each with our option that turns it off. */
  private static final Map<String, String> CHECKS =
      Map.of(
          "--bounded-response-check", "--no-bounded-response",
          "--non-blocking-under-control-check", "--no-non-blocking",
          "--confluence-check", "--no-confluence");

  private final boolean report;
  private final Command command;
  private final List<String> arguments = new ArrayList<>();
  private final List<String> idle = new ArrayList<>();
  private final SynthesisOptions synthesis = new SynthesisOptions();
  private OutputMode mode = OutputMode.NORMAL;

  OptionTranslator(String tool) {
    report = tool.equals("report");
    command =
        report ? Command.EXPLAIN : Command.valueOf(tool.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  ToolCall of(List<String> words) {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty() && !rest.getFirst().equals("--")) {
      take(rest.pop(), rest);
    }
    if (report && arguments.stream().noneMatch(a -> a.matches("(?s)--report.*|-h|--help"))) {
      throw UsageError.of("cifmodreport needs -o FILE.html");
    }
    for (String translated : synthesis.arguments()) {
      // Our own spelling of an option wins over ESCET's.
      String name = translated.split("=", 2)[0];
      if (arguments.stream().noneMatch(given -> given.split("=", 2)[0].equals(name))) {
        arguments.add(translated);
      }
    }
    boolean stateLine = synthesis.countsStates() && !arguments.contains("--json");
    rest.forEach(word -> arguments.add(path(word)));
    if (command == Command.CHECK_CONTROLLER) {
      addDefaultOutput();
    }
    idle.addAll(synthesis.idle());
    return new ToolCall(
        command,
        List.copyOf(arguments),
        mode,
        synthesis.tuning(),
        List.copyOf(idle),
        synthesis.showsTiming(),
        stateLine);
  }

  /**
   * Unlike the command, {@code cifcontrollercheck} writes beside its one model also without {@code
   * -o}.
   */
  private void addDefaultOutput() {
    List<String> models =
        arguments.stream().filter(word -> word.matches("(?s)[^-].*\\.cif")).toList();
    if (models.size() == 1
        && arguments.stream().noneMatch(word -> word.matches("(?s)--output(=.*)?"))) {
      arguments.add(0, "--output=" + models.get(0).replaceFirst("\\.cif$", ".checked.cif"));
    }
  }

  private void take(String word, Deque<String> rest) {
    String name = LONG_NAMES.get(word.substring(0, Math.min(2, word.length())));
    if (name != null) {
      if (word.length() == 2 && rest.isEmpty()) {
        throw UsageError.of(word + " needs a value");
      }
      String value = word.length() == 2 ? rest.pop() : word.substring(2);
      option(name, value);
    } else if (word.startsWith("--") && word.contains("=")) {
      String[] parts = word.split("=", 2);
      option(parts[0], parts[1]);
    } else if (word.equals("--escet-option") && !rest.isEmpty()) {
      option(word, rest.pop());
    } else if (!word.equals("--option-dialog")) {
      arguments.add(path(word));
    }
  }

  private void option(String name, String value) {
    if (name.equals("--output-mode")) {
      mode = OutputMode.of(value);
    } else if (report && name.equals("--output")) {
      arguments.add("--report=" + path(value));
    } else if (!GENERAL.contains(name) && !optionOfTheTool(name, value)) {
      arguments.add(name + "=" + (name.equals("--escet-option") ? value : path(value)));
    }
  }

  /** Takes an option of the ESCET tool that the command replaces, and tells whether it is one. */
  private boolean optionOfTheTool(String name, String value) {
    if (command == Command.CHECK_CONTROLLER) {
      return checkerOption(name, value)
          || (name.startsWith("--sup-") && synthesis.take(name, value));
    }
    return command == Command.SYNTH && synthesis.take(name, value);
  }

  private boolean checkerOption(String name, String value) {
    String off = CHECKS.get(name);
    if (off != null) {
      arguments.remove(off);
      if (!OptionValues.isOn(name, value)) {
        arguments.add(off);
      }
    } else if (name.equals("--finite-response-check")) {
      if (OptionValues.isOn(name, value)) {
        idle.add(name + " has no effect: bounded response is checked in its place");
      }
    } else if (name.equals("--print-events")) {
      OptionValues.isOn(name, value);
    } else {
      return false;
    }
    return true;
  }

  /** In ESCET's tools both slashes separate folders, on every system. */
  private static String path(String word) {
    return word.replace('\\', '/');
  }
}
