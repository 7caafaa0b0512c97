package org.cifmodsynth.core.internal.conflict;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.trace.NoInitialState;
import org.cifmodsynth.core.internal.trace.Tracer;
import org.cifmodsynth.core.internal.util.Ints;

/** Says why no supervisor exists. */
public final class EmptinessReason {
  private EmptinessReason() {}

  /** Takes the layered reduction's partial problems; gives nothing if a supervisor exists. */
  public static Optional<Explanation.Conflict> of(
      ControlProblem problem, List<Subproblem> subproblems, Budget budget) {
    if (subproblems.isEmpty()) {
      return Optional.empty();
    }
    budget.announce("finding the conflict", 0, 0);
    ProblemIndex problemIndex = new ProblemIndex(problem);
    Ints seeds = new Ints();
    seeds.add(0);
    for (Subproblem subproblem : subproblems) {

      seeds.addAll(subproblem.part().variables());
    }
    ConflictSearch conflicts = new ConflictSearch(problemIndex, subproblems, budget);
    ConflictSearch.Question question =
        new ConflictSearch.Question(seeds.toSet(), RelaxedSynthesis.Solved::empty);
    ConflictSearch.Found found =
        conflicts.find(question, budget.allowance().conflict()).orElse(null);
    if (found == null) {
      return Optional.empty();
    }
    Cones cones = new Cones(problem, budget);
    ForcedRun forcedRun = new ForcedRun(problemIndex, new Tracer(cones), conflicts);
    Optional<Trouble> unstarted =
        found.losing().stream()
            .map(subproblem -> subproblem.fault().behaviour().part())
            .filter(part -> part.initial() == Bdd.FALSE)
            .findFirst()
            .map(NoInitialState::of)
            .or(() -> NoInitialState.of(cones, subproblems));
    return Optional.of(
        unstarted.isPresent()
            ? forcedRun.conflict(found, unstarted.get())
            : forcedRun.of(cones.newRun(), question, found));
  }
}
