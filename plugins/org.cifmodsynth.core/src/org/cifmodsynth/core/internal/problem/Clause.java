package org.cifmodsynth.core.internal.problem;

import org.cifmodsynth.cif.model.Position;

/**
 * A condition with its origin.
 *
 * @param requirement its index in {@link ControlProblem#requirements()}, or -1 if it is of the
 *     plant
 * @param origin the automaton, variable, invariant or condition of the model that it is, or is part
 *     of
 */
@SuppressWarnings("ArrayRecordComponent")
public record Clause(Term term, int[] support, Position position, int requirement, Object origin) {
  /** Finds the support from the term. */
  public static Clause of(Term term, Position position, int requirement, Object origin) {
    return new Clause(term, term.support(), position, requirement, origin);
  }
}
