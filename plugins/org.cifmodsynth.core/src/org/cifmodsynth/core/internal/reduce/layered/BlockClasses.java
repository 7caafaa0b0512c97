package org.cifmodsynth.core.internal.reduce.layered;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.TimeOuts;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Partition;
import org.cifmodsynth.core.internal.util.Workers;

/**
 * The weakly connected sets of blocks that are not free, each with whether it needs synthesis
 * (Theorem 5).
 *
 * @param members the blocks of each class
 */
record BlockClasses(Partition members, List<BlockVerdict> findings) {
  /** Forms the classes of some blocks, and decides them side by side. */
  static BlockClasses of(
      Blocks blocks,
      int[] among,
      BlockVerdict[] ofBlocks,
      Environment environment,
      DecisionBudget budget,
      WorkLimits limits) {
    BitSet notFree = new BitSet();
    for (int block : among) {
      notFree.set(block, !ofBlocks[block].free());
    }
    Partition members = blocks.reads().weakComponents(notFree);
    if (members.size() == 0) {
      return new BlockClasses(members, List.of());
    }
    return new BlockClasses(
        members,
        Workers.map(
            "checking classes",
            members.size(),
            limits.threads(),
            limits.monitor(),
            (index, monitor) ->
                decide(blocks, members.members(index), ofBlocks, environment, budget, monitor)));
  }

  private static BlockVerdict decide(
      Blocks blocks,
      int[] members,
      BlockVerdict[] ofBlocks,
      Environment environment,
      DecisionBudget budget,
      Monitor monitor) {
    if (members.length == 1 && ofBlocks[members[0]].status() != BlockVerdict.Status.OPEN) {
      return ofBlocks[members[0]];
    }
    List<Supplier<Reason>> reasons = new ArrayList<>();
    List<Action> dead = new ArrayList<>();
    boolean settled = true;
    boolean faulty = false;
    for (int block : members) {
      ProvedPart proved = ofBlocks[block].proved();
      settled &= proved != null;
      faulty |= ofBlocks[block].status() == BlockVerdict.Status.FAULTY;
      dead.addAll(proved == null ? List.of() : proved.dead());
      reasons.addAll(ofBlocks[block].reasons());
    }
    if (!reasons.isEmpty()) {
      return new BlockVerdict(
          faulty ? BlockVerdict.Status.FAULTY : BlockVerdict.Status.UNDECIDED, null, reasons, null);
    }
    Part part = blocks.units().part(members);
    return settled
        ? BlockVerdict.proved(BlockVerdict.Status.SETTLED, new ProvedPart(part, null, dead))
        : verify(part, environment, budget.work(part, false, monitor));
  }

  private static BlockVerdict verify(Part part, Environment environment, Work work) {
    Behaviour behaviour = null;
    try {
      behaviour = new Behaviour(new SymbolicPart(part, environment, work), environment);
      BlockVerdict fault = BlockVerdict.fault(behaviour);
      return fault != null
          ? fault
          : BlockVerdict.proved(BlockVerdict.Status.VERIFIED, ProvedPart.exactly(behaviour));
    } catch (Work.Exhausted e) {
      return BlockVerdict.undecided(part, behaviour);
    } catch (ModelException e) {
      throw TimeOuts.located(e, "checking", part);
    }
  }
}
