package org.cifmodsynth.core;

/** How the supervisor relates to plants and requirements together. */
public enum Verdict {
  /** No supervisor exists. */
  EMPTY,
  /** Plants and requirements together already are the supervisor. */
  UNRESTRICTED,
  /** Synthesis removes reachable states. When states are not counted: it added guards. */
  RESTRICTED
}
