package org.cifmodsynth.core.internal.layered;

import org.cifmodsynth.cif.Monitor;

/**
 * What a reduction may use.
 *
 * @param budget the steps that deciding one block or one class may take
 */
public record Limits(long budget, int threads, Monitor monitor) {
  /** About a second of work. */
  public static final long DEFAULT_BUDGET = Long.getLong("budget", 20_000_000);
}
