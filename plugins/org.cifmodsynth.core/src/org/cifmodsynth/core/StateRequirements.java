package org.cifmodsynth.core;

/**
 * How the controlled system holds the requirements on states. Its states and transitions are the
 * same either way.
 */
public enum StateRequirements {
  /** They stay as state invariants, which ESCET's controller checker and code generators refuse. */
  KEEP,
  /** Guards and an initial predicate enforce them, and the invariants are left out. */
  GUARDS
}
