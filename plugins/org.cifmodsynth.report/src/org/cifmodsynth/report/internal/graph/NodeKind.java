package org.cifmodsynth.report.internal.graph;

import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.report.internal.wording.English;

/** What a box stands for, which its shape tells. */
public enum NodeKind {
  /** Only uncontrollable events change it. */
  SENSOR,
  /** Only controllable events change it. */
  ACTUATOR,
  /** Both kinds change it. */
  MIXED,
  /** A requirement automaton. */
  REQUIREMENT;

  static NodeKind of(DependencyGraph.Role role) {
    return switch (role) {
      case SENSOR -> SENSOR;
      case ACTUATOR -> ACTUATOR;
      case MIXED -> MIXED;
    };
  }

  /** Returns what a legend calls it. */
  public String legend() {
    return this == MIXED ? "sensor and actuator" : English.keyword(this);
  }
}
