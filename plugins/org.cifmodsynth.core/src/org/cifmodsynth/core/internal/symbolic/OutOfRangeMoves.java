package org.cifmodsynth.core.internal.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * The moves of an action that take a variable with an offset out of its range. Its bits cannot hold
 * such a value, though those of {@code cifdatasynth} can, and whether the move counts depends on
 * what the plant's invariants say of that value. So it is put into the invariants as a term.
 */
final class OutOfRangeMoves {
  private final Encoding encoding;
  private final Bdd bdd;
  private final Action action;
  private final List<Clause> invariants;
  private final List<Choice> choices = new ArrayList<>();
  private boolean found;

  /** A move that escapes with values that the invariants read. */
  private record Seen(int transitions, Map<Integer, int[]> values) {}

  /** What one party can do: stay in range, escape unseen by the invariants, or be seen. */
  private record Choice(int inRange, int unseen, List<Seen> seen) {}

  OutOfRangeMoves(Encoding encoding, Action action, List<Clause> invariants) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
    this.action = action;
    this.invariants = invariants;
  }

  /** Takes the transitions of each move of a party, and returns those that do not escape. */
  int without(Action.Party party, int[] options) {
    int[] kept = options.clone();
    int unseen = Bdd.FALSE;
    List<Seen> seen = new ArrayList<>();
    for (int i = 0; i < options.length; i++) {
      Map<Integer, int[]> values = new HashMap<>();
      for (Action.Assignment assignment : party.moves().get(i).assignments()) {
        int variable = assignment.variable();
        if (encoding.offset(variable) != 0) {
          int[] value = encoding.value(assignment.value());
          int lower = encoding.describe(variable).lower();
          int upper = encoding.describe(variable).upper();
          kept[i] = bdd.and(kept[i], encoding.between(value, lower, upper));
          if (read(variable)) {
            values.put(variable, value);
          }
        }
      }
      int escaping = bdd.minus(options[i], kept[i]);
      found |= escaping != Bdd.FALSE;
      if (values.isEmpty()) {
        unseen = bdd.or(unseen, escaping);
      } else if (escaping != Bdd.FALSE) {
        seen.add(new Seen(escaping, values));
      }
    }
    int inRange = bdd.or(kept);
    choices.add(new Choice(inRange, unseen, seen));
    return inRange;
  }

  private boolean read(int variable) {
    for (Clause invariant : invariants) {
      if (Ints.has(invariant.support(), variable)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the transitions where some party escapes and the invariants hold afterwards. Only their
   * sources have a meaning.
   */
  int transitions() {
    if (!found) {
      return Bdd.FALSE;
    }
    Map<Integer, int[]> after = new HashMap<>();
    for (int variable : action.writes()) {
      after.put(variable, encoding.nextValue(variable));
    }
    return combine(0, Bdd.TRUE, Bdd.FALSE, after);
  }

  /** Adds the parties from one on to the transitions so far, which have escaped or have not. */
  private int combine(int party, int clean, int escaped, Map<Integer, int[]> after) {
    if (clean == Bdd.FALSE && escaped == Bdd.FALSE) {
      return Bdd.FALSE;
    }
    if (party == choices.size()) {
      TermDiagrams terms = new TermDiagrams(encoding, bdd, after);
      int possible = escaped;
      for (int i = 0; i < invariants.size() && possible != Bdd.FALSE; i++) {
        possible = bdd.and(possible, terms.where(invariants.get(i).term()));
      }
      return possible;
    }
    Choice choice = choices.get(party);
    int any = bdd.or(clean, escaped);
    int all =
        combine(
            party + 1,
            bdd.and(clean, choice.inRange()),
            bdd.or(bdd.and(escaped, choice.inRange()), bdd.and(any, choice.unseen())),
            after);
    for (Seen move : choice.seen()) {
      Map<Integer, int[]> values = new HashMap<>(after);
      values.putAll(move.values());
      all = bdd.or(all, combine(party + 1, Bdd.FALSE, bdd.and(any, move.transitions()), values));
    }
    return all;
  }
}
