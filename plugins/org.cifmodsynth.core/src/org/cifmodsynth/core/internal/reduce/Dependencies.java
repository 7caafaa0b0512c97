package org.cifmodsynth.core.internal.reduce;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;

/** The edges between the vertices of a reduction, with the requirements that give rise to them. */
public final class Dependencies {
  private final VariableGroups vertices;
  private final boolean requirementsOnly;

  /**
   * Takes the vertices.
   *
   * @param requirementsOnly true for the paper's graph, whose edges come from the requirements on
   *     every event; false for the layered one, whose edges come from all that active actions read
   */
  public Dependencies(VariableGroups vertices, boolean requirementsOnly) {
    this.vertices = vertices;
    this.requirementsOnly = requirementsOnly;
  }

  /**
   * Returns the requirements on the edges from a vertex, by target. Only requirements make
   * self-loops.
   */
  public Map<Integer, Ints> from(int vertex) {
    Map<Integer, Ints> edges = new TreeMap<>();
    for (Action action : vertices.actions(vertex)) {
      if (requirementsOnly || !action.inert()) {
        for (int target :
            vertices.variables().groupsOf(requirementsOnly ? new int[0] : action.reads())) {
          if (target != vertex) {
            edges.putIfAbsent(target, new Ints());
          }
        }
        for (Clause clause : action.requirements()) {
          for (int target : vertices.variables().groupsOf(clause.support())) {
            edges.computeIfAbsent(target, unused -> new Ints()).add(clause.requirement());
          }
        }
      }
    }
    return edges;
  }

  /** Returns the edges alone. */
  public Digraph digraph() {
    Ints[] edges = Ints.lists(vertices.size());
    for (int vertex = 0; vertex < edges.length; vertex++) {
      for (int target : from(vertex).keySet()) {
        edges[vertex].add(target);
      }
    }
    return new Digraph(edges);
  }

  /** Returns the kinds of event that a vertex has. */
  public static DependencyGraph.Role role(List<Action> actions) {
    boolean controllable = false;
    boolean uncontrollable = false;
    for (Action action : actions) {
      controllable |= action.controllable();
      uncontrollable |= !action.controllable();
    }
    return !controllable
        ? DependencyGraph.Role.SENSOR
        : uncontrollable ? DependencyGraph.Role.MIXED : DependencyGraph.Role.ACTUATOR;
  }
}
