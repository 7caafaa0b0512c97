package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.List;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.controller.system.EventGraph;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.controller.system.Firing;
import org.cifmodsynth.core.internal.controller.system.Fragment;
import org.cifmodsynth.core.internal.controller.system.Lookup;
import org.cifmodsynth.core.internal.controller.system.Simulator;
import org.cifmodsynth.core.internal.controller.system.Valuation;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Finds reachable states from which controllable events can never come to rest (Theorem 13). There
 * is one just when some group of movers cannot, while all below it is at rest.
 */
final class Livelocks {
  private final ExploredSystem explored;
  private final EventGraph graph;
  private final Simulator simulator;
  private final BlockingFindings findings;

  Livelocks(ExploredSystem explored, EventGraph graph, BlockingFindings findings) {
    this.explored = explored;
    this.graph = graph;
    this.findings = findings;
    simulator = new Simulator(explored.system(), graph);
  }

  /** Adds a finding if a group can be trapped, and tells whether it can. */
  boolean trapped(int[] group) {
    int[] below = EventGraph.without(graph.cone(group), group);
    int[] resting = new int[0];
    while (true) {
      Fragment fragment =
          explored
              .system()
              .encode(
                  graph.actions(group), graph.actions(resting), explored.reachable().possible());
      Bdd bdd = fragment.bdd();
      int within = fragment.states();
      for (Action event : graph.actions(resting)) {
        within = bdd.minus(within, fragment.part().step(event).enabled(bdd));
      }
      int escaping = fragment.closure(true, true).close(bdd.and(within, fragment.quiet()), within);
      int stuck = bdd.minus(within, escaping);
      Valuation state = explored.reachable().find(fragment.encoding(), stuck).orElse(null);
      if (state == null) {
        return false;
      }
      // What is below may loop too, so this only tries to bring it to rest.
      List<Firing> run = simulator.settle(below, state, 8 * below.length);
      Lookup trap = new Lookup(fragment.encoding(), stuck);
      if (simulator.firings(below, state).isEmpty() && trap.has(state)) {
        List<Firing> loop = simulator.loop(group, state, trap);
        Valuation proof = state.fork();
        simulator.firings(below, proof);
        trap.has(proof);
        findings.addLivelock(proof, loop);
        return true;
      }
      resting = Ints.union(resting, graph.moversOf(run));
    }
  }
}
