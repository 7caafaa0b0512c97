package org.cifmodsynth.core;

import java.util.Optional;
import org.cifmodsynth.cif.model.Position;

/**
 * A state that a supervisor must avoid, and a way into it.
 *
 * @param position the requirement, assignment or automaton at fault
 * @param trace from an initial state; absent when there is none, or when it took too much work to
 *     find
 */
public record Trouble(Cause cause, Position position, String message, Optional<Trace> trace) {
  /** What is wrong with the last state of the trace. */
  public enum Cause {
    /**
     * An uncontrollable event can break a requirement, an invariant or a range there; or, in the
     * reason for a guard, the guarded event can break a range.
     */
    BAD_STATE,
    /** No marked state, or no state that a goal asks for, can be reached from there. */
    BLOCKING,
    /** There is no state to start in. */
    NO_INITIAL_STATE
  }
}
