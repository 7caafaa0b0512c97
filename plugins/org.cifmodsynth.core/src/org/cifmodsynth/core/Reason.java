package org.cifmodsynth.core;

import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Position;

/**
 * Why a part of a model goes to synthesis.
 *
 * @param notes the places involved, such as the requirements that form a cycle
 * @param requirements those that are shown to lead to a bad or blocking state; none if the part is
 *     only not proved safe
 */
public record Reason(
    Cause cause,
    Position position,
    String message,
    List<Diagnostic.Note> notes,
    List<Requirement> requirements) {
  /** Makes a reason that blames no requirement. */
  public Reason(Cause cause, Position position, String message, List<Diagnostic.Note> notes) {
    this(cause, position, message, notes, List.of());
  }

  /** The kinds of reason. */
  public enum Cause {
    /** Automata wait for each other. */
    CYCLE,
    /** An uncontrollable event can break a requirement, an invariant or a range. */
    BAD_STATE,
    /** A state cannot reach a marked state or a goal, or there is no initial state. */
    BLOCKING,
    /** A supervisor may have to steer this part for the sake of one that reads it, or of a goal. */
    CORRECTION,
    /** Deciding this part took more work than its budget. */
    BUDGET,
    /** The model does not satisfy RCNMS, or no reduction was asked for. */
    NOT_REDUCED
  }
}
