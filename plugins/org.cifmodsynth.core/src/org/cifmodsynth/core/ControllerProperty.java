package org.cifmodsynth.core;

/** The checks of a {@link ControllerChecker}, each of which can be turned off. */
public enum ControllerProperty {
  /** No run of only uncontrollable events, or of only controllable ones, is endless. */
  BOUNDED_RESPONSE,
  /** A marked state at rest stays reachable when controllable events always go first. */
  NON_BLOCKING_UNDER_CONTROL,
  /** Controllable events come to rest in the same state, whatever their order. */
  CONFLUENCE
}
