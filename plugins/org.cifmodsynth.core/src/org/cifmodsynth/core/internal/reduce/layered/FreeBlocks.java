package org.cifmodsynth.core.internal.reduce.layered;

import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.jspecify.annotations.Nullable;

/** Decides whether a block that reads only free blocks is free itself (Theorem 4). */
final class FreeBlocks {
  private FreeBlocks() {}

  /**
   * Returns that the block is free or faulty, or null if it is neither. A block that is not faulty
   * has no bad state and can always reach a marked one; to be free it must be strongly connected
   * too.
   */
  static @Nullable BlockVerdict decide(Behaviour behaviour, Blocks blocks, BlockVerdict[] lower) {
    BlockVerdict fault = BlockVerdict.fault(behaviour);
    if (fault != null || !behaviour.stronglyConnected()) {
      return fault;
    }
    return BlockVerdict.proved(
        unsteerable(behaviour, blocks, lower)
            ? BlockVerdict.Status.FREE_AND_UNSTEERABLE
            : BlockVerdict.Status.FREE,
        ProvedPart.exactly(behaviour));
  }

  /** Tells whether no supervisor can keep a free block out of any of its states. */
  private static boolean unsteerable(Behaviour behaviour, Blocks blocks, BlockVerdict[] lower) {
    SymbolicPart part = behaviour.part();
    boolean controllable = false;
    boolean uncontrollable = false;
    for (Step step : behaviour.steps()) {
      controllable |= step.action().controllable();
      if (!step.action().controllable()) {
        uncontrollable = true;
        for (int block :
            blocks.units().variables().groupsOf(part.outsideOf(step.action().reads()))) {
          if (lower[block].status() != BlockVerdict.Status.FREE_AND_UNSTEERABLE) {
            return false;
          }
        }
      }
    }
    if (!controllable) {
      return true;
    }
    return uncontrollable
        ? behaviour.uncontrollablyConnected()
        : behaviour.reachable() == part.oneOf(part.initial());
  }
}
