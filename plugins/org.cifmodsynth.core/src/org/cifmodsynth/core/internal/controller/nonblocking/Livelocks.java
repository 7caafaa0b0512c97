package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.Saturation;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.controller.system.EventGraph;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.controller.system.Firing;
import org.cifmodsynth.core.internal.controller.system.Simulator;
import org.cifmodsynth.core.internal.controller.system.StateLookup;
import org.cifmodsynth.core.internal.controller.system.Valuation;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Finds reachable states from which controllable events can never come to rest (Theorem C4). There
 * is one just when some group of movers cannot, while all below it is at rest.
 */
final class Livelocks {
  private final ExploredSystem explored;
  private final EventGraph graph;
  private final Simulator simulator;
  private final BlockingFindings findings;
  private final BitSet reported = new BitSet();

  Livelocks(ExploredSystem explored, EventGraph graph, BlockingFindings findings) {
    this.explored = explored;
    this.graph = graph;
    this.findings = findings;
    simulator = new Simulator(explored.system(), graph);
  }

  /**
   * Adds a finding for each trap that lies ahead of some states with a loop of a group. With all
   * that the group reads known, this is far cheaper than {@link #trapped}, and mostly does.
   */
  boolean trappedFrom(int[] group, List<Valuation> states) {
    int[] below = EventGraph.without(graph.cone(group), group);
    EncodedActions encoded =
        explored.system().encode(graph.actions(group), List.of(), explored.system().anything());
    boolean found = false;
    for (Valuation looping : states) {
      Valuation state = looping.fork();
      calm(below, state);
      found |= addTrapAhead(encoded, group, below, state);
    }
    return found;
  }

  /** Adds a finding if a group can be trapped, and tells whether it can. */
  boolean trapped(int[] group) {
    int[] below = EventGraph.without(graph.cone(group), group);
    int[] resting = new int[0];
    while (true) {
      EncodedActions encoded =
          explored
              .system()
              .encode(
                  graph.actions(group), graph.actions(resting), explored.reachable().possible());
      Bdd bdd = encoded.bdd();
      int within = encoded.states();
      for (Action event : graph.actions(resting)) {
        within = bdd.minus(within, encoded.part().step(event).enabled(bdd));
      }
      int stuck = stuck(encoded, within);
      Valuation state = explored.reachable().find(encoded.encoding(), stuck).orElse(null);
      if (state == null) {
        return false;
      }
      int[] moved = calm(below, state);
      if (addTrapAhead(encoded, group, below, state)) {
        return true;
      }
      resting = Ints.union(resting, moved);
    }
  }

  /** Tries to bring some movers to rest, which may loop too, and returns those that moved. */
  private int[] calm(int[] movers, Valuation state) {
    return graph.moversOf(simulator.settle(movers, state, 8 * movers.length));
  }

  /** Returns the states of a set that no event leaves from which there is no way to rest. */
  private static int stuck(EncodedActions encoded, int within) {
    Bdd bdd = encoded.bdd();
    int resting = encoded.quiet(within);
    return bdd.minus(within, encoded.closure(true, true).close(resting, within));
  }

  /** Tells whether all below a group is at rest in a state, and the group can run into a trap. */
  private boolean addTrapAhead(
      EncodedActions encoded, int[] group, int[] below, Valuation reached) {
    Valuation state = reached.fork();
    if (!simulator.firings(below, state).isEmpty()) {
      return false;
    }
    Encoding encoding = encoded.encoding();
    Bdd bdd = encoded.bdd();
    int[] variables = encoding.variables();
    Saturation forward = encoded.closure(true, false);
    int ahead = forward.close(encoding.state(variables, state.of(variables)), Bdd.TRUE);
    int left = stuck(encoded, ahead);
    if (left == Bdd.FALSE) {
      return false;
    }
    // On to where each state leads to each other: only loops that never end are left there.
    Saturation backward = encoded.closure(true, true);
    int[] values;
    do {
      values = StateLookup.nearest(encoding, left, variables, state);
      int chosen = encoding.state(variables, values);
      ahead = forward.close(chosen, Bdd.TRUE);
      left = bdd.minus(ahead, backward.close(chosen, ahead));
    } while (left != Bdd.FALSE);
    state.set(variables, values);
    List<Firing> loop =
        simulator.loop(graph.actions(group), state, new StateLookup(encoding, ahead));
    int[] movers = graph.moversOf(loop);
    if (Arrays.stream(movers).noneMatch(reported::get)) {
      findings.addLivelock(state, loop);
      Arrays.stream(movers).forEach(reported::set);
    }
    return true;
  }
}
