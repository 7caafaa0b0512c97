package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Requirement;

/**
 * The requirements that are shown to lead to a bad or blocking state, which a picture points at.
 *
 * @param groups those that do so together
 */
public record Culprits(List<List<Requirement>> groups) {
  /** Blames nothing. */
  public static final Culprits NONE = new Culprits(List.of());

  /** Returns those that the reduction found. */
  public static Culprits of(Analysis analysis) {
    return new Culprits(
        analysis.partialProblems().stream()
            .flatMap(problem -> problem.reasons().stream())
            .map(Reason::requirements)
            .toList());
  }

  /** Returns those of conflicts and behind guards. */
  public static Culprits of(Explanation.Conflicts conflicts, List<Explanation.GuardReason> guards) {
    List<List<Requirement>> groups = new ArrayList<>();
    List<Explanation.Conflict> all = new ArrayList<>(conflicts.all());
    guards.forEach(reason -> all.add(reason.conflict()));
    for (Explanation.Conflict conflict : all) {
      // Those of a conflict that was not minimized may be innocent.
      if (conflict.minimal()) {
        groups.add(conflict.requirements());
        conflict.instances().forEach(instance -> groups.add(instance.requirements()));
      }
    }
    return new Culprits(List.copyOf(groups));
  }

  /** Returns each once. */
  public List<Requirement> all() {
    return groups.stream().flatMap(List::stream).distinct().toList();
  }
}
