package org.cifmodsynth.core.internal.reduce.layered;

import java.util.Arrays;
import java.util.BitSet;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.TimeOuts;
import org.cifmodsynth.core.internal.reduce.goal.IndependentFactors;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Partition;
import org.jspecify.annotations.Nullable;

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
  private final BitSet readByGoals;

  BlockSweep(Blocks blocks, Environment possible, DecisionBudget budget) {
    this.blocks = blocks;
    this.possible = possible;
    this.budget = budget;
    readByGoals = new BitSet();
    findings = new BlockVerdict[blocks.size()];
    cores = new Environment(blocks.units().problem());
    for (Clause goal : blocks.units().problem().goals()) {
      for (int block : blocks.units().variables().groupsOf(goal.support())) {
        readByGoals.set(block);
      }
    }
  }

  /** Starts from a finished sweep, and leaves that as it is. */
  BlockSweep(BlockSweep done) {
    blocks = done.blocks;
    budget = done.budget;
    readByGoals = done.readByGoals;
    findings = done.findings.clone();
    possible = done.possible.copy();
    cores = done.cores.copy();
  }

  Blocks blocks() {
    return blocks;
  }

  DecisionBudget budget() {
    return budget;
  }

  BlockVerdict[] findings() {
    return findings;
  }

  Environment possible() {
    return possible;
  }

  /** Lets go of the diagrams, which only the partial problems may keep. */
  void release() {
    Arrays.setAll(findings, block -> findings[block].withoutDiagrams());
  }

  /** Returns what the sweep has found, for the placement of goals. */
  IndependentFactors factors(Partition classes) {
    BitSet cored = new BitSet();
    for (int block = 0; block < findings.length; block++) {
      cored.set(block, readByGoals.get(block) && findings[block].proved() != null);
    }
    return new IndependentFactors(blocks.units(), blocks.reads(), classes, cored, possible, cores);
  }

  /** Returns a finding for each block, and fills the environment. */
  BlockVerdict[] run(Monitor monitor) {
    for (int block = 0; block < findings.length; block++) {
      monitor.progress("checking blocks", block, findings.length);
      decide(block, monitor);
    }
    return findings;
  }

  /** Decides one block from the findings on those below it. */
  void decide(int block, Monitor monitor) {
    boolean onFree = true;
    boolean onProved = true;
    for (int lower : blocks.reads().successors(block)) {
      onFree &= findings[lower].free();
      onProved &= findings[lower].proved() != null;
    }
    findings[block] = onProved ? examine(block, onFree, monitor) : BlockVerdict.OPEN;
  }

  /**
   * Decides a faulty block again as its supervisor leaves it, and tells whether it is now free.
   * Nothing changes if it is not.
   */
  boolean decideSupervised(int block, Part supervised, Monitor monitor) {
    try {
      SymbolicPart symbolic =
          new SymbolicPart(supervised, possible, budget.work(supervised, true, monitor));
      BlockVerdict finding = decideIfFree(new Behaviour(symbolic, possible));
      if (finding != null && finding.free()) {
        findings[block] = finding;
      }
    } catch (Work.Exhausted e) {
      // The block stays faulty, and is solved together with its readers.
    }
    return findings[block].free();
  }

  private @Nullable BlockVerdict decideIfFree(Behaviour behaviour) {
    BlockVerdict finding = FreeBlocks.decide(behaviour, blocks, findings);
    if (finding != null && finding.free()) {
      StateSet states = behaviour.part().export(behaviour.reachable());
      possible.put(states);
      cores.put(states);
    }
    return finding;
  }

  private BlockVerdict examine(int block, boolean onFree, Monitor monitor) {
    Part part = blocks.units().part(block);
    Work work = budget.work(part, blocks.bearsMuch(block), monitor);
    Behaviour loose = null;
    try {
      SymbolicPart symbolic = new SymbolicPart(part, possible, work);
      loose = new Behaviour(symbolic, possible);
      BlockVerdict finding = onFree ? decideIfFree(loose) : null;
      return finding == null ? settle(block, loose, onFree) : finding;
    } catch (Work.Exhausted e) {
      return BlockVerdict.undecided(part, onFree ? loose : null);
    } catch (ModelException e) {
      throw TimeOuts.located(e, "checking", part);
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
