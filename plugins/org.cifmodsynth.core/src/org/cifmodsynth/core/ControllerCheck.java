package org.cifmodsynth.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Model;

/**
 * Whether a controlled system can run on a PLC.
 *
 * @param synthesis present when the model had requirements, and so was synthesized first
 * @param controlledSystem the model that was checked, with a {@code @@controller:properties} that
 *     states what was decided and nothing else. It is absent when no supervisor exists; then there
 *     is no state, and so each answer is yes.
 * @param uncontrollables bounded response for uncontrollable events
 * @param controllables bounded response for controllable events
 * @param warnings those of synthesis, and one for each question that is left open
 */
public record ControllerCheck(
    Optional<Synthesis> synthesis,
    Optional<Model> controlledSystem,
    Answer uncontrollables,
    Answer controllables,
    Answer nonBlockingUnderControl,
    Answer confluence,
    List<Diagnostic> warnings) {

  /** Returns the four answers, in the order of the components. */
  public List<Answer> answers() {
    return List.of(uncontrollables, controllables, nonBlockingUnderControl, confluence);
  }

  /**
   * Returns {@link Holds#YES} when all that was asked holds, {@link Holds#NO} when something fails
   * or no supervisor exists, and otherwise {@link Holds#UNDECIDED}.
   */
  public Holds holds() {
    Holds all = controlledSystem.isPresent() ? Holds.YES : Holds.NO;
    for (Answer answer : answers()) {
      if (answer.holds() == Holds.NO) {
        return Holds.NO;
      }
      if (all == Holds.YES
          && (answer.holds() == Holds.UNDECIDED || answer.holds() == Holds.NOT_APPLICABLE)) {
        all = Holds.UNDECIDED;
      }
    }
    return all;
  }

  /** Whether a property holds. */
  public enum Holds {
    /** It is proved. */
    YES,
    /** It has a counterexample. */
    NO,
    /** The budget was used up first. */
    UNDECIDED,
    /** Confluence is not asked, because controllable events can go on for ever. */
    NOT_APPLICABLE,
    /** The check was turned off. */
    NOT_CHECKED
  }

  /**
   * The answer for one property.
   *
   * @param bound present exactly for a bounded response that holds
   * @param findings not empty exactly when it does not hold; each needs a change of its own
   */
  public record Answer(Holds holds, Optional<Bound> bound, List<ControllerFinding> findings) {
    /** Returns an answer with no bound and no findings. */
    public static Answer of(Holds holds) {
      return new Answer(holds, Optional.empty(), List.of());
    }
  }

  /**
   * The number of events in the longest run of one kind.
   *
   * @param exact false when it is only proved that no run is longer
   */
  public record Bound(BigInteger events, boolean exact) {}
}
