package org.cifmodsynth.benchmarks.kernels;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/** A part of a model as the engine encodes it: the diagrams that each kernel starts from. */
record Problem(SymbolicPart part, List<Event> events) {
  /**
   * Has the transitions in both directions, the cube of the current levels that it writes, and the
   * states that it makes bad.
   */
  record Event(int forward, int backward, int written, int bad, boolean controllable) {}

  static Problem of(Behaviour behaviour) {
    SymbolicPart part = behaviour.part();
    Bdd bdd = part.bdd();
    List<Event> events = new ArrayList<>();
    for (Step step : behaviour.steps()) {
      int written = step.written();
      int forward =
          bdd.andExists(step.transitions(), behaviour.around(step.action()), part.outside());
      int backward = swap(bdd, forward, written, new IntMap());
      events.add(
          new Event(
              forward,
              backward,
              written,
              behaviour.badBy(events.size()),
              step.action().controllable()));
    }
    return new Problem(part, events);
  }

  /** Exchanges the current and the next level of each written bit. */
  private static int swap(Bdd bdd, int node, int written, IntMap known) {
    int result = node <= Bdd.TRUE ? node : known.get(node);
    if (result != IntMap.ABSENT) {
      return result;
    }
    int level = bdd.level(node);
    boolean moves = bdd.minus(written, bdd.variable(level & ~1)) == Bdd.FALSE;
    return known.put(
        node,
        bdd.ite(
            bdd.variable(moves ? level ^ 1 : level),
            swap(bdd, bdd.high(node), written, known),
            swap(bdd, bdd.low(node), written, known)));
  }

  OwnDiagrams source() {
    return new OwnDiagrams(part.bdd());
  }

  int levels() {
    return new DiagramNodes(part.bdd(), part.encoding().cube(part.encoding().variables())).size()
        * 2;
  }

  /** Counts the states of a set of any kernel, exactly. */
  BigInteger count(Diagrams diagrams, int set) {
    return part.count(new Copier(diagrams, source()).copy(set));
  }
}
