package org.cifmodsynth.core.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cifmodsynth.core.generator.Part.Value;

/** Writes well-typed conditions, values and updates for the part at some level. */
final class Expressions {
  private final Draft draft;
  private final Dice dice;

  Expressions(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
  }

  /** Tells whether the part at a level has anything to read. */
  boolean canRead(int level) {
    return level > 0
        || (!draft.has(Feature.BRANCHES)
            && (draft.has(Feature.CYCLES) || draft.has(Feature.SELF_LOOPS)))
        || !draft.inputs.isEmpty();
  }

  String condition(int level) {
    return switch (dice.below(12)) {
      case 0, 1, 2 -> "(" + atom(level) + " or " + atom(level) + ")";
      case 3 -> "(" + atom(level) + " and " + atom(level) + ")";
      case 4 -> "(" + atom(level) + " and " + atom(level) + " or " + atom(level) + ")";
      case 5 -> "(" + atom(level) + dice.of(" => ", " <=> ", " != ") + atom(level) + ")";
      default -> atom(level);
    };
  }

  /** Returns a condition that holds in most states. */
  String weakCondition(int level) {
    return "(" + atom(level) + " or " + atom(level) + " or " + atom(level) + ")";
  }

  String atom(int level) {
    if (!draft.inputs.isEmpty() && dice.chance(level == 0 ? 0.7 : 0.25)) {
      return test(dice.of(draft.inputs), level);
    }
    return about(source(level), level);
  }

  /** Returns a condition on one given part. */
  String about(Part part, int level) {
    if (!part.values().isEmpty() && dice.chance(0.55)) {
      return test(dice.of(part.values()), level);
    }
    String location = part.at(dice.of(part.places));
    return dice.chance(0.3) ? "(not " + location + ")" : location;
  }

  private Part source(int level) {
    int read = level == 0 || draft.use(Feature.SELF_LOOPS, 0.25) ? level : dice.below(level);
    if (draft.use(Feature.CYCLES, level == 0 ? 0.9 : 0.35)) {
      read = dice.below(draft.parts.size());
    }
    boolean crosses = read > 0 && (level == 0 || (level - read) % 2 != 0);
    if (crosses && draft.has(Feature.BRANCHES)) {
      read = level == 0 ? 0 : read - 1;
    }
    return draft.parts.get(read);
  }

  private String test(Value value, int level) {
    Sort sort = value.sort();
    if (sort.equals(Sort.BOOL)) {
      return dice.chance(0.4) ? "(not " + value.name() + ")" : value.name();
    }
    String left = sort.integer() && dice.chance(0.25) ? arithmetic(value) : value.name();
    String right = dice.chance(0.2) ? read(sort, level, sort::overlaps) : dice.of(sort.literals());
    String operator =
        sort.integer() ? dice.of("=", "!=", "<", "<=", ">", ">=") : dice.of("=", "!=");
    return "(" + left + " " + operator + " " + right + ")";
  }

  private String arithmetic(Value value) {
    String name = value.name();
    if (draft.use(Feature.NEGATIVE_NUMBERS, 0.5)) {
      return dice.of("-" + name, "1 - " + name, name + " - 2", "(" + name + " - 2) mod 2");
    }
    return dice.of(name + " + 1", name + " div 2", name + " mod 2", name + " + " + name);
  }

  /** Returns a variable with a fitting sort that the level may read, or else a literal. */
  private String read(Sort sort, int level, Predicate<Sort> fits) {
    List<Value> values = new ArrayList<>(draft.inputs);
    values.addAll(source(level).values());
    values.addAll(source(level).values());
    values.removeIf(value -> !fits.test(value.sort()));
    return values.isEmpty() ? dice.of(sort.literals()) : dice.of(values).name();
  }

  /** Returns an expression that reads other parts, and is always within the sort. */
  String value(Sort sort, int level) {
    if (sort.equals(Sort.BOOL)) {
      return condition(level);
    }
    String first = dice.of(sort.literals());
    String second = read(sort, level, sort::contains);
    Part part = source(level);
    return switch (dice.below(4)) {
      case 0 -> "if " + atom(level) + ": " + first + " else " + second + " end";
      case 1 -> "switch " + part.name + ": case q0: " + first + " else " + second + " end";
      default -> second;
    };
  }

  /** Returns a {@code do} clause with a leading space, or nothing. */
  String updates(Part part) {
    if (part.variables.isEmpty() || dice.chance(0.35)) {
      return "";
    }
    Value first = dice.of(part.variables);
    String assignment = assignment(first, part.level);
    if (dice.chance(0.2)) {
      String condition =
          draft.use(Feature.FOREIGN_UPDATES, 0.6) ? atom(part.level) : about(part, part.level);
      String otherwise =
          dice.chance(0.5) ? " else " + assignment(dice.of(part.variables), part.level) : "";
      return " do if " + condition + ": " + assignment + otherwise + " end";
    }
    Value second = dice.of(part.variables);
    if (!second.equals(first)) {
      return " do (%s, %s) := (%s, %s)"
          .formatted(first.localName(), second.localName(), own(first), own(second));
    }
    return " do " + assignment;
  }

  private String assignment(Value variable, int level) {
    Sort sort = variable.sort();
    String value = own(variable);
    if (draft.use(Feature.FOREIGN_UPDATES, 0.45)) {
      value = dice.chance(0.3) ? read(sort, level, sort::overlaps) : value(sort, level);
    }
    return variable.localName() + " := " + value;
  }

  /** Returns a next value that reads only the variable itself, and may leave its range. */
  private String own(Value variable) {
    Sort sort = variable.sort();
    String name = variable.localName();
    if (dice.chance(0.3)) {
      return dice.of(sort.literals());
    }
    if (!sort.integer()) {
      return sort.equals(Sort.BOOL)
          ? "not " + name
          : "if %s = red: green elif %s = green: blue else red end".formatted(name, name);
    }
    if (dice.chance(0.45)) {
      return name + dice.of(" + 1", " - 1");
    }
    return sort.lower() == 0
        ? "(" + name + " + 1) mod " + (sort.upper() + 1)
        : "if %s = %d: %d else %d end".formatted(name, sort.lower(), sort.upper(), sort.lower());
  }
}
