package org.cifmodsynth.cif.model;

import org.jspecify.annotations.Nullable;

/**
 * A state invariant or a state/event exclusion invariant. One on a set of events is one of these
 * for each event.
 *
 * @param scope the group or automaton that holds it
 * @param location the index of the location of {@code scope} that holds it, or -1
 * @param label the invariant's own name, or empty
 * @param event null exactly when the form is {@link Form#STATE}
 */
public record Invariant(
    Name scope,
    int location,
    String label,
    Kind kind,
    Form form,
    @Nullable Name event,
    Expr condition,
    Position position) {
  /** What the condition constrains. */
  public enum Form {
    /** It holds in every state. */
    STATE,
    /** The event occurs only where it holds. */
    NEEDS,
    /** The event occurs only where it does not hold. */
    DISABLES
  }
}
