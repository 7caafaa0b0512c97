package org.cifmodsynth.core.internal.handoff;

import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.internal.reduce.Subproblem;

/** A partial problem that the built-in engine solves in the place of another, and why. */
record Takeover(Subproblem piece, Position position, String cause) {
  /** Places it at the problem's first automaton. */
  static Takeover of(Subproblem piece, String cause) {
    for (int variable : piece.part().variables()) {
      int automaton = piece.part().problem().variables().get(variable).automaton();
      if (automaton >= 0) {
        return new Takeover(
            piece, piece.part().problem().model().automata().get(automaton).position(), cause);
      }
    }
    return new Takeover(piece, Position.NONE, cause);
  }

  /** Takes the number of other problems that have the same cause. */
  Diagnostic warning(int others) {
    String which =
        piece.automata().isEmpty()
            ? "a partial problem"
            : "the partial problem of '" + piece.automata().get(0) + "'";
    return Diagnostic.warning(
        position,
        "the built-in engine solved "
            + which
            + (others == 0 ? "" : " and " + others + " more")
            + ", because "
            + cause);
  }
}
