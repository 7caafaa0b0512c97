package org.cifmodsynth.core.internal.controller.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * The dependency graph of the events of one kind. A <i>mover</i> is a set of events that write the
 * same variables, directly or through each other. An edge leads to each other mover that it reads.
 * What no event of the kind writes is not in the graph, since it stands still while they run.
 */
public final class EventGraph {
  private final List<List<Action>> actions = new ArrayList<>();
  private final Partition variables;
  private final Digraph reads;
  private final Digraph readers;

  /** Builds the graph of the controllable or of the uncontrollable events. */
  public EventGraph(CheckedSystem system, boolean controllable) {
    List<Action> events = new ArrayList<>();
    Partition.Builder together = new Partition.Builder(system.problem().variables().size());
    BitSet written = new BitSet();
    for (Action action : system.problem().actions()) {
      if (action.controllable() == controllable && !action.input()) {
        events.add(action);
        for (int variable : action.writes()) {
          together.merge(variable, (system.whole() ? events.get(0) : action).owner());
          written.set(variable);
        }
      }
    }
    variables = together.build(written);
    Ints[] edges = Ints.lists(variables.size());
    for (int mover = 0; mover < edges.length; mover++) {
      actions.add(new ArrayList<>());
    }
    for (Action event : events) {
      int mover = moverOf(event);
      actions.get(mover).add(event);
      for (int other : variables.groupsOf(system.reads(event))) {
        if (other != mover) {
          edges[mover].add(other);
        }
      }
    }
    reads = new Digraph(edges);
    readers = reads.reverse();
  }

  /** Returns the number of movers. */
  public int size() {
    return actions.size();
  }

  /** Returns all movers. */
  public int[] all() {
    int[] movers = new int[size()];
    for (int i = 0; i < movers.length; i++) {
      movers[i] = i;
    }
    return movers;
  }

  /** Returns the mover that an event of the kind belongs to. */
  public int moverOf(Action event) {
    return variables.groupOf(event.owner());
  }

  /** Returns the variables that each mover writes. */
  public Partition variables() {
    return variables;
  }

  public Digraph reads() {
    return reads;
  }

  public Digraph readers() {
    return readers;
  }

  /** Returns the events of some movers. */
  public List<Action> actions(int... movers) {
    List<Action> found = new ArrayList<>();
    for (int mover : movers) {
      found.addAll(actions.get(mover));
    }
    return found;
  }

  /** Returns the movers of some transitions, ascending. */
  public int[] moversOf(List<Firing> firings) {
    Ints movers = new Ints();
    for (Firing firing : firings) {
      movers.add(moverOf(firing.action()));
    }
    return movers.toSet();
  }

  /** Returns some movers and all that they read, directly or not; ascending. */
  public int[] cone(int[] movers) {
    BitSet start = new BitSet();
    for (int mover : movers) {
      start.set(mover);
    }
    return reads.closure(start).stream().toArray();
  }

  /**
   * Returns the strongly connected components of the subgraph on some ascending movers, each after
   * those that it reads.
   */
  public List<int[]> groups(int[] movers) {
    Ints[] edges = Ints.lists(movers.length);
    for (int i = 0; i < movers.length; i++) {
      for (int read : reads.successors(movers[i])) {
        int index = Arrays.binarySearch(movers, read);
        if (index >= 0) {
          edges[i].add(index);
        }
      }
    }
    Partition components = new Digraph(edges).strongComponents();
    List<int[]> groups = new ArrayList<>();
    for (int component = 0; component < components.size(); component++) {
      int[] members = components.members(component).clone();
      for (int i = 0; i < members.length; i++) {
        members[i] = movers[members[i]];
      }
      groups.add(members);
    }
    return groups;
  }

  /** Returns those of some movers that are not among others, which are ascending. */
  public static int[] without(int[] movers, int[] others) {
    Ints left = new Ints();
    for (int mover : movers) {
      if (!Ints.has(others, mover)) {
        left.add(mover);
      }
    }
    return left.toArray();
  }
}
