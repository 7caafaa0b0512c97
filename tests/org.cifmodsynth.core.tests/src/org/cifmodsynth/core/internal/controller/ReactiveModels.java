package org.cifmodsynth.core.internal.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Writes small controllers with no requirements left. Most actuators follow a condition or latch on
 * one, so that runs tend to end and each verdict is common.
 */
public final class ReactiveModels {
  private final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();
  private final List<String> facts = new ArrayList<>();
  private final int actuators;

  private ReactiveModels(long seed) {
    random = new SplittableRandom(seed);
    actuators = 2 + random.nextInt(3);
  }

  /** Returns the text of a seed's model. */
  public static String text(long seed) {
    return new ReactiveModels(seed).write();
  }

  private String write() {
    for (int i = 0, sensors = 1 + random.nextInt(2); i < sensors; i++) {
      sensor("s" + i);
    }
    for (int i = 0; i < actuators; i++) {
      switch (random.nextInt(10)) {
        case 0 -> counter("a" + i);
        case 1, 2 -> drive("a" + i);
        default -> actuator("a" + i);
      }
    }
    if (chance(10)) {
      text.append("plant invariant not (%s and %s);\n".formatted(fact(), fact()));
    }
    if (chance(6)) {
      String kind = chance(50) ? "controllable" : "uncontrollable";
      text.append("plant echo:\n  %s ping;\n  location x:\n    initial;\n".formatted(kind));
      text.append(
          "    marked;\n    edge ping when %s and %s goto x;\nend\n".formatted(fact(), fact()));
    }
    return text.toString();
  }

  private void sensor(String name) {
    if (chance(15)) {
      text.append("input int[0..2] %s;\n".formatted(name));
      facts.addAll(List.of(name + " = 0", name + " > 0", name + " = 2"));
      return;
    }
    boolean tied = chance(85);
    text.append(tied ? "input bool %s_pin;\n".formatted(name) : "");
    String off = chance(8) ? "false" : tied ? "not " + name + "_pin" : "true";
    String on = tied ? name + "_pin" : "true";
    toggle(name, "uncontrollable rise, fall", on, off, 50, "");
  }

  private void actuator(String name) {
    String on = condition();
    String off =
        switch (random.nextInt(8)) {
          case 0 -> condition();
          case 1, 2, 3 -> "not (%s) and (%s)".formatted(on, condition());
          default -> "not (%s)".formatted(on);
        };
    toggle(name, "controllable rise, fall", on, off, 60, "");
  }

  /** The controller starts it, and the hardware ends it. */
  private void drive(String name) {
    String done = chance(50) ? "true" : fact();
    toggle(name, "controllable rise;\n  uncontrollable fall", condition(), done, 30, "");
  }

  /** Counts in a range below zero, in steps that may be a free choice or overflow. */
  private void counter(String name) {
    String on = condition();
    String more =
        "    edge tick when (%s) do n := n + 1 goto off;\n".formatted(on)
            + (chance(40) ? "    edge tick when (%s) do n := n + 2 goto off;\n".formatted(on) : "")
            + "    edge clear when not (%s) and n > -1 do n := -1 goto off;\n".formatted(on);
    String declared = "controllable rise, fall, tick, clear;\n  disc int[-1..1] n = -1";
    toggle(name, declared, "n = 1", "not (%s)".formatted(on), 60, more);
  }

  private void toggle(
      String name, String declared, String on, String off, int marked, String more) {
    text.append("plant %s:\n  %s;\n  location off:\n    initial;\n".formatted(name, declared));
    text.append("    marked;\n    edge rise when (%s) goto on;\n%s".formatted(on, more));
    text.append("  location on:\n").append(chance(marked) ? "    marked;\n" : "");
    text.append(chance(4) ? "    initial;\n" : "");
    text.append("    edge fall when (%s) goto off;\nend\n".formatted(off));
    facts.addAll(List.of(name + ".on", name + ".off"));
  }

  private String condition() {
    return chance(50) ? fact() : fact() + (chance(60) ? " and " : " or ") + fact();
  }

  /** Mostly speaks of what is written already, and now and then of a later actuator. */
  private String fact() {
    return chance(12)
        ? "a" + random.nextInt(actuators) + (chance(50) ? ".on" : ".off")
        : facts.get(random.nextInt(facts.size()));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
