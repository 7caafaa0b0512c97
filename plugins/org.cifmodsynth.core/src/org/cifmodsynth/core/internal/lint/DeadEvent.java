package org.cifmodsynth.core.internal.lint;

import java.util.List;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;

/**
 * Why an event never occurs, as far as its own conditions show.
 *
 * @param clauses conditions that together rule it out, none of them needless
 * @param awaited the dead events that could lead to a state where it is possible, by index
 */
@SuppressWarnings("ArrayRecordComponent")
record DeadEvent(Action action, Cause cause, List<Clause> clauses, int[] awaited) {
  /** Of dead events that wait for each other, those with the earliest cause are to blame. */
  enum Cause {
    /** Its edges can be taken in no state at all. */
    NO_EDGE,
    /** Wherever they can, they assign a value out of range. */
    OUT_OF_RANGE,
    /** Its clauses hold in no state where its edges can be taken. */
    CONTRADICTED,
    /** The supervisor refuses it wherever plants and requirements allow it. */
    FORBIDDEN,
    /** Its clauses hold in no such state that is reached. */
    REFUSED,
    /** Its edges start in locations that are reached, but can be taken in no state that is. */
    NOT_OFFERED,
    /** Each condition can be met, though not in one state of the controlled system. */
    UNKNOWN,
    /** One of its automata reaches no location that has an edge for it. */
    UNREACHED
  }
}
