package org.cifmodsynth.core.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.Units;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/** The edges between the vertices of a reduction, with the requirements that give rise to them. */
public final class Dependencies {
  private final Units vertices;
  private final boolean requirementsOnly;

  /**
   * Takes the vertices.
   *
   * @param requirementsOnly true for the paper's graph, whose edges come from the requirements on
   *     every event; false for the layered one, whose edges come from all that active actions read
   */
  public Dependencies(Units vertices, boolean requirementsOnly) {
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

  /** Returns the strongly connected components that have a cycle or a self-loop. */
  public static Partition cycles(Digraph graph) {
    Partition components = graph.strongComponents();
    int[] cycleOf = new int[graph.size()];
    int cycles = 0;
    for (int vertex = 0; vertex < cycleOf.length; vertex++) {
      int[] members = components.members(components.groupOf(vertex));
      if (members.length == 1 && !Ints.has(graph.successors(vertex), vertex)) {
        cycleOf[vertex] = -1;
      } else {
        cycleOf[vertex] = members[0] == vertex ? cycles++ : cycleOf[members[0]];
      }
    }
    return new Partition(cycleOf, cycles);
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

  /** Returns the graph of a reduction as the API has it. */
  public static DependencyGraph describe(Decomposition decomposition) {
    ControlProblem problem = decomposition.problem();
    Units units = decomposition.vertices();
    boolean paper = decomposition.reduction() == Reduction.PAPER;
    Dependencies dependencies = new Dependencies(units, paper);
    Partition cycles = cycles(dependencies.digraph());
    int[] problemOf = new int[units.size()];
    Arrays.fill(problemOf, -1);
    for (int i = 0; i < decomposition.pieces().size(); i++) {
      for (int vertex :
          units.variables().groupsOf(decomposition.pieces().get(i).part().variables())) {
        problemOf[vertex] = i;
      }
    }
    List<DependencyGraph.Vertex> described = new ArrayList<>();
    List<DependencyGraph.Dependency> edges = new ArrayList<>();
    for (int vertex = 0; vertex < units.size(); vertex++) {
      int[] members = units.variables().members(vertex);
      List<Name> names = new ArrayList<>();
      for (int member : members) {
        StateVariable variable = problem.variables().get(member);
        if (variable.automaton() == member || !Ints.has(members, variable.automaton())) {
          names.add(variable.name());
        }
      }
      described.add(
          new DependencyGraph.Vertex(
              List.copyOf(names),
              problem.variables().get(members[0]).position(),
              role(units.actions(vertex)),
              cycles.groupOf(vertex),
              problemOf[vertex]));
      for (Map.Entry<Integer, Ints> edge : dependencies.from(vertex).entrySet()) {
        edges.add(
            new DependencyGraph.Dependency(
                vertex,
                edge.getKey(),
                Arrays.stream(edge.getValue().toSet())
                    .mapToObj(problem.requirements()::get)
                    .toList()));
      }
    }
    return new DependencyGraph(
        decomposition.reduction(), List.copyOf(described), List.copyOf(edges));
  }
}
