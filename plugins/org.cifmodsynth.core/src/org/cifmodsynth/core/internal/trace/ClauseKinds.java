package org.cifmodsynth.core.internal.trace;

import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.core.internal.problem.Clause;

/** Tells whether a clause is of a plant, a requirement or a supervisor. */
public final class ClauseKinds {
  private ClauseKinds() {}

  /** Returns the kind of the automaton or invariant that a clause is of; else that of a plant. */
  public static Kind of(Clause clause) {
    if (clause.origin() instanceof Invariant invariant) {
      return invariant.kind();
    }
    return clause.origin() instanceof Automaton automaton ? automaton.kind() : Kind.PLANT;
  }
}
