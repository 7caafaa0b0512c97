package org.cifmodsynth.core.generator;

import java.util.List;

/** Writes reachability requirements for a draft. They read any of its parts, high or low. */
final class Goals {
  private final Draft draft;
  private final Dice dice;
  private final Expressions expressions;

  Goals(Draft draft) {
    this.draft = draft;
    dice = draft.dice;
    expressions = new Expressions(draft);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (int left = dice.of(List.of(1, 1, 1, 2, 2, 4)); left > 0; left--) {
      text.append("@@requirement:reachable(").append(goal()).append(")\n");
    }
    return text.toString();
  }

  private String goal() {
    return switch (dice.below(10)) {
      case 0 -> atom();
      case 1, 2 -> atom() + " and " + atom();
      case 3, 4 -> either();
      case 5, 6 -> either() + " and " + either();
      case 7 -> atom() + " and " + atom() + " or " + atom() + " and " + atom();
      case 8 -> "(" + atom() + dice.of(" <=> ", " != ") + atom() + ")";
      default -> dice.chance(0.1) ? dice.of("true", "false") : either() + " and " + atom();
    };
  }

  private String either() {
    return "(" + atom() + " or " + atom() + ")";
  }

  private String atom() {
    Part part = dice.of(draft.parts);
    return dice.chance(0.2) ? expressions.atom(part.level) : expressions.about(part, part.level);
  }
}
