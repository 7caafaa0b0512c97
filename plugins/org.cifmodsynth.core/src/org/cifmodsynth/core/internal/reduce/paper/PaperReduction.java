package org.cifmodsynth.core.internal.reduce.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.Dependencies;
import org.cifmodsynth.core.internal.reduce.ProblemCut;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.Surroundings;
import org.cifmodsynth.core.internal.reduce.goal.GoalPlacement;
import org.cifmodsynth.core.internal.reduce.goal.IndependentFactors;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Applies Theorems 1 to 3, and Theorem 8 for goals.
 *
 * @param analysis the properties and the sizes
 */
public record PaperReduction(PaperAnalysis analysis, Decomposition decomposition) {
  /** Reduces a problem. */
  public static PaperReduction of(ControlProblem problem, WorkLimits limits) {
    VariableGroups vertices = ProductSystem.of(problem);
    PropertyResults properties = new PropertyResults();
    new RequirementForms(problem, vertices, properties).check();
    PlantStates plants = new PlantStates(problem, vertices, properties, limits);
    Dependencies dependencies = new Dependencies(vertices, true);
    Digraph graph = dependencies.digraph();
    Partition cycles = graph.cycles();
    PaperAnalysis.ModelClass modelClass;
    Decomposition decomposition;
    if (properties.rcnms()) {
      modelClass =
          properties.cnms()
              ? PaperAnalysis.ModelClass.CNMS
              : cycles.size() == 0
                  ? PaperAnalysis.ModelClass.RCNMS_ACYCLIC
                  : PaperAnalysis.ModelClass.RCNMS_CYCLIC;
      decomposition = sectionalize(vertices, plants, dependencies, graph, cycles, limits);
    } else {
      modelClass = PaperAnalysis.ModelClass.OTHER;
      decomposition =
          Decomposition.whole(Reduction.PAPER, problem, vertices, notReduced(properties));
    }
    Ints cycleSizes = new Ints();
    for (int cycle = 0; cycle < cycles.size(); cycle++) {
      cycleSizes.add(cycles.members(cycle).length);
    }
    return new PaperReduction(
        new PaperAnalysis(
            modelClass,
            vertices.size(),
            properties.results(),
            Arrays.stream(cycleSizes.toArray()).boxed().sorted(Comparator.reverseOrder()).toList(),
            decomposition.pieces().stream().map(Subproblem::vertices).toList()),
        decomposition);
  }

  /**
   * Extends each cycle with the vertices that have a path into it, and merges the extended sets
   * that overlap (Theorem 3). Two overlap just when an edge joins them, as each has all edges into
   * it.
   */
  private static Decomposition sectionalize(
      VariableGroups vertices,
      PlantStates plants,
      Dependencies dependencies,
      Digraph graph,
      Partition cycles,
      WorkLimits limits) {
    BitSet cyclic = new BitSet();
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      cyclic.set(vertex, cycles.groupOf(vertex) >= 0);
    }
    Digraph readers = graph.reverse();
    BitSet extended = readers.closure(cyclic);
    GoalPlacement placement =
        new GoalPlacement(
            vertices.problem().goals(),
            IndependentFactors.allFree(vertices, graph, plants.reachable()),
            extended,
            vertex -> extend(extended, vertex, readers),
            limits);
    Partition classes = placement.problems();
    Surroundings surroundings = new Surroundings(vertices, plants.reachable());
    List<Subproblem> pieces = new ArrayList<>();
    for (int index = 0; index < classes.size(); index++) {
      List<Supplier<Reason>> reasons = new ArrayList<>();
      for (int cycle : cycles.groupsOf(classes.members(index))) {
        reasons.add(() -> cycle(vertices, dependencies, cycles.members(cycle)));
      }
      reasons.addAll(placement.reasons(index));
      pieces.add(
          new Subproblem(
              placement.part(index),
              surroundings,
              classes.members(index).length,
              reasons,
              null,
              ProblemCut.Finder.NONE));
    }
    List<ProvedPart> proved = new ArrayList<>();
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      if (classes.groupOf(vertex) < 0) {
        proved.add(plants.plants().get(vertex));
      }
    }
    return new Decomposition(
        Reduction.PAPER,
        vertices.problem(),
        surroundings,
        vertices,
        proved,
        pieces,
        Optional.empty());
  }

  private static void extend(BitSet extended, int vertex, Digraph readers) {
    if (!extended.get(vertex)) {
      extended.set(vertex);
      extended.or(readers.closure(extended));
    }
  }

  private static Reason cycle(VariableGroups vertices, Dependencies dependencies, int[] members) {
    Ints requirements = new Ints();
    for (int vertex : members) {
      for (Map.Entry<Integer, Ints> edge : dependencies.from(vertex).entrySet()) {
        if (Ints.has(members, edge.getKey())) {
          requirements.addAll(edge.getValue().toArray());
        }
      }
    }
    List<Diagnostic.Note> notes =
        Arrays.stream(requirements.toSet())
            .mapToObj(vertices.problem().requirements()::get)
            .map(requirement -> new Diagnostic.Note(requirement.position(), requirement.text()))
            .toList();
    Name first =
        vertices.problem().variables().get(vertices.variables().members(members[0])[0]).name();
    String message =
        members.length == 1
            ? "a requirement on '" + first + "' reads that plant itself"
            : "'"
                + first
                + "' is one of "
                + members.length
                + " plants whose requirements read each other";
    return new Reason(Reason.Cause.CYCLE, notes.get(0).position(), message, notes);
  }

  private static Reason notReduced(PropertyResults properties) {
    for (PaperAnalysis.PropertyResult result : properties.results()) {
      if (!result.violations().isEmpty()) {
        PaperAnalysis.Violation first = result.violations().get(0);
        return new Reason(
            Reason.Cause.NOT_REDUCED,
            first.position(),
            "the paper's theorems do not apply, as property "
                + result.property().number()
                + " fails: "
                + first.message(),
            List.of());
      }
    }
    throw new IllegalStateException("no property fails");
  }
}
