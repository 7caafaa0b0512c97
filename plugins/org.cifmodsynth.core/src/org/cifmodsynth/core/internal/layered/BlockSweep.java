package org.cifmodsynth.core.internal.layered;

import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.Work;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.Proved;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/** Goes through the blocks from the bottom up, and finds those that are free or settle. */
final class BlockSweep {
  private final Blocks blocks;
  private final long budget;
  private final Finding[] findings;

  /** The states that blocks may be in; exactly the reachable ones for a free block. */
  private final Environment possible;

  /** The states that blocks can be steered into, and then between. */
  private final Environment cores;

  BlockSweep(Blocks blocks, Environment possible, long budget) {
    this.blocks = blocks;
    this.possible = possible;
    this.budget = budget;
    findings = new Finding[blocks.size()];
    cores = new Environment(blocks.units().problem());
  }

  /** Returns a finding for each block, and fills the environment. */
  Finding[] run(Monitor monitor) {
    for (int block = 0; block < findings.length; block++) {
      monitor.progress("checking blocks", block, findings.length);
      boolean onFree = true;
      boolean onProved = true;
      for (int lower : blocks.reads().successors(block)) {
        onFree &= findings[lower].free();
        onProved &= findings[lower].proved() != null;
      }
      findings[block] =
          onProved ? examine(block, onFree, new Work(monitor).allow(budget)) : Finding.OPEN;
    }
    return findings;
  }

  private Finding examine(int block, boolean onFree, Work work) {
    Part part = blocks.units().part(block);
    Behaviour loose = null;
    try {
      SymbolicPart symbolic = new SymbolicPart(part, possible, work);
      loose = new Behaviour(symbolic, possible);
      Finding finding = onFree ? FreeBlocks.decide(loose, blocks, findings) : null;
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
      return Finding.undecided(part, onFree ? loose : null);
    }
  }

  private Finding settle(int block, Behaviour loose, boolean onFree) {
    SymbolicPart symbolic = loose.part();
    int core =
        Settling.core(
            loose,
            onFree ? loose : new Behaviour(symbolic, cores),
            blocks.readers().successors(block).length > 0);
    if (core == Bdd.FALSE) {
      return Finding.OPEN;
    }
    Proved proved =
        onFree
            ? Proved.exactly(loose)
            : new Proved(symbolic.part(), null, loose.deadWithin(loose.reachable()));
    possible.put(symbolic.export(loose.reachable()));
    cores.put(symbolic.export(core));
    return Finding.proved(Finding.Status.SETTLED, proved);
  }
}
