package org.cifmodsynth.core.internal.reduce.goal;

import java.util.BitSet;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * What a reduction knows of its units before it looks at goals. A factor is a class, or a unit in
 * no class, which is free. The reachable states are the product of those of the factors.
 *
 * @param reads the edges between the units
 * @param cored the units that have a core: a strongly connected set that they can always be steered
 *     into, as long as they need no supervisor
 * @param possible the states that units may be in
 * @param cores those cores
 */
public record IndependentFactors(
    VariableGroups units,
    Digraph reads,
    Partition classes,
    BitSet cored,
    Environment possible,
    Environment cores) {
  /** Returns units that are free, but for those that go to synthesis. */
  public static IndependentFactors allFree(
      VariableGroups units, Digraph reads, Environment reachable) {
    BitSet all = new BitSet();
    all.set(0, units.size());
    return new IndependentFactors(
        units, reads, reads.weakComponents(new BitSet()), all, reachable, reachable);
  }

  /** Returns the units of a unit's factor. */
  int[] around(int unit) {
    return free(unit) ? new int[] {unit} : classes.members(classes.groupOf(unit));
  }

  boolean free(int unit) {
    return classes.groupOf(unit) < 0;
  }

  /** Returns the units that a clause reads. */
  int[] readBy(Clause clause) {
    return units.variables().groupsOf(clause.support());
  }
}
