package org.cifmodsynth.core;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;

/**
 * A counterexample to a controller property: a reachable state, and what happens from there.
 *
 * @param position the first line to change
 * @param message what goes wrong, in one sentence
 * @param advice what to do about it, in one sentence
 * @param automata those at fault; for {@link Fault#UNTIED_SENSORS}, all such sensors
 * @param requirements those to change; empty when only plants and synthesized guards take part
 * @param trace from an initial state into the state; absent when it took too much work to find
 * @param state the values that bring the fault about, such as those of the sensors under which a
 *     loop spins
 * @param runs from that state: one for a loop, two for a race, and none for blocking
 */
public record ControllerFinding(
    Fault fault,
    Position position,
    String message,
    String advice,
    List<Name> automata,
    List<Requirement> requirements,
    Optional<Trace> trace,
    List<Trace.Value> state,
    List<Continuation> runs) {

  /** What goes wrong. */
  public enum Fault {
    /** Events of one kind lead back to the state, so they can go on for ever. */
    LOOP,
    /**
     * Sensors can switch for ever since no input holds them: the hardware mapping is missing. One
     * finding stands for all of them, and has the loop of the first.
     */
    UNTIED_SENSORS,
    /** Two orders of controllable events come to rest in different states. */
    RACE,
    /** No marked state at rest can be reached when controllable events always go first. */
    BLOCKING
  }

  /**
   * Some events, from the state of a finding on.
   *
   * @param end for a race, the values in which its two ends differ; empty for a loop
   */
  public record Continuation(List<Trace.Step> steps, List<Trace.Value> end) {}
}
