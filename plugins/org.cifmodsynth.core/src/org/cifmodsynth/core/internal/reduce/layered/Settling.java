package org.cifmodsynth.core.internal.reduce.layered;

import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/** Decides whether a block that reads only free and settled blocks settles (Theorem 7). */
final class Settling {
  private Settling() {}

  /**
   * Returns the block's core, or the empty set if it does not settle. For a block that nothing
   * reads, any set that is not empty will do as its core.
   *
   * @param loose the block with those below in any state that they may be in
   * @param calm the block with those below in their cores
   */
  static int core(Behaviour loose, Behaviour calm, boolean read) {
    SymbolicPart part = loose.part();
    Bdd bdd = part.bdd();
    int possible = loose.reachable();
    int marked = bdd.and(possible, part.marked());
    if (marked == Bdd.FALSE || loose.firstBadIn(possible) >= 0) {
      return Bdd.FALSE;
    }
    int core = read ? calm.trap(marked) : possible;
    return calm.backward(bdd.and(core, marked), possible) == possible ? core : Bdd.FALSE;
  }
}
