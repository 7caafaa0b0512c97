package org.cifmodsynth.core.internal.reduce.layered;

import java.util.Arrays;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.util.Ints;

/** The verdicts on the blocks and on their classes. */
@SuppressWarnings("ArrayRecordComponent")
record BlockAndClassVerdicts(Blocks blocks, BlockVerdict[] ofBlocks, BlockClasses classes) {
  /** Returns the verdict on a block's class, or on the block if it is free. */
  BlockVerdict of(int block) {
    int index = classes.members().groupOf(block);
    return index < 0 ? ofBlocks[block] : classes.findings().get(index);
  }

  /** Returns a block's class, or the block if it is free. */
  int[] around(int block) {
    int index = classes.members().groupOf(block);
    return index < 0 ? new int[] {block} : classes.members().members(index);
  }

  /** Tells whether a block is free or the first of its class. */
  boolean leads(int block) {
    return around(block)[0] == block;
  }

  /** Lets go of the diagrams, which only the partial problems may keep. */
  BlockAndClassVerdicts withoutDiagrams() {
    return new BlockAndClassVerdicts(
        blocks,
        Arrays.stream(ofBlocks).map(BlockVerdict::withoutDiagrams).toArray(BlockVerdict[]::new),
        new BlockClasses(
            classes.members(),
            classes.findings().stream().map(BlockVerdict::withoutDiagrams).toList()));
  }

  int[] steeredFor(Action action) {
    return steeredFor(action, blocks, ofBlocks);
  }

  /**
   * Returns the blocks that a supervisor may have to steer for the sake of an action: those that it
   * reads if it is uncontrollable, but for the unsteerable ones.
   */
  static int[] steeredFor(Action action, Blocks blocks, BlockVerdict[] ofBlocks) {
    Ints steered = new Ints();
    if (!action.controllable() && !action.inert()) {
      for (int read : blocks.units().variables().groupsOf(action.reads())) {
        if (ofBlocks[read].status() != BlockVerdict.Status.FREE_AND_UNSTEERABLE) {
          steered.add(read);
        }
      }
    }
    return steered.toArray();
  }
}
