package org.cifmodsynth.core.internal.budget;

import org.cifmodsynth.cif.Monitor;

/**
 * What a reduction may use.
 *
 * @param budget the steps that deciding one block or one class may take
 */
public record WorkLimits(long budget, int threads, Monitor monitor) {
  /** A second or two of work. */
  public static final long DEFAULT_BUDGET = 8_000_000;
}
