package org.cifmodsynth.core.internal.trace;

import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.core.internal.problem.Clause;

/** Tells where the clauses of a control problem come from. */
public final class Origins {
  private Origins() {}

  /** Returns the kind of the automaton or invariant that a clause is of; else that of a plant. */
  public static Kind kind(Clause clause) {
    if (clause.origin() instanceof Invariant invariant) {
      return invariant.kind();
    }
    return clause.origin() instanceof Automaton automaton ? automaton.kind() : Kind.PLANT;
  }
}
