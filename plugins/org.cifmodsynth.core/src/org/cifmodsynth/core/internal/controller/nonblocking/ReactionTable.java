package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Which controllable steps of some encoded actions another step can make possible. To come to rest,
 * always fire the first of those that are due: sets and single states then go the same way.
 */
final class ReactionTable {
  private final int[][] woken;

  ReactionTable(CheckedSystem system, EncodedActions encoded) {
    List<Step> steps = encoded.steps();
    Map<Integer, Ints> readers = new HashMap<>();
    for (int step = 0; step < steps.size(); step++) {
      Action action = steps.get(step).action();
      if (action.controllable()) {
        for (int variable : Ints.union(system.reads(action), action.writes())) {
          readers.computeIfAbsent(variable, unused -> new Ints()).add(step);
        }
      }
    }
    woken = new int[steps.size()][];
    for (int step = 0; step < woken.length; step++) {
      Ints found = new Ints();
      for (int variable : steps.get(step).action().writes()) {
        found.addAll(readers.getOrDefault(variable, new Ints()).toArray());
      }
      woken[step] = found.toSet();
    }
  }

  /** Adds the steps that are due after one. */
  void wake(int step, BitSet due) {
    for (int reader : woken[step]) {
      due.set(reader);
    }
  }
}
