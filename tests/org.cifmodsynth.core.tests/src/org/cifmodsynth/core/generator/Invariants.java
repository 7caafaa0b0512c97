package org.cifmodsynth.core.generator;

import java.util.List;
import org.cifmodsynth.core.generator.Part.Signal;

/** Adds invariants, and the initial and marker predicates of components, to a draft. */
final class Invariants {
  private final Draft draft;
  private final Dice dice;
  private final Expressions expressions;

  Invariants(Draft draft, Expressions expressions) {
    this.draft = draft;
    this.dice = draft.dice;
    this.expressions = expressions;
  }

  void add() {
    double density = dice.of(List.of(0.2, 0.35, 0.5)) + (draft.has(Feature.CYCLES) ? 0.2 : 0);
    for (Signal event : draft.events) {
      if (!expressions.canRead(event.level())) {
        continue;
      }
      boolean required =
          event.controllable()
              ? dice.chance(density)
              : draft.use(Feature.UNCONTROLLABLE_REQUIREMENTS, 0.15);
      for (; required; required = dice.chance(0.15)) {
        place("requirement " + exclusion(event), event.level());
      }
      if (draft.use(Feature.PLANT_INVARIANTS, 0.15)) {
        place("plant " + exclusion(event), event.level());
      }
    }
    addPredicate(Feature.STATE_INVARIANTS, "requirement invariant ", true);
    addPredicate(Feature.PLANT_INVARIANTS, "plant invariant ", true);
    addPredicate(Feature.INITIAL_PREDICATES, "initial ", false);
    addPredicate(Feature.MARKER_PREDICATES, "marked ", false);
  }

  private String exclusion(Signal event) {
    String condition = dice.chance(0.03) ? "false" : expressions.condition(event.level());
    Signal other = dice.of(draft.events);
    boolean both = other.level() == event.level() && other.controllable() && dice.chance(0.3);
    String events =
        both && !other.equals(event)
            ? "{" + event.name() + ", " + other.name() + "}"
            : event.name();
    return dice.chance(0.2)
        ? condition + " disables " + events + ";"
        : events + " needs " + condition + ";";
  }

  private void addPredicate(Feature feature, String keywords, boolean invariant) {
    for (boolean more = draft.use(feature, 0.8); more; more = dice.chance(0.25)) {
      Part part = dice.of(draft.parts);
      String own = expressions.about(part, part.level);
      String predicate =
          switch (dice.below(6)) {
            case 0 -> own;
            case 1 -> own + " and " + expressions.weakCondition(part.level);
            case 2 -> "not (" + own + " and " + expressions.atom(part.level) + ")";
            default -> own + " or " + expressions.condition(part.level);
          };
      if (invariant) {
        place(keywords + predicate + ";", part.level);
      } else {
        (dice.chance(0.5) ? draft.invariants : part.declarations).add(keywords + predicate + ";");
      }
    }
  }

  private void place(String invariant, int level) {
    Part part = dice.chance(0.8) ? draft.parts.get(level) : dice.of(draft.parts);
    if (draft.use(Feature.LOCATION_INVARIANTS, 0.5)) {
      dice.of(part.places).lines.add(0, invariant);
    } else {
      (dice.chance(0.85) ? draft.invariants : part.declarations).add(invariant);
    }
  }
}
