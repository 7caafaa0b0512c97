package org.cifmodsynth.core.internal.controller.finding;

import org.cifmodsynth.core.internal.controller.system.Valuation;

/** The values of some ascending variables. */
@SuppressWarnings("ArrayRecordComponent")
public record Snapshot(int[] variables, int[] values) {
  /** Takes them from a state. */
  public static Snapshot of(Valuation state, int[] variables) {
    return new Snapshot(variables, state.of(variables));
  }
}
