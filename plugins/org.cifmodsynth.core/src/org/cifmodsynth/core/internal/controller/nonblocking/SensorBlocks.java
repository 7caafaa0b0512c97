package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.Arrays;
import java.util.BitSet;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.layered.Blocks;

/** The blocks that a controller has no hold on. */
final class SensorBlocks {
  private final BitSet unsteerable = new BitSet();
  private final BitSet silent = new BitSet();

  SensorBlocks(ExploredSystem explored) {
    CheckedSystem system = explored.system();
    Blocks blocks = system.cones().blocks();
    for (int block = 0; block < blocks.size(); block++) {
      Part part = blocks.units().part(block);
      unsteerable.set(
          block,
          explored.reachable().steerable(block)
              && part.actions().stream().noneMatch(Action::controllable)
              && Arrays.stream(blocks.reads().successors(block)).allMatch(unsteerable::get));
      silent.set(
          block,
          part.variables().length == 1
              && system.isInput(part.variables()[0])
              && part.predicates().isEmpty());
    }
    for (Action action : system.problem().actions()) {
      if (action.controllable()) {
        for (int block : system.cones().holding(action.reads())) {
          silent.clear(block);
        }
      }
    }
  }

  /**
   * Tells whether uncontrollable actions of such blocks lead a block from any state to any other.
   */
  boolean unsteerable(int block) {
    return unsteerable.get(block);
  }

  /**
   * Leaves out the silent inputs, which no predicate and no controllable event reads. At rest they
   * can take any value, and the system stays at rest.
   */
  int[] withoutSilent(int[] blocks) {
    return Arrays.stream(blocks).filter(block -> !silent.get(block)).toArray();
  }
}
