package org.cifmodsynth.core.internal.guards;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.cifmodsynth.core.internal.bdd.Relations;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.formula.NeededVariables;
import org.cifmodsynth.core.internal.formula.NodeMerging;
import org.cifmodsynth.core.internal.formula.SeparatorSearch;
import org.cifmodsynth.core.internal.formula.YesNoSets;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Sets that can stand for the controlled states in the guards of some events. Each has all of those
 * states, and none of the others that these events lead to from them.
 *
 * @param projection the controlled states, on no more variables than that takes
 * @param smallest the smallest such diagram that was found; it may have values out of range
 */
record SimplifiedStates(int projection, int smallest) {
  /** Gives the controlled states themselves if the budget does not suffice for better. */
  static SimplifiedStates of(
      SymbolicPart part, int controlled, List<EventEffect> effects, long budget) {
    Bdd bdd = part.bdd();
    Encoding encoding = part.encoding();
    SimplifiedStates simplified = new SimplifiedStates(controlled, controlled);
    bdd.work().allow(budget);
    try {
      YesNoSets sides = new YesNoSets(controlled, beyond(part, controlled, effects));
      if (sides.no() == Bdd.FALSE) {
        // Only range errors make these events need guards.
        return new SimplifiedStates(Bdd.TRUE, Bdd.TRUE);
      }
      sides = NeededVariables.only(encoding, sides, unwritten(encoding, sides, effects));
      simplified = simplified.orSmaller(bdd, sides.yes());
      sides = NeededVariables.only(encoding, sides, sides.support(encoding));
      simplified = simplified.orSmaller(bdd, sides.yes());
      int diagram = SeparatorSearch.diagram(bdd, sides).diagram();
      simplified =
          new SimplifiedStates(simplified.projection, smaller(bdd, diagram, simplified.smallest));
      diagram = NodeMerging.between(bdd, sides);
      simplified =
          new SimplifiedStates(simplified.projection, smaller(bdd, diagram, simplified.smallest));
    } catch (Work.Exhausted e) {
      // The last one found will do.
    } finally {
      bdd.work().allow(Work.UNLIMITED);
    }
    return simplified;
  }

  private SimplifiedStates orSmaller(Bdd bdd, int other) {
    int set = smaller(bdd, other, projection);
    return new SimplifiedStates(set, set);
  }

  private static int smaller(Bdd bdd, int a, int b) {
    return a == b || new DiagramNodes(bdd, a).size() <= new DiagramNodes(bdd, b).size() ? a : b;
  }

  /** Returns the states outside a set that one event leads to, from one image of all together. */
  private static int beyond(SymbolicPart part, int set, List<EventEffect> effects) {
    Bdd bdd = part.bdd();
    Relations relations = part.relations();
    List<Integer> each = new ArrayList<>();
    for (EventEffect effect : effects) {
      each.add(relations.of(bdd.exists(effect.transitions(), part.outside()), effect.written()));
    }
    return bdd.minus(relations.image(set, union(relations, each)), set);
  }

  private static int union(Relations relations, List<Integer> each) {
    int half = each.size() / 2;
    return half == 0
        ? each.get(0)
        : relations.union(
            union(relations, each.subList(0, half)),
            union(relations, each.subList(half, each.size())));
  }

  /** These go first, as it is what an event changes that takes it out of the set. */
  private static int[] unwritten(Encoding encoding, YesNoSets sides, List<EventEffect> effects) {
    Ints all = new Ints();
    for (EventEffect effect : effects) {
      all.addAll(encoding.support(effect.written()));
    }
    int[] written = all.toSet();
    Ints others = new Ints();
    for (int variable : sides.support(encoding)) {
      if (!Ints.has(written, variable)) {
        others.add(variable);
      }
    }
    return others.toArray();
  }
}
