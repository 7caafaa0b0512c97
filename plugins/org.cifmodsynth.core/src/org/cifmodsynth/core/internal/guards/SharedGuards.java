package org.cifmodsynth.core.internal.guards;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.formula.PathCondition;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Gives guards that all read one diagram: an event is allowed if it leads into that set. It leaves
 * the path above what it writes as it is, so its guard has a case for each node at that level.
 */
final class SharedGuards {
  private final LevelBands bands;
  private final Bdd bdd;
  private final DiagramCuts cuts;
  private final int[] tested;

  SharedGuards(LevelBands bands, Bdd bdd, int set) {
    this.bands = bands;
    this.bdd = bdd;
    cuts = DiagramCuts.of(bdd, set);
    tested = bands.of(set);
  }

  /** Returns a guard that is right in the states of the set. */
  PathCondition of(EventEffect effect) {
    int level = firstChanged(effect);
    List<PathCondition.Case> cases = new ArrayList<>();
    for (DiagramCuts.Entry entry : cuts.at(level)) {
      int node = entry.source();
      int stays = effect.into(bdd, node);
      if (bdd.meets(node, bdd.minus(effect.offered(), stays))) {
        int then = bdd.meets(node, stays) ? bdd.restrict(stays, effect.offered()) : Bdd.FALSE;
        cases.add(new PathCondition.Case(node, then));
      } else if (bdd.meets(node, stays)) {
        cases.add(new PathCondition.Case(node, Bdd.TRUE));
      }
    }
    return new PathCondition(level, cases);
  }

  private int firstChanged(EventEffect effect) {
    for (int band : bands.of(effect.written())) {
      if (Ints.has(tested, band)) {
        return bands.start(band);
      }
    }
    return bands.start(bands.size());
  }
}
