package org.cifmodsynth.core.internal.reduce.layered;

import java.util.BitSet;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.goal.Factors;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Partition;

/** Goes through the blocks from the bottom up, and finds those that are free or settle. */
final class BlockSweep {
  private final Blocks blocks;
  private final DecisionBudget budget;
  private final BlockVerdict[] findings;

  /** The states that blocks may be in; exactly the reachable ones for a free block. */
  private final Environment possible;

  /** The states that blocks can be steered into, and then between. */
  private final Environment cores;

  /** The blocks that a goal reads. Like those that a block reads, they need a core. */
  private final BitSet readByGoals = new BitSet();

  BlockSweep(Blocks blocks, Environment possible, DecisionBudget budget) {
    this.blocks = blocks;
    this.possible = possible;
    this.budget = budget;
    findings = new BlockVerdict[blocks.size()];
    cores = new Environment(blocks.units().problem());
    for (Clause goal : blocks.units().problem().goals()) {
      for (int block : blocks.units().variables().groupsOf(goal.support())) {
        readByGoals.set(block);
      }
    }
  }

  /** Returns what the sweep has found, for the placement of goals. */
  Factors factors(Partition classes) {
    BitSet cored = new BitSet();
    for (int block = 0; block < findings.length; block++) {
      cored.set(block, readByGoals.get(block) && findings[block].proved() != null);
    }
    return new Factors(blocks.units(), blocks.reads(), classes, cored, possible, cores);
  }

  /** Returns a finding for each block, and fills the environment. */
  BlockVerdict[] run(Monitor monitor) {
    for (int block = 0; block < findings.length; block++) {
      monitor.progress("checking blocks", block, findings.length);
      boolean onFree = true;
      boolean onProved = true;
      for (int lower : blocks.reads().successors(block)) {
        onFree &= findings[lower].free();
        onProved &= findings[lower].proved() != null;
      }
      findings[block] = onProved ? examine(block, onFree, monitor) : BlockVerdict.OPEN;
    }
    return findings;
  }

  private BlockVerdict examine(int block, boolean onFree, Monitor monitor) {
    Part part = blocks.units().part(block);
    Work work = budget.work(part, read(block), monitor);
    Behaviour loose = null;
    try {
      SymbolicPart symbolic = new SymbolicPart(part, possible, work);
      loose = new Behaviour(symbolic, possible);
      BlockVerdict finding = onFree ? FreeBlocks.decide(loose, blocks, findings) : null;
      if (finding == null) {
        return settle(block, loose, onFree);
      }
      if (finding.free()) {
        StateSet states = symbolic.export(loose.reachable());
        possible.put(states);
        cores.put(states);
      }
      return finding;
    } catch (Work.Exhausted e) {
      return BlockVerdict.undecided(part, onFree ? loose : null);
    }
  }

  private boolean read(int block) {
    return blocks.readers().successors(block).length > 0 || readByGoals.get(block);
  }

  private BlockVerdict settle(int block, Behaviour loose, boolean onFree) {
    SymbolicPart symbolic = loose.part();
    int core = Settling.core(loose, onFree ? loose : new Behaviour(symbolic, cores), read(block));
    if (core == Bdd.FALSE) {
      return BlockVerdict.OPEN;
    }
    ProvedPart proved =
        onFree
            ? ProvedPart.exactly(loose)
            : new ProvedPart(symbolic.part(), null, loose.deadWithin(loose.reachable()));
    possible.put(symbolic.export(loose.reachable()));
    cores.put(symbolic.export(core));
    return BlockVerdict.proved(BlockVerdict.Status.SETTLED, proved);
  }
}
