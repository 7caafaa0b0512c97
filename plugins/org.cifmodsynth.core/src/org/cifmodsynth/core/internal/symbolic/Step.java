package org.cifmodsynth.core.internal.symbolic;

import java.util.Arrays;
import java.util.List;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;

/**
 * An action as diagrams. They still test the variables that it reads outside its part.
 *
 * <p>Ranges are treated as {@code cifdatasynth} does. An uncontrollable assignment of a value that
 * does not fit the variable's bits makes its source bad, whatever the plant's invariants say. A
 * value that fits the bits but not the range does so only where those invariants let the transition
 * happen.
 *
 * @param written the cube of the current levels of what it writes
 * @param transitions those of plants and requirements together, over current and next levels
 * @param bad the states where it is uncontrollable, possible in the plant, and not allowed
 * @param rangeError the states where plants and requirements let it assign a value out of range
 */
public record Step(Action action, int written, int transitions, int bad, int rangeError) {
  /**
   * Encodes an action.
   *
   * @param plantInvariants the state invariants that read what it writes; the others it cannot
   *     break
   * @param requirementInvariants likewise
   */
  static Step of(
      Encoding encoding,
      Action action,
      List<Clause> plantInvariants,
      List<Clause> requirementInvariants) {
    Bdd bdd = encoding.bdd();
    int written = encoding.cube(action.writes());
    int moves = Bdd.TRUE;
    int someOverflow = Bdd.FALSE;
    OutOfRangeMoves escapes =
        new OutOfRangeMoves(encoding, action, action.controllable() ? List.of() : plantInvariants);
    for (Action.Party party : action.parties()) {
      int[] options = new int[party.moves().size()];
      for (int i = 0; i < options.length; i++) {
        Action.Move move = party.moves().get(i);
        int guard = encoding.where(move.guard());
        int fits = fits(encoding, move);
        options[i] = bdd.and(bdd.and(guard, fits), effect(encoding, party, move));
        someOverflow = bdd.or(someOverflow, bdd.minus(guard, fits));
      }
      moves = bdd.and(moves, escapes.without(party, options));
    }
    int overflow =
        someOverflow == Bdd.FALSE ? Bdd.FALSE : bdd.and(someOverflow, guards(encoding, action));
    int conditions = encoding.where(action.conditions());
    int required = encoding.where(action.requirements());
    int inRange = bdd.prime(encoding.range(action.writes()), written);
    int possible =
        bdd.and(bdd.and(moves, conditions), bdd.prime(encoding.where(plantInvariants), written));
    if (action.input()) {
      possible = bdd.and(possible, inRange);
    }
    int allowed =
        bdd.and(
            bdd.and(
                bdd.and(possible, inRange),
                bdd.prime(encoding.where(requirementInvariants), written)),
            required);
    int next = bdd.prime(written, written);
    if (action.controllable()) {
      int outOfRange =
          bdd.or(
              overflow, bdd.exists(bdd.or(bdd.minus(moves, inRange), escapes.transitions()), next));
      return new Step(
          action, written, allowed, Bdd.FALSE, bdd.and(bdd.and(outOfRange, conditions), required));
    }
    int forbidden =
        bdd.or(bdd.minus(possible, allowed), bdd.and(escapes.transitions(), conditions));
    return new Step(
        action, written, allowed, bdd.or(overflow, bdd.exists(forbidden, next)), Bdd.FALSE);
  }

  /** Returns the states where each party has a move whose guard holds. */
  public static int guards(Encoding encoding, Action action) {
    int all = Bdd.TRUE;
    for (Action.Party party : action.parties()) {
      all = encoding.bdd().and(all, guards(encoding, party));
    }
    return all;
  }

  /** Returns the states where a party has a move whose guard holds. */
  public static int guards(Encoding encoding, Action.Party party) {
    int[] options = new int[party.moves().size()];
    for (int i = 0; i < options.length; i++) {
      options[i] = encoding.where(party.moves().get(i).guard());
    }
    return encoding.bdd().or(options);
  }

  /** Returns the states where every value that a move assigns fits its variable's bits. */
  public static int fits(Encoding encoding, Action.Move move) {
    int fits = Bdd.TRUE;
    for (Action.Assignment assignment : move.assignments()) {
      fits =
          encoding
              .bdd()
              .and(fits, encoding.fits(assignment.variable(), encoding.value(assignment.value())));
    }
    return fits;
  }

  private static int effect(Encoding encoding, Action.Party party, Action.Move move) {
    int[] parts = new int[party.writes().length];
    boolean[] assigned = new boolean[parts.length];
    for (Action.Assignment assignment : move.assignments()) {
      int at = Arrays.binarySearch(party.writes(), assignment.variable());
      assigned[at] = true;
      parts[at] = encoding.becomes(assignment.variable(), encoding.value(assignment.value()));
    }
    for (int at = 0; at < parts.length; at++) {
      if (!assigned[at]) {
        parts[at] = encoding.becomes(party.writes()[at], encoding.value(party.writes()[at]));
      }
    }
    return encoding.bdd().and(parts);
  }

  /** Returns the states where plants and requirements let it happen. */
  public int enabled(Bdd bdd) {
    return bdd.exists(transitions, bdd.prime(written, written));
  }

  /** Returns this step with one more guard. */
  public Step guardedBy(Bdd bdd, int guard) {
    return new Step(action, written, bdd.and(transitions, guard), bad, bdd.and(rangeError, guard));
  }
}
