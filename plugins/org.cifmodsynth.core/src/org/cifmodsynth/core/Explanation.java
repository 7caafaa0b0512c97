package org.cifmodsynth.core;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;

/**
 * Why synthesis gives what it gives.
 *
 * @param emptiness present exactly when the supervisor is empty
 * @param guards one for each guard and initial predicate that synthesis added
 * @param losses the behaviour that the controlled system does not have
 * @param obstacles the few requirements whose change would let Theorem 1 or 2 of the paper apply
 * @param warnings one for each question that is left open, such as a guard that is not in {@code
 *     guards} because its reason took too much work
 */
public record Explanation(
    Synthesis synthesis,
    Optional<Conflict> emptiness,
    List<GuardReason> guards,
    List<Loss> losses,
    List<Obstacle> obstacles,
    List<Diagnostic> warnings) {
  /**
   * Requirements that together leave no safe way on: drop any one, and there is one.
   *
   * @param requirements empty when the plant alone is at fault
   * @param minimal false when it took too much work to show that each requirement is needed
   */
  public record Conflict(List<Requirement> requirements, Trouble trouble, boolean minimal) {}

  /**
   * What a guard prevents. The trace of the conflict takes the guarded event where the guard is
   * false, or starts in an initial state that the predicate removes.
   */
  public record GuardReason(Synthesis.Guard guard, Conflict conflict) {}

  /**
   * An event that never occurs, or a location that is never reached.
   *
   * @param cause the first of plants, requirements and supervisor that rules it out
   */
  public record Loss(Name subject, boolean event, Kind cause, Position position) {}

  /**
   * A requirement that stands in the way of the paper's theorems, and how. For properties 1 and 2
   * it is a plant automaton, or an input with index -1.
   */
  public record Obstacle(Requirement requirement, String message) {}
}
