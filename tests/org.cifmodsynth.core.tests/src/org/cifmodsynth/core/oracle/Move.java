package org.cifmodsynth.core.oracle;

import org.cifmodsynth.cif.model.Name;

/**
 * One way in which the plant automata can do an event together, or one change of an input, before
 * invariants, requirements and ranges have had their say. Supervisors count as requirements.
 *
 * @param target where it leads; a requirement automaton that refuses the event stays where it is
 * @param range how the assigned values fit their variables
 * @param plantEnables whether the plant's state/event invariants allow the event in the source
 * @param plantAccepts whether the plant's state invariants hold in the target
 * @param requirementsEnable whether requirement automata and state/event invariants allow the event
 * @param requirementsAccept whether the requirements' state invariants hold in the target
 */
public record Move(
    Name event,
    boolean controllable,
    State target,
    Range range,
    boolean plantEnables,
    boolean plantAccepts,
    boolean requirementsEnable,
    boolean requirementsAccept) {

  /** How values fit their variables, from best to worst. */
  public enum Range {
    /** All are in range. */
    INSIDE,
    /** One is out of range, but fits the bits that its variable takes. */
    OUTSIDE,
    /** One does not even fit the bits. */
    OVERFLOW
  }

  private boolean inPlant() {
    return range == Range.INSIDE && plantEnables && plantAccepts;
  }

  /** Tells whether it is a transition of plants and requirements together. */
  public boolean inComposition() {
    return inPlant() && requirementsEnable && requirementsAccept;
  }

  /**
   * Tells whether it makes its source bad. As in cifdatasynth, no invariant excuses an overflow.
   */
  public boolean harmful() {
    return !controllable
        && (range == Range.OVERFLOW || (plantEnables && plantAccepts && !inComposition()));
  }

  /** Tells whether a run of the model as plain CIF can choose it and then assign out of range. */
  public boolean failsAtRunTime() {
    return controllable && range != Range.INSIDE && plantEnables && requirementsEnable;
  }
}
