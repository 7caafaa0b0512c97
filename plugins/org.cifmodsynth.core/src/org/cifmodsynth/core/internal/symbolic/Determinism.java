package org.cifmodsynth.core.internal.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.jspecify.annotations.Nullable;

/** Refuses a controllable event that can take two edges from one state: no guard could choose. */
public final class Determinism {
  private Determinism() {}

  /**
   * Checks every state within the ranges, reachable or not, as {@code cifdatasynth} does.
   *
   * @throws ModelException with an error for each such event
   */
  public static void require(ControlProblem problem, Monitor monitor) {
    List<Diagnostic> errors = new ArrayList<>();
    Environment anything = new Environment(problem);
    for (Action action : problem.actions()) {
      if (action.controllable() && hasChoice(action)) {
        Diagnostic error =
            check(
                ActionEncoding.encoding(problem, List.of(action), anything, new Work(monitor)),
                action);
        if (error != null) {
          errors.add(error);
        }
      }
    }
    if (!errors.isEmpty()) {
      throw new ModelException(ModelException.Status.UNSUPPORTED, errors);
    }
  }

  private static boolean hasChoice(Action action) {
    for (Action.Party party : action.parties()) {
      if (party.hasChoice()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Diagnostic check(Encoding encoding, Action action) {
    Bdd bdd = encoding.bdd();
    int possible = encoding.range(action.reads());
    for (Action.Party party : action.parties()) {
      int[] options = new int[party.moves().size()];
      for (int i = 0; i < options.length; i++) {
        options[i] = usable(encoding, party.moves().get(i));
      }
      possible = bdd.and(possible, bdd.or(options));
    }
    for (Action.Party party : action.parties()) {
      int earlier = Bdd.FALSE;
      for (Action.Move move : party.moves()) {
        int here = bdd.and(possible, usable(encoding, move));
        if (bdd.meets(here, earlier)) {
          return overlap(encoding, action, party, move, here);
        }
        earlier = bdd.or(earlier, here);
      }
    }
    return null;
  }

  private static int usable(Encoding encoding, Action.Move move) {
    return encoding.bdd().and(encoding.where(move.guard()), Step.fits(encoding, move));
  }

  private static Diagnostic overlap(
      Encoding encoding, Action action, Action.Party party, Action.Move move, int states) {
    int other = 0;
    while (!encoding.bdd().meets(states, usable(encoding, party.moves().get(other)))) {
      other++;
    }
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        move.position(),
        "nondeterminism is not supported for controllable event '"
            + action.name()
            + "': this edge and another can be taken from the same state",
        "",
        List.of(new Diagnostic.Note(party.moves().get(other).position(), "the other edge")));
  }
}
