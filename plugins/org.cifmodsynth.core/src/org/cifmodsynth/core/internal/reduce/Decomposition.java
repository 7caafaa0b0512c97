package org.cifmodsynth.core.internal.reduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.symbolic.Environment;

/**
 * The result of a reduction: each variable is in one proved part or in one partial problem.
 *
 * @param vertices the vertices of the reduction's dependency graph
 * @param pieces largest first
 */
public record Decomposition(
    Reduction reduction,
    ControlProblem problem,
    Surroundings surroundings,
    VariableGroups vertices,
    List<ProvedPart> proved,
    List<Subproblem> pieces,
    Optional<Analysis.Layers> layers) {
  /** Sorts the partial problems. */
  public Decomposition {
    List<Subproblem> sorted = new ArrayList<>(pieces);
    sorted.sort(new LargestFirst());
    pieces = List.copyOf(sorted);
  }

  /** Returns the model as one partial problem. */
  public static Decomposition whole(
      Reduction reduction, ControlProblem problem, VariableGroups vertices, Reason reason) {
    Surroundings surroundings = new Surroundings(vertices, new Environment(problem));
    Subproblem piece =
        new Subproblem(
            Part.whole(problem),
            surroundings,
            vertices.size(),
            List.of(() -> reason),
            null,
            ProblemCut.Finder.NONE);
    return new Decomposition(
        reduction, problem, surroundings, vertices, List.of(), List.of(piece), Optional.empty());
  }

  private static final class LargestFirst implements Comparator<Subproblem> {
    @Override
    public int compare(Subproblem a, Subproblem b) {
      int bySize = Integer.compare(b.vertices(), a.vertices());
      return bySize != 0
          ? bySize
          : Integer.compare(a.part().variables()[0], b.part().variables()[0]);
    }
  }
}
