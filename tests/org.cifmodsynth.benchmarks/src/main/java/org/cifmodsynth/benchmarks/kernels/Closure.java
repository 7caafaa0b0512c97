package org.cifmodsynth.benchmarks.kernels;

import java.util.List;

/** A way to find all that some events lead to. */
interface Closure {
  /** Returns the states that can be reached from a set without leaving {@code within}. */
  int close(int set, int within);

  /** Makes the closures of one problem. */
  interface Factory {
    /** Takes what brings the problem's diagrams to the kernel. */
    Closure of(List<Problem.Event> events, boolean reversed, Copier copier);
  }
}
