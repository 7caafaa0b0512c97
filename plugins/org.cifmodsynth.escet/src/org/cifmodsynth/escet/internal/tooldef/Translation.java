package org.cifmodsynth.escet.internal.tooldef;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.commands.internal.Command;
import org.cifmodsynth.escet.internal.engine.ToolArguments;

/** Translates ESCET's options into ours. What it does not know goes to the command as it is. */
final class Translation {
  private static final Map<String, String> LONG_NAMES =
      Map.of(
          "-o", "--output",
          "-m", "--output-mode",
          "-n", "--sup-namespace",
          "-s", "--sup-name",
          "-p", "--bdd-prefix",
          "-t", "--bdd-output");

  /** Options of every ESCET tool that are about its windows and crash reports. */
  private static final Set<String> GENERAL = Set.of("--gui", "--option-dialog", "--devmode");

  /** Options that change how ESCET gets to a supervisor, and not what it allows. */
  private static final Set<String> TUNING =
      Set.of(
          "--forward-reach",
          "--fixed-point-order",
          "--exploration-strategy",
          "--edge-workset",
          "--edge-granularity",
          "--edge-order-duplicate-events",
          "--dcsh-order",
          "--force-order",
          "--sliding-window-order",
          "--sliding-window-size",
          "--hyper-edge-algo");

  private static final Set<String> ORDERS =
      Set.of("--var-order", "--adv-var-order", "--backward-edge-order", "--forward-edge-order");

  private static final Map<String, String> IDLE =
      Map.of(
          "--bdd-output",
          "guards are always written as formulas",
          "--bdd-prefix",
          "the output has no BDD table to name",
          "--state-req-invs",
          ToolArguments.UNSAFE_PER_EDGE,
          "--event-warn",
          "events that never occur are always reported",
          "--plant-ref-req-warn",
          "ESCET's own warnings are not shown",
          "--statsfile-contperf",
          "each partial problem would write over the file");

  private final boolean report;
  private final Command command;
  private final List<String> arguments = new ArrayList<>();
  private final List<String> idle = new ArrayList<>();
  private final Map<String, String> orders = new LinkedHashMap<>();
  private OutputMode mode = OutputMode.NORMAL;
  private String namespace = "";
  private String supervisor = "";

  Translation(String tool) {
    report = tool.equals("report");
    command = report ? Command.EXPLAIN : Command.valueOf(tool.toUpperCase(Locale.ROOT));
  }

  ToolCall of(List<String> words) {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty() && !rest.getFirst().equals("--")) {
      take(rest.pop(), rest);
    }
    orders.forEach(this::order);
    if (report && arguments.stream().noneMatch(a -> a.matches("(?s)--report.*|-h|--help"))) {
      throw Usage.error("cifmodreport needs -o FILE.html");
    }
    rest.forEach(word -> arguments.add(path(word)));
    return new ToolCall(
        command, List.copyOf(arguments), mode, Naming.of(namespace, supervisor), List.copyOf(idle));
  }

  private void take(String word, Deque<String> rest) {
    String name = LONG_NAMES.get(word.substring(0, Math.min(2, word.length())));
    if (name != null) {
      if (word.length() == 2 && rest.isEmpty()) {
        throw Usage.error(word + " needs a value");
      }
      String value = word.length() == 2 ? rest.pop() : word.substring(2);
      option(name, value);
    } else if (word.startsWith("--") && word.contains("=")) {
      String[] parts = word.split("=", 2);
      option(parts[0], parts[1]);
    } else if (word.equals("--escet-option") && !rest.isEmpty()) {
      option(word, rest.pop());
    } else {
      arguments.add(path(word));
    }
  }

  private void option(String name, String value) {
    if (name.equals("--output-mode")) {
      mode = OutputMode.of(value);
    } else if (GENERAL.contains(name)) {
      if (name.equals("--option-dialog") && value.matches("(?i)on|yes|true|1")) {
        noEffect(name, "there is no option dialog");
      }
    } else if (report && name.equals("--output")) {
      arguments.add("--report=" + path(value));
    } else if (command != Command.SYNTH || !synthesisOption(name, value)) {
      arguments.add(name + "=" + (name.equals("--escet-option") ? value : path(value)));
    }
  }

  private boolean synthesisOption(String name, String value) {
    String reason = IDLE.get(name);
    if (reason != null) {
      noEffect(name, reason);
    } else if (name.equals("--sup-namespace")) {
      namespace = value;
    } else if (name.equals("--sup-name")) {
      supervisor = value;
    } else if (name.equals("--stats")) {
      statistics(value);
    } else if (ORDERS.contains(name)) {
      orders.put(name, value);
    } else if (TUNING.contains(name) || name.startsWith("--bdd-")) {
      passOn(name, value);
    } else {
      return false;
    }
    return true;
  }

  private void statistics(String kinds) {
    List<String> forEscet = new ArrayList<>();
    for (String written : kinds.split(",")) {
      String kind = written.strip().replaceFirst("^\\+", "").toLowerCase(Locale.ROOT);
      if (kind.equals("ctrl-sys-states")) {
        arguments.add("--count");
      } else if (kind.equals("bdd-perf-cont")) {
        noEffect("--stats=" + kind, "each partial problem would write over its file");
      } else if (!kind.isEmpty() && !kind.startsWith("-")) {
        forEscet.add(kind);
      }
    }
    if (!forEscet.isEmpty()) {
      passOn("--stats", String.join(",", forEscet));
    }
  }

  /** ESCET refuses an order that names what is not in the problem. */
  private void order(String name, String value) {
    boolean byName =
        name.equals("--adv-var-order")
            ? value.contains("custom")
            : !value.strip().matches("(?i)(reverse-)?(model|sorted)|random(:\\d+)?");
    if (byName) {
      noEffect(name, "it lists names of the whole model, and a partial problem has only some");
    } else {
      passOn(name, value);
    }
  }

  private void passOn(String name, String value) {
    arguments.add("--escet-option=" + name + "=" + value);
  }

  private void noEffect(String option, String reason) {
    idle.add(option + " has no effect: " + reason);
  }

  /** In ESCET's tools both slashes separate folders, on every system. */
  private static String path(String word) {
    return word.replace('\\', '/');
  }
}
