package org.cifmodsynth.core.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.core.generator.Part.Signal;
import org.cifmodsynth.core.generator.Part.Value;

/** A model under construction. */
final class Draft {
  private static final int MAX_STATES = 400;

  final Dice dice;
  final List<Part> parts = new ArrayList<>();
  final List<Value> inputs = new ArrayList<>();
  final List<Signal> events = new ArrayList<>();
  final List<String> declarations = new ArrayList<>();
  final List<String> invariants = new ArrayList<>();
  private final Set<Feature> features;
  private final List<String> clashes = new ArrayList<>(List.of("sup", "sup1", "sup2", "sup_1"));
  private int states = 1;

  Draft(Dice dice, Set<Feature> features) {
    this.dice = dice;
    this.features = features;
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** Tells whether to use a feature at one place. */
  boolean use(Feature feature, double probability) {
    return has(feature) && dice.chance(probability);
  }

  /** Reserves room for a factor in the number of states, if the model stays small with it. */
  boolean grow(int factor) {
    if (states * factor > MAX_STATES) {
      return false;
    }
    states *= factor;
    return true;
  }

  /** Returns a name for the outermost scope: this one, or one that a supervisor might want. */
  String topName(String plain) {
    return !clashes.isEmpty() && use(Feature.NAME_CLASHES, 0.5) ? clashes.remove(0) : plain;
  }

  List<Part> plants() {
    return parts.stream().filter(part -> part.plant).toList();
  }

  Sort anySort() {
    if (use(Feature.NEGATIVE_NUMBERS, 0.6)) {
      return dice.of(List.of(Sort.range(-1, 1), Sort.range(-2, 0), Sort.range(-3, -1)));
    }
    return dice.of(
        List.of(
            Sort.BOOL,
            Sort.BOOL,
            Sort.COLOR,
            Sort.range(0, 1),
            Sort.range(0, 2),
            Sort.range(0, 2),
            Sort.range(1, 2),
            Sort.range(0, 3),
            Sort.range(2, 4)));
  }

  String text() {
    StringBuilder body = new StringBuilder();
    declarations.forEach(line -> body.append(line).append('\n'));
    for (String group : parts.stream().map(Part::group).distinct().toList()) {
      List<String> path = group.isEmpty() ? List.of() : List.of(group.split("\\."));
      path.forEach(name -> body.append("group ").append(name).append(":\n"));
      parts.stream().filter(p -> p.group().equals(group)).forEach(p -> body.append(p.text()));
      body.append("end\n".repeat(path.size()));
    }
    invariants.forEach(line -> body.append(line).append('\n'));
    return (has(Feature.VARIABLES) || has(Feature.INPUTS) || has(Feature.CHANNELS)
            ? "enum Color = red, green, blue;\n"
            : "")
        + body;
  }
}
