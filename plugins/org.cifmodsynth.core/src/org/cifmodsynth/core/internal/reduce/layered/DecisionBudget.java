package org.cifmodsynth.core.internal.reduce.layered;

import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Part;

/**
 * The steps that the reduction may spend on deciding one block or class.
 *
 * @param beforeSynthesis whether the built-in engine is about to solve what is left. It then gains
 *     little to decide a part that little reads, as that frees little and the engine finds the same
 *     answer, often by a shorter way.
 */
record DecisionBudget(long steps, boolean beforeSynthesis) {
  private static final long BRIEF = 200_000;
  private static final long BRIEF_PER_ACTION = 500;

  /** Returns the work for a part, given whether much reads it. */
  Work work(Part part, boolean read, Monitor monitor) {
    long brief = BRIEF + BRIEF_PER_ACTION * part.actions().size();
    return new Work(monitor).allow(beforeSynthesis && !read ? Math.min(steps, brief) : steps);
  }
}
