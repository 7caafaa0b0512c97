package org.cifmodsynth.core.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/** Gives the dependency graph of a reduction the form that the API has. */
final class GraphDescription {
  private GraphDescription() {}

  static DependencyGraph of(Decomposition decomposition) {
    VariableGroups units = decomposition.vertices();
    ControlProblem problem = decomposition.problem();
    Dependencies dependencies =
        new Dependencies(units, decomposition.reduction() == Reduction.PAPER);
    Partition cycles = dependencies.digraph().cycles();
    int[] problemOf = problemOfEachVertex(decomposition);
    List<DependencyGraph.Vertex> vertices = new ArrayList<>();
    List<DependencyGraph.Dependency> edges = new ArrayList<>();
    for (int vertex = 0; vertex < units.size(); vertex++) {
      int[] members = units.variables().members(vertex);
      vertices.add(
          new DependencyGraph.Vertex(
              names(problem, members),
              problem.variables().get(members[0]).position(),
              Dependencies.role(units.actions(vertex)),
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
        decomposition.reduction(), List.copyOf(vertices), List.copyOf(edges));
  }

  private static int[] problemOfEachVertex(Decomposition decomposition) {
    Partition vertices = decomposition.vertices().variables();
    int[] problemOf = new int[vertices.size()];
    Arrays.fill(problemOf, -1);
    for (int i = 0; i < decomposition.pieces().size(); i++) {
      for (int vertex : vertices.groupsOf(decomposition.pieces().get(i).part().variables())) {
        problemOf[vertex] = i;
      }
    }
    return problemOf;
  }

  /** An automaton's name stands for those of its variables that are in the same vertex. */
  private static List<Name> names(ControlProblem problem, int[] members) {
    List<Name> names = new ArrayList<>();
    for (int member : members) {
      StateVariable variable = problem.variables().get(member);
      if (variable.automaton() == member || !Ints.has(members, variable.automaton())) {
        names.add(variable.name());
      }
    }
    return List.copyOf(names);
  }
}
