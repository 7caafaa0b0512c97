package org.cifmodsynth.core.internal.layered;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.internal.bdd.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.Limits;
import org.cifmodsynth.core.internal.reduce.Proved;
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
record Classes(Partition members, List<Finding> findings) {
  /** Forms the classes, and decides them side by side. */
  static Classes of(Blocks blocks, Finding[] ofBlocks, Environment environment, Limits limits) {
    BitSet notFree = new BitSet();
    for (int block = 0; block < ofBlocks.length; block++) {
      notFree.set(block, !ofBlocks[block].free());
    }
    Partition members = blocks.reads().weakComponents(notFree);
    if (members.size() == 0) {
      return new Classes(members, List.of());
    }
    return new Classes(
        members,
        Workers.map(
            "checking classes",
            members.size(),
            limits.threads(),
            limits.monitor(),
            (index, monitor) ->
                decide(
                    blocks,
                    members.members(index),
                    ofBlocks,
                    environment,
                    new Work(monitor).allow(limits.budget()))));
  }

  private static Finding decide(
      Blocks blocks, int[] members, Finding[] ofBlocks, Environment environment, Work work) {
    if (members.length == 1 && ofBlocks[members[0]].status() != Finding.Status.OPEN) {
      return ofBlocks[members[0]];
    }
    List<Supplier<Reason>> reasons = new ArrayList<>();
    List<Action> dead = new ArrayList<>();
    boolean settled = true;
    boolean faulty = false;
    for (int block : members) {
      Proved proved = ofBlocks[block].proved();
      settled &= proved != null;
      faulty |= ofBlocks[block].status() == Finding.Status.FAULTY;
      dead.addAll(proved == null ? List.of() : proved.dead());
      reasons.addAll(ofBlocks[block].reasons());
    }
    if (!reasons.isEmpty()) {
      return new Finding(
          faulty ? Finding.Status.FAULTY : Finding.Status.UNDECIDED, null, reasons, null);
    }
    Part part = blocks.units().part(members);
    return settled
        ? Finding.proved(Finding.Status.SETTLED, new Proved(part, null, dead))
        : verify(part, environment, work);
  }

  private static Finding verify(Part part, Environment environment, Work work) {
    Behaviour behaviour = null;
    try {
      behaviour = new Behaviour(new SymbolicPart(part, environment, work), environment);
      Finding fault = Finding.fault(behaviour);
      return fault != null
          ? fault
          : Finding.proved(Finding.Status.VERIFIED, Proved.exactly(behaviour));
    } catch (Work.Exhausted e) {
      return Finding.undecided(part, behaviour);
    }
  }
}
