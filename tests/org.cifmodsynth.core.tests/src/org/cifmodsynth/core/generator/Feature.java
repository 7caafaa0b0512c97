package org.cifmodsynth.core.generator;

/** What a generated model may have beyond rings of locations with requirements on lower rings. */
enum Feature {
  CYCLES,
  SELF_LOOPS,
  /** Odd and even levels read the lowest one and their own kind, but not each other. */
  BRANCHES,
  /** Two automata that move in step, so that some pairs of their locations cannot be reached. */
  COUPLED_PAIRS,
  ALGEBRAICS,
  GROUPS,
  NAME_CLASHES,
  START_UP,
  /** Locations with no way out, often entered uncontrollably. */
  TRAPS,
  UNREACHABLE_LOCATIONS,
  /** A chain in which a controllable plant decides whether a hazard further up can occur. */
  STEERED_HAZARD,
  VARIABLES,
  /** Negative ranges and the arithmetic that comes with them. */
  NEGATIVE_NUMBERS,
  FOREIGN_UPDATES,
  GUARDS,
  /** One event whose target depends on a condition, or on chance. */
  CHOICES,
  INPUTS,
  CHANNELS,
  SHARED_EVENTS,
  ALPHABETS,
  REQUIREMENT_AUTOMATA,
  UNCONTROLLABLE_REQUIREMENTS,
  STATE_INVARIANTS,
  PLANT_INVARIANTS,
  LOCATION_INVARIANTS,
  INITIAL_PREDICATES,
  MARKER_PREDICATES,
  SEVERAL_INITIAL_STATES
}
