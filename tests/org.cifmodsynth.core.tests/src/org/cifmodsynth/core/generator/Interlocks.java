package org.cifmodsynth.core.generator;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes switches under modes, with interlocks that tie them together and with uncontrollable
 * events that work in some modes only. Some of those events do harm, and most do not.
 */
public final class Interlocks {
  private final Dice dice;
  private final StringBuilder text = new StringBuilder();
  private final List<String> modes = new ArrayList<>();
  private final List<String> switches = new ArrayList<>();

  private Interlocks(long seed) {
    dice = new Dice(seed);
  }

  /** Returns the text of a seed's model. */
  public static String text(long seed) {
    return new Interlocks(seed).write();
  }

  private String write() {
    for (int i = dice.of(List.of(1, 2, 2)); i > 0; i--) {
      addSwitch("M" + i, modes);
    }
    if (modes.size() == 2 && dice.chance(0.6)) {
      addInterlock(modes, 0, 0);
    }
    for (int i = dice.between(2, 4); i > 0; i--) {
      addSwitch("S" + i, switches);
      if (dice.chance(0.5)) {
        line("requirement S" + i + dice.of(".on", ".off") + " needs " + atom(modes) + ";");
      }
    }
    for (int i = dice.between(1, 2); i > 0; i--) {
      addButton("B" + i);
    }
    addInterlock(switches, 0, dice.of(List.of(0, 0, 0, 1)));
    for (int i = dice.below(3); i > 0; i--) {
      addInterlock(switches, dice.below(switches.size()), dice.below(3));
    }
    if (dice.chance(0.3)) {
      String goal =
          atom(switches) + dice.of(" and ", " or ") + atom(dice.chance(0.5) ? modes : switches);
      text.insert(0, "@@requirement:reachable(" + goal + ")\n");
    }
    return text.toString();
  }

  private void addSwitch(String name, List<String> list) {
    line("plant " + name + ":\n  controllable on, off;");
    line("  location idle:\n    initial; marked;\n    edge on goto busy;");
    line("  location busy:\n    edge off goto idle;\nend");
    list.add(name);
  }

  private void addButton(String name) {
    String pressable = atom(modes) + (dice.chance(0.5) ? " and " + atom(switches) : "");
    line("plant " + name + ":\n  uncontrollable press;\n  controllable clear;");
    line("  location up:\n    initial; marked;\n    edge press when " + pressable + " goto down;");
    boolean jams = dice.chance(0.3);
    if (jams) {
      // A second target of the same event, which may be the only one that does harm.
      line("    edge press when " + pressable + " goto jammed;");
    }
    line("  location down:" + (dice.chance(0.5) ? "\n    marked;" : ""));
    String clearable = dice.chance(0.25) ? "false" : atom(switches);
    line("    edge clear when " + clearable + " goto up;");
    if (jams) {
      line(dice.chance(0.7) ? "  location jammed;" : "  location jammed:\n    edge clear goto up;");
    }
    line("end");
    switch (dice.below(8)) {
      case 0 -> line("requirement " + name + ".press needs " + atom(switches) + ";");
      case 1 -> line("requirement invariant " + name + ".up or " + atom(switches) + ";");
      case 2, 3 -> line("requirement " + dice.of(switches) + ".off needs " + name + ".up;");
      default -> {}
    }
  }

  private void addInterlock(List<String> among, int first, int kind) {
    String a = among.get(first);
    String b = among.get((first + dice.between(1, among.size() - 1)) % among.size());
    switch (kind) {
      case 0 -> {
        line("requirement " + a + ".off needs " + b + ".idle;");
        line("requirement " + b + ".off needs " + a + ".idle;");
      }
      case 1 -> line("requirement " + a + ".on needs " + b + ".idle;");
      default -> line("requirement invariant " + a + ".idle or " + b + ".idle;");
    }
  }

  private String atom(List<String> automata) {
    return dice.of(automata) + dice.of(".idle", ".busy");
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
