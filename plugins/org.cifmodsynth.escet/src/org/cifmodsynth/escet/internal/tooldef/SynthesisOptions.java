package org.cifmodsynth.escet.internal.tooldef;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.escet.internal.engine.ToolArguments;

/**
 * The options of {@code cifdatasynth} in one call. Of two values for an option, the last counts.
 */
final class SynthesisOptions {
  private static final String STATE_REQUIREMENTS = "guards-state-req-invs";
  private static final List<String> SIMPLIFICATIONS =
      List.of(
          "guards-plants",
          "guards-req-auts",
          "guards-se-excl-plant-invs",
          "guards-se-excl-req-invs",
          "guards-state-plant-invs",
          STATE_REQUIREMENTS,
          "guards-ctrl-beh",
          "initial-unctrl",
          "initial-state-plant-invs");
  private static final List<String> STATISTICS =
      List.of(
          "bdd-gc-collect",
          "bdd-gc-resize",
          "bdd-perf-cache",
          "bdd-perf-cont",
          "bdd-perf-max-nodes",
          "ctrl-sys-states",
          "timing",
          "max-memory");

  private final Map<String, String> arguments = new LinkedHashMap<>();
  private final Map<String, String> tuning = new LinkedHashMap<>();
  private final Map<String, String> idle = new LinkedHashMap<>();
  private Set<String> statistics = Set.of();

  /** Takes an option, and tells whether it is one of {@code cifdatasynth}. */
  boolean take(String name, String value) {
    arguments.remove(name);
    tuning.remove(name);
    idle.remove(name);
    switch (name) {
      case "--sup-namespace" -> arguments.put(name, "--namespace=" + value);
      case "--sup-name" -> arguments.put(name, "--supervisor-name=" + value);
      case "--stats" -> statistics(name, value);
      case "--bdd-simplify" -> {
        if (OptionValues.someOf(name, value, SIMPLIFICATIONS, SIMPLIFICATIONS)
            .contains(STATE_REQUIREMENTS)) {
          tuning.put(name, value);
        } else {
          arguments.put(name, "--state-requirements=guards");
        }
      }
      case "--var-order", "--adv-var-order", "--backward-edge-order", "--forward-edge-order" ->
          order(name, value);
      default -> {
        return takeIdle(name, value) || takeTuning(name, value);
      }
    }
    return true;
  }

  private boolean takeIdle(String name, String value) {
    String reason =
        switch (name) {
          case "--bdd-output" ->
              OptionValues.oneOf(name, value, List.of("normal", "cnf", "dnf", "nodes"))
                      .equals("normal")
                  ? ""
                  : "guards are always written as short formulas";
          case "--bdd-prefix" -> "the output has no BDD table to name";
          case "--state-req-invs" ->
              OptionValues.oneOf(name, value, List.of("all-ctrl-beh", "per-edge"))
                      .equals("per-edge")
                  ? ToolArguments.UNSAFE_PER_EDGE
                  : "";
          case "--event-warn" ->
              OptionValues.isOn(name, value) ? "" : "events that never occur are always reported";
          case "--plant-ref-req-warn" ->
              OptionValues.isOn(name, value) ? "ESCET's own warnings are not shown" : "";
          case "--statsfile-contperf" -> "each partial problem would write over the file";
          default -> null;
        };
    if (reason != null && !reason.isEmpty()) {
      idle.put(name, name + " has no effect: " + reason);
    }
    return reason != null;
  }

  /** Takes an option that changes how ESCET gets to a supervisor, and not what that allows. */
  private boolean takeTuning(String name, String value) {
    switch (name) {
      case "--forward-reach",
          "--edge-workset",
          "--dcsh-order",
          "--force-order",
          "--sliding-window-order" ->
          OptionValues.isOn(name, value);
      case "--bdd-table",
          "--bdd-cache-size",
          "--bdd-cache-ratio",
          "--bdd-dbg-maxnodes",
          "--bdd-dbg-maxpaths",
          "--sliding-window-size" -> {
        if (!value.matches("(?i)\\+?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?|off|inf")) {
          throw UsageError.of(name + " takes a number, not '" + value + "'");
        }
      }
      case "--exploration-strategy" ->
          OptionValues.oneOf(
              name, value, List.of("chaining-fixed", "chaining-workset", "saturation"));
      case "--edge-granularity" ->
          OptionValues.oneOf(name, value, List.of("per-edge", "per-event"));
      case "--edge-order-duplicate-events" ->
          OptionValues.oneOf(name, value, List.of("allowed", "disallowed"));
      case "--hyper-edge-algo" ->
          OptionValues.oneOf(name, value, List.of("legacy", "linearized", "default"));
      case "--fixed-point-order" ->
          OptionValues.oneOf(
              name,
              value,
              List.of(
                  "nonblock-ctrl-reach",
                  "nonblock-reach-ctrl",
                  "ctrl-nonblock-reach",
                  "ctrl-reach-nonblock",
                  "reach-nonblock-ctrl",
                  "reach-ctrl-nonblock"));
      default -> {
        return false;
      }
    }
    tuning.put(name, value);
    return true;
  }

  private void statistics(String name, String value) {
    statistics = OptionValues.someOf(name, value, STATISTICS, List.of());
    if (countsStates()) {
      arguments.put(name, "--count");
    }
    if (statistics.contains("bdd-perf-cont")) {
      idle.put(
          name,
          "--stats=bdd-perf-cont has no effect: each partial problem would write over its file");
    }
    List<String> ofEscet = new ArrayList<>(statistics);
    ofEscet.removeAll(List.of("ctrl-sys-states", "timing", "bdd-perf-cont"));
    if (!ofEscet.isEmpty()) {
      tuning.put(name, String.join(",", ofEscet));
    }
  }

  /** ESCET refuses an order that names what is not in the problem. */
  private void order(String name, String value) {
    boolean byName =
        name.equals("--adv-var-order")
            ? value.contains("custom")
            : !value.strip().matches("(?i)(reverse-)?(model|sorted)|random(:\\d+)?");
    if (byName) {
      idle.put(
          name,
          name
              + " has no effect: it lists names of the whole model, and a partial problem has only some");
    } else {
      tuning.put(name, value);
    }
  }

  /** Returns our own options that stand for those taken. */
  List<String> arguments() {
    return List.copyOf(arguments.values());
  }

  List<String> tuning() {
    return tuning.entrySet().stream().map(each -> each.getKey() + "=" + each.getValue()).toList();
  }

  List<String> idle() {
    return List.copyOf(idle.values());
  }

  boolean showsTiming() {
    return statistics.contains("timing");
  }

  boolean countsStates() {
    return statistics.contains("ctrl-sys-states");
  }
}
