package org.cifmodsynth.core.internal.controller.confluence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cifmodsynth.core.ControllerFinding.Continuation;
import org.cifmodsynth.core.ControllerFinding.Fault;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.controller.finding.FindingDraft;
import org.cifmodsynth.core.internal.controller.finding.FindingWriter;
import org.cifmodsynth.core.internal.controller.finding.PartialState;
import org.cifmodsynth.core.internal.controller.system.EventGraph;
import org.cifmodsynth.core.internal.controller.system.Firing;
import org.cifmodsynth.core.internal.controller.system.Simulator;
import org.cifmodsynth.core.internal.controller.system.StateLookup;
import org.cifmodsynth.core.internal.controller.system.Valuation;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Two runs from a reachable state, each until a cone is at rest. Nothing outside the cone can move
 * it again, so what differs then stays different.
 */
final class Race {
  private final Simulator simulator;
  private final EventGraph graph;
  private final Valuation start;
  private final Order first;
  private final Order second;
  private final int[] differences;

  private record Order(List<Firing> run, Valuation end) {
    Action opening() {
      return run.get(0).action();
    }
  }

  private Race(Simulator simulator, Valuation state, int[] movers, Firing one, Firing other) {
    this.simulator = simulator;
    graph = simulator.graph();
    start = state.fork();
    int[] cone = graph.cone(movers);
    first = play(one, movers, cone);
    second = play(other, movers, cone);
    differences =
        Arrays.stream(graph.variables().members(movers()))
            .filter(v -> first.end().applyAsInt(v) != second.end().applyAsInt(v))
            .toArray();
  }

  /**
   * Plays out a race of some movers.
   *
   * @param ambiguous the states, this one among them, from which they alone can end in two states
   */
  static Race from(Valuation state, int[] movers, StateLookup ambiguous, Simulator simulator) {
    // What else is due has no part in the race, if the race is still open after it.
    Valuation calm = state.fork();
    int[] others = EventGraph.without(simulator.graph().cone(movers), movers);
    simulator.settle(others, calm, Integer.MAX_VALUE);
    Valuation last = ambiguous.has(calm) ? calm : state.fork();
    for (Firing next = simulator.firstInto(movers, last, ambiguous);
        next != null;
        next = simulator.firstInto(movers, last, ambiguous)) {
      last.take(next);
    }
    // Each transition from here settles the end, and not all on the same one.
    List<Firing> choices = simulator.firings(movers, last);
    int[] end = endAfter(choices.get(0), last, movers, simulator);
    int other = 1;
    while (Arrays.equals(end, endAfter(choices.get(other), last, movers, simulator))) {
      other++;
    }
    return new Race(simulator, last, movers, choices.get(0), choices.get(other));
  }

  private static int[] endAfter(Firing firing, Valuation state, int[] movers, Simulator simulator) {
    Valuation end = state.after(firing);
    simulator.settle(movers, end, Integer.MAX_VALUE);
    return end.of(simulator.graph().variables().members(movers));
  }

  private Order play(Firing opening, int[] movers, int[] cone) {
    // Asking again tells the start which of its values the opening rests on.
    simulator.firings(new int[] {graph.moverOf(opening.action())}, start);
    Valuation state = start.after(opening);
    List<Firing> run = new ArrayList<>(List.of(opening));
    run.addAll(simulator.settle(movers, state, Integer.MAX_VALUE));
    run.addAll(simulator.settle(cone, state, Integer.MAX_VALUE));
    return new Order(run, state);
  }

  /** Returns the variables in which the two ends differ. */
  int[] differences() {
    return differences;
  }

  /** Returns all that moves in either run. */
  int[] movers() {
    return Ints.union(graph.moversOf(first.run()), graph.moversOf(second.run()));
  }

  /** Returns the one or two movers that open the runs. */
  int[] rivals() {
    return graph.moversOf(List.of(first.run().get(0), second.run().get(0)));
  }

  /** Tells whether a mover ends differently in the two runs. */
  boolean endsDifferently(int mover) {
    return Ints.has(graph.variables().groupsOf(differences), mover);
  }

  FindingDraft draft(FindingWriter writer) {
    Action one = first.opening();
    Action other = second.opening();
    boolean same = one.name().equals(other.name());
    List<Action> openings = same ? List.of(one) : List.of(one, other);
    int[] moving = graph.variables().members(movers());
    List<Requirement> requirements =
        writer.requirements(
            openings, clause -> Arrays.stream(clause.support()).anyMatch(v -> Ints.has(moving, v)));
    if (requirements.isEmpty()) {
      requirements = writer.requirements(openings, clause -> true);
    }
    PartialState firstEnd = PartialState.of(first.end(), differences);
    PartialState secondEnd = PartialState.of(second.end(), differences);
    int[] reasons =
        Ints.union(writer.reasons(start, first.run()), writer.reasons(start, second.run()));
    PartialState shown = PartialState.of(start, reasons);
    return new FindingDraft(
        Fault.RACE,
        FindingWriter.position(requirements, one),
        same
            ? String.format(
                "'%s' has two outcomes: the controller comes to rest with %s, or with %s",
                one.name(), writer.describe(firstEnd), writer.describe(secondEnd))
            : String.format(
                "'%s' and '%s' race: the controller comes to rest with %s if the former goes first,"
                    + " and with %s if the latter does",
                one.name(), other.name(), writer.describe(firstEnd), writer.describe(secondEnd)),
        same
            ? "make the guards of its edges exclude each other"
            : "give one of the two priority, by letting the other wait while it is possible",
        writer.automata(openings),
        requirements,
        PartialState.of(start, start.known()),
        shown,
        List.of(
            new Continuation(writer.steps(start, first.run()), writer.values(firstEnd)),
            new Continuation(writer.steps(start, second.run()), writer.values(secondEnd))));
  }
}
