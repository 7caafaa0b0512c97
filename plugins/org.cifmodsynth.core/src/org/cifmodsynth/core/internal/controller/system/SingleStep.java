package org.cifmodsynth.core.internal.controller.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.problem.Action;

/** An action, for use on one state at a time. */
public record SingleStep(Action action, StateLookup transitions) {
  /** Returns at most so many of its transitions from a state. */
  public List<Firing> from(IntUnaryOperator state, int most) {
    List<int[]> targets = transitions.targets(state, most);
    List<Firing> firings = new ArrayList<>(targets.size());
    for (int[] values : targets) {
      firings.add(new Firing(action, values));
    }
    return firings;
  }
}
