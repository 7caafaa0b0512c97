package org.cifmodsynth.core.internal.controller.finding;

import org.cifmodsynth.core.internal.controller.system.Valuation;

/** The values of some ascending variables. */
@SuppressWarnings("ArrayRecordComponent")
public record PartialState(int[] variables, int[] values) {
  /** Takes them from a state. */
  public static PartialState of(Valuation state, int[] variables) {
    return new PartialState(variables, state.of(variables));
  }
}
