package org.cifmodsynth.cif.model;

/** The part that an automaton or invariant plays in a control problem. */
public enum Kind {
  /** What the system can do. */
  PLANT,
  /** What the system may do. */
  REQUIREMENT,
  /** What a controller lets it do. */
  SUPERVISOR
}
