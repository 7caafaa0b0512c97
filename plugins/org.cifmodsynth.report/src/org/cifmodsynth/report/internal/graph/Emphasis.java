package org.cifmodsynth.report.internal.graph;

/** How much a box or a line stands out, the least first. */
public enum Emphasis {
  /** Not at all. */
  NONE,
  /** It lies on a cycle that needs no synthesis. */
  HARMLESS_CYCLE,
  /** It lies on a cycle in a partial problem, which alone is no fault. */
  CYCLE,
  /** It has a part in a bad or blocking state. */
  CULPRIT;

  static Emphasis of(boolean culprit, boolean onCycle, int problem) {
    if (culprit) {
      return CULPRIT;
    }
    return !onCycle ? NONE : problem < 0 ? HARMLESS_CYCLE : CYCLE;
  }

  /** Returns what a legend calls it. */
  public String legend() {
    return switch (this) {
      case NONE -> "";
      case HARMLESS_CYCLE -> "harmless cycle";
      case CYCLE -> "on a cycle";
      case CULPRIT -> "at fault";
    };
  }
}
