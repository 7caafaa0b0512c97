package org.cifmodsynth.core.internal.controller.response;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.controller.system.CheckBudget;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.controller.system.EventGraph;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.controller.system.Valuation;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Finds the loops of one kind of event, or else a safe bound on its runs (Theorem C1). It asks
 * about one mover at a time, and takes several together only where each can keep another going.
 */
public final class LoopSearch {
  private final ExploredSystem explored;
  private final CheckedSystem system;
  private final EventGraph graph;
  private final CheckBudget allowance;
  private final LoopFindings findings;
  private final BitSet suspects = new BitSet();

  /** For each mover, its longest run while all else stands still. */
  private final int[] alone;

  /** For each mover, how often it can move in any run. A group's total stands at its first. */
  private final BigInteger[] moves;

  /** Searches the loops of the controllable or of the uncontrollable events. */
  public LoopSearch(ExploredSystem explored, boolean controllable) {
    this.explored = explored;
    system = explored.system();
    graph = new EventGraph(system, controllable);
    allowance = system.newAllowance();
    findings = new LoopFindings(explored, graph);
    alone = new int[graph.size()];
    for (int mover = 0; mover < alone.length; mover++) {
      system.budget().announce("looking for loops", mover, alone.length);
      alone[mover] = frozen(new int[] {mover});
    }
    moves = movesAmong(cleared(graph.all()));
  }

  public EventGraph graph() {
    return graph;
  }

  /** Returns whether all runs end. */
  public Holds holds() {
    return findings.any() ? Holds.NO : suspects.isEmpty() ? Holds.YES : Holds.UNDECIDED;
  }

  /** Tells whether a mover has a loop, or may have one. A group without such a mover has none. */
  public boolean suspect(int mover) {
    return suspects.get(mover);
  }

  /** Returns a reachable state for each loop that was found among some movers. */
  public List<Valuation> loopStates(int[] movers) {
    List<Valuation> states = new ArrayList<>();
    for (int mover : movers) {
      Valuation state = findings.start(mover);
      if (state != null) {
        states.add(state);
      }
    }
    return states;
  }

  LoopFindings findings() {
    return findings;
  }

  /** Returns a bound on the moves of some movers that no other one reads or is read by. */
  BigInteger safeBound(int[] movers) {
    BigInteger sum = BigInteger.ZERO;
    for (int mover : movers) {
      sum = sum.add(moves[mover]);
    }
    return sum;
  }

  private int[] cleared(int[] movers) {
    Ints left = new Ints();
    for (int mover : movers) {
      if (!suspects.get(mover)) {
        left.add(mover);
      }
    }
    return left.toArray();
  }

  /**
   * Bounds how often each of some movers can move while all others stand still. The result follows
   * their order, and means nothing once there is a suspect.
   */
  private BigInteger[] movesAmong(int[] movers) {
    BigInteger[] counts = new BigInteger[movers.length];
    int[] leader = new int[movers.length];
    Ints restless = new Ints();
    for (int i = 0; i < movers.length; i++) {
      int count = despite(movers[i], movers);
      counts[i] = BigInteger.valueOf(Math.max(0, count));
      leader[i] = i;
      if (count < 0) {
        restless.add(movers[i]);
      }
    }
    for (int[] group : graph.groups(restless.toArray())) {
      int first = Arrays.binarySearch(movers, group[0]);
      Ints disturbers = new Ints();
      for (int mover : group) {
        leader[Arrays.binarySearch(movers, mover)] = first;
        for (int read : graph.reads().successors(mover)) {
          int index = Arrays.binarySearch(movers, read);
          if (index >= 0 && !Ints.has(group, read)) {
            disturbers.add(leader[index]);
          }
        }
      }
      BigInteger rounds = BigInteger.ONE;
      for (int disturber : disturbers.toSet()) {
        rounds = rounds.add(counts[disturber]);
      }
      counts[first] = rounds.multiply(undisturbed(group, group.length == movers.length));
    }
    return counts;
  }

  /** Bounds the runs of a strongly connected group while all else stands still. */
  private BigInteger undisturbed(int[] group, boolean irreducible) {
    if (group.length == 1) {
      return BigInteger.valueOf(alone[group[0]]);
    }
    if (!irreducible) {
      return Arrays.stream(movesAmong(group)).reduce(BigInteger.ZERO, BigInteger::add);
    }
    int longest = frozen(group);
    int[] rest = cleared(group);
    if (rest.length < group.length) {
      movesAmong(rest);
    }
    return BigInteger.valueOf(longest);
  }

  /** Returns how often a mover can move whatever some others do meanwhile, or -1 if not known. */
  private int despite(int mover, int[] others) {
    Ints disturbers = new Ints();
    for (int read : graph.reads().successors(mover)) {
      if (Ints.has(others, read)) {
        disturbers.add(read);
      }
    }
    if (disturbers.size() == 0) {
      return alone[mover];
    }
    return allowance
        .cheap(
            () -> {
              EncodedActions own =
                  system.encode(graph.actions(mover), List.of(), system.anything());
              int[] changing = graph.variables().members(disturbers.toArray());
              RunLengths lengths =
                  RunLengths.of(
                      own.hiding(Arrays.stream(changing).filter(own.encoding()::has).toArray()));
              return lengths.endless() == Bdd.FALSE ? lengths.longest() : -1;
            })
        .orElse(-1);
  }

  /**
   * What some events do while all else stands still.
   *
   * @param loop the events of a reachable loop, if there is one
   */
  private record Runs(int longest, List<Action> loop) {}

  /** Returns the longest run of some movers while all else stands still, or makes suspects. */
  private int frozen(int[] movers) {
    List<Action> events = graph.actions(movers);
    Runs runs = runs(events).orElse(null);
    for (Action event : runs == null ? events : runs.loop()) {
      suspects.set(graph.moverOf(event));
    }
    // Automata that share an event are one mover, yet each can have a loop of its own.
    for (Runs last = runs; movers.length == 1 && last != null && !last.loop().isEmpty(); ) {
      events = findings.apartFrom(last.loop(), events);
      last = events.isEmpty() ? null : runs(events).orElse(null);
    }
    return runs == null ? 0 : runs.longest();
  }

  private Optional<Runs> runs(List<Action> events) {
    // The ranges alone mostly do, and cost less to build than what the blocks can reach.
    Optional<Runs> runs = allowance.cheap(() -> runs(events, system.anything()));
    return runs.isPresent()
        ? runs
        : allowance.ask(!findings.any(), () -> runs(events, explored.reachable().possible()));
  }

  private Runs runs(List<Action> events, Environment environment) {
    RunLengths lengths = RunLengths.of(system.encode(events, List.of(), environment));
    return new Runs(
        lengths.longest(),
        lengths.endless() == Bdd.FALSE
            ? List.of()
            : findings.addLoopOf(events, lengths.encoded().encoding(), lengths.endless()));
  }
}
