package org.cifmodsynth.core.internal.controller.confluence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.internal.controller.finding.FindingDraft;
import org.cifmodsynth.core.internal.controller.finding.FindingWriter;
import org.cifmodsynth.core.internal.controller.system.CheckBudget;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.EventGraph;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.controller.system.Simulator;
import org.cifmodsynth.core.internal.controller.system.StateLookup;
import org.cifmodsynth.core.internal.controller.system.Valuation;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Decides confluence for controllable events whose runs all end (Theorem C3). Only a mover and one
 * that it reads can race, so each such pair is tried with all else frozen. Where the pair can end
 * in two states, both are played on in its cone: either they stay apart, or the movers that brought
 * them together join the pair for another try.
 */
public final class Confluence {
  private final ExploredSystem explored;
  private final EventGraph graph;
  private final CheckBudget allowance;
  private final Simulator simulator;
  private final FindingWriter writer;
  private final List<FindingDraft> races = new ArrayList<>();

  /** The movers that a finding names as those to change. */
  private final BitSet racing = new BitSet();

  /** The pairs of movers that a finding is about. */
  private final Set<List<Integer>> reported = new HashSet<>();

  /** For each mover, the last set around it that was proved confluent. */
  private final int[][] provedWith;

  private boolean open;

  private Confluence(ExploredSystem explored, EventGraph graph) {
    this.explored = explored;
    this.graph = graph;
    allowance = explored.system().newAllowance();
    simulator = new Simulator(explored.system(), graph);
    writer = new FindingWriter(explored);
    provedWith = new int[graph.size()][0];
  }

  /** Takes the graph of the controllable events. */
  public static Answer of(ExploredSystem explored, EventGraph graph) {
    return new Confluence(explored, graph).decide();
  }

  private Answer decide() {
    for (int mover = 0; mover < graph.size(); mover++) {
      join(mover, mover);
    }
    for (int mover = 0; mover < graph.size(); mover++) {
      explored.system().budget().announce("looking for races", mover, graph.size());
      for (int read : graph.reads().successors(mover)) {
        join(mover, read);
      }
    }
    if (!races.isEmpty()) {
      return FindingDraft.no(races, writer);
    }
    return Answer.of(open ? Holds.UNDECIDED : Holds.YES);
  }

  private void join(int mover, int read) {
    int[] pair = Ints.union(new int[] {mover, read});
    if (!racing.get(mover)
        && !Ints.has(provedWith[mover], read)
        && !reported.contains(Ints.boxed(pair))
        && !reported.contains(List.of(read))) {
      open |= allowance.ask(races.isEmpty(), () -> examine(pair)).isEmpty();
    }
  }

  /** Grows a set of movers until it is confluent or shows a race. */
  private boolean examine(int[] pair) {
    CheckedSystem system = explored.system();
    int[] movers = pair;
    while (true) {
      List<Action> events = graph.actions(movers);
      // The ranges alone mostly do, and cost less to build than what the blocks can reach.
      AmbiguousStates ambiguity =
          allowance
              .cheap(() -> AmbiguousStates.of(system.encode(events, List.of(), system.anything())))
              .orElseGet(
                  () ->
                      AmbiguousStates.of(
                          system.encode(events, List.of(), explored.reachable().possible())));
      Valuation state =
          explored.reachable().find(ambiguity.encoding(), ambiguity.states()).orElse(null);
      if (state == null) {
        for (int mover : movers) {
          provedWith[mover] = movers;
        }
        return true;
      }
      StateLookup ambiguous = new StateLookup(ambiguity.encoding(), ambiguity.states());
      Race race = Race.from(state, movers, ambiguous, simulator);
      if (race.differences().length > 0) {
        report(race);
        return false;
      }
      movers = withWhatItReads(movers, race.movers());
    }
  }

  private void report(Race race) {
    int[] pair = race.rivals();
    if (!reported.contains(Ints.boxed(pair))) {
      races.add(race.draft(writer));
      reported.add(Ints.boxed(pair));
      for (int mover : pair) {
        racing.set(mover, racing.get(mover) || race.endsDifferently(mover));
      }
    }
  }

  /** Adds those of some candidates that a set reads. Without one, its two ends had stayed apart. */
  private int[] withWhatItReads(int[] movers, int[] candidates) {
    Ints grown = new Ints();
    grown.addAll(movers);
    for (int mover : movers) {
      for (int read : graph.reads().successors(mover)) {
        if (Ints.has(candidates, read)) {
          grown.add(read);
        }
      }
    }
    return grown.toSet();
  }
}
