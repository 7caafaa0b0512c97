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
 * @param emptiness present exactly when the supervisor is empty: the first of {@code conflicts}
 * @param guards one for each guard and initial predicate that synthesis added
 * @param losses the behaviour that the controlled system does not have
 * @param obstacles the few requirements whose change would let Theorem 1 or 2 of the paper apply
 * @param warnings one for each question that is left open, such as a guard that is not in {@code
 *     guards} because its reason took too much work
 * @param conflicts every cause of an empty supervisor
 */
public record Explanation(
    Synthesis synthesis,
    Optional<Conflict> emptiness,
    List<GuardReason> guards,
    List<Loss> losses,
    List<Obstacle> obstacles,
    List<Diagnostic> warnings,
    Conflicts conflicts) {
  /** Makes an explanation that knows of one conflict at most. */
  public Explanation(
      Synthesis synthesis,
      Optional<Conflict> emptiness,
      List<GuardReason> guards,
      List<Loss> losses,
      List<Obstacle> obstacles,
      List<Diagnostic> warnings) {
    this(
        synthesis,
        emptiness,
        guards,
        losses,
        obstacles,
        warnings,
        new Conflicts(emptiness.stream().toList(), emptiness.isEmpty()));
  }

  /**
   * The independent causes of an empty supervisor. No requirement is in two of them.
   *
   * @param all empty exactly when a supervisor exists
   * @param complete whether a supervisor is known to exist once the requirements of all are
   *     dropped; false when a plant is at fault by itself, or when looking for more took too much
   *     work
   */
  public record Conflicts(List<Conflict> all, boolean complete) {
    /** What a model with a supervisor has. */
    public static final Conflicts NONE = new Conflicts(List.of(), true);
  }

  /**
   * Requirements that together leave no safe way on: drop any one, and there is one.
   *
   * @param requirements empty when the plant alone is at fault
   * @param minimal false when it took too much work to show that each requirement is needed
   * @param instances when several instances of one definition have this conflict, each of them;
   *     {@code requirements} and {@code trouble} are those of the first. Otherwise empty.
   */
  public record Conflict(
      List<Requirement> requirements, Trouble trouble, boolean minimal, List<Instance> instances) {
    /** Makes a conflict that occurs once. */
    public Conflict(List<Requirement> requirements, Trouble trouble, boolean minimal) {
      this(requirements, trouble, minimal, List.of());
    }
  }

  /**
   * An instance of a definition, with the requirements that make a conflict in it.
   *
   * @param position where it is instantiated
   */
  public record Instance(Name name, Position position, List<Requirement> requirements) {}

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

  /**
   * What a limited amount of work says of a model.
   *
   * @param analysis what a check gives
   * @param explanation absent when the work did not suffice for synthesis. It has no losses and no
   *     obstacles, and lacks the conflicts and guard reasons that the rest did not suffice for.
   */
  public record Attempt(Analysis analysis, Optional<Explanation> explanation) {
    /** The steps that an editor can wait for on every save. */
    public static final long QUICK = 3_000_000;
  }
}
