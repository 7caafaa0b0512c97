package org.cifmodsynth.core.internal.reduce.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Who waits for whom in a set of states. A variable waits for each requirement that stops an action
 * which would change it, and a requirement waits for the variables of the part that it reads.
 */
final class WaitGraph {
  private final int[] variables;
  private final List<Clause> clauses = new ArrayList<>();

  /** Its vertices are the variables, and then the clauses. */
  private final Digraph graph;

  /**
   * Finds the requirements that stop an action which the plant could do.
   *
   * @param always whether to take only those that do so throughout the set
   */
  WaitGraph(Behaviour behaviour, int states, boolean always) {
    SymbolicPart part = behaviour.part();
    Bdd bdd = part.bdd();
    variables = part.part().variables();
    List<Ints> edges = new ArrayList<>(List.of(Ints.lists(variables.length)));
    for (Step step : behaviour.steps()) {
      Action action = step.action();
      for (Clause clause : action.requirements()) {
        int possible = bdd.and(Step.guards(part.encoding(), action), behaviour.around(action));
        int allowed = bdd.andExists(possible, part.encoding().where(clause.term()), part.outside());
        int stopped = bdd.minus(bdd.exists(possible, part.outside()), allowed);
        if (bdd.meets(states, stopped) && !(always && bdd.meets(states, allowed))) {
          for (int written : indices(action.writes()).toArray()) {
            edges.get(written).add(edges.size());
          }
          edges.add(indices(clause.support()));
          clauses.add(clause);
        }
      }
    }
    graph = new Digraph(edges.toArray(new Ints[0]));
  }

  private Ints indices(int[] some) {
    Ints indices = new Ints();
    for (int variable : some) {
      int index = Arrays.binarySearch(variables, variable);
      if (index >= 0) {
        indices.add(index);
      }
    }
    return indices;
  }

  /** Returns the requirements that some variables wait for directly. */
  List<Clause> of(int[] waiting) {
    Ints vertices = new Ints();
    for (int index : indices(waiting).toArray()) {
      vertices.addAll(graph.successors(index));
    }
    return clausesAmong(vertices.toSet());
  }

  /**
   * Returns the requirements on a shortest cycle through the nearest vertex on one; none if there
   * is no cycle.
   */
  List<Clause> cycleNear(int[] waiting) {
    Partition cycles = graph.cycles();
    int[] before = new int[graph.size()];
    for (int vertex : breadthFirst(indices(waiting), before)) {
      if (cycles.groupOf(vertex) >= 0) {
        Ints next = new Ints();
        next.addAll(graph.successors(vertex));
        breadthFirst(next, before);
        Ints cycle = new Ints();
        cycle.add(vertex);
        for (int at = vertex; before[at] != at; at = before[at]) {
          cycle.add(before[at]);
        }
        return clausesAmong(cycle.toSet());
      }
    }
    return List.of();
  }

  /**
   * Extends a queue with all that it leads to, and notes each vertex's predecessor; a start is its
   * own.
   */
  private int[] breadthFirst(Ints queue, int[] before) {
    Arrays.fill(before, -1);
    for (int start : queue.toArray()) {
      before[start] = start;
    }
    for (int i = 0; i < queue.size(); i++) {
      for (int next : graph.successors(queue.get(i))) {
        if (before[next] < 0) {
          before[next] = queue.get(i);
          queue.add(next);
        }
      }
    }
    return queue.toArray();
  }

  /** Returns one clause for each requirement among some vertices, in model order. */
  private List<Clause> clausesAmong(int[] vertices) {
    Map<Integer, Clause> found = new TreeMap<>();
    for (int vertex : vertices) {
      if (vertex >= variables.length) {
        Clause clause = clauses.get(vertex - variables.length);
        found.put(clause.requirement(), clause);
      }
    }
    return List.copyOf(found.values());
  }
}
