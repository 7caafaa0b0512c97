package org.cifmodsynth.core.internal.conflict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.trace.NoInitialState;
import org.cifmodsynth.core.internal.trace.SupervisedProblem;
import org.cifmodsynth.core.internal.trace.Tracer;

/** Names the requirements behind an empty supervisor or a guard, with a way into the trouble. */
public final class ConflictFinder {
  /** What a conflict adds to the ticks for all traces. */
  private static final int TICKS_PER_TRACE = 16;

  private final ProblemIndex problemIndex;
  private final List<Subproblem> layered;
  private final Tracer open;
  private final Budget budget;

  /**
   * Takes the partial problems of the layered reduction.
   *
   * @param open the tracer of plants and requirements together
   */
  public ConflictFinder(ProblemIndex problemIndex, List<Subproblem> layered, Tracer open) {
    this.problemIndex = problemIndex;
    this.layered = layered;
    this.open = open;
    budget = open.cones().budget();
  }

  /** Gives the independent causes of an empty supervisor; none if a supervisor exists. */
  public Explanation.Conflicts ofEmptiness() {
    if (layered.isEmpty()) {
      return Explanation.Conflicts.NONE;
    }
    EmptinessSearch search = new EmptinessSearch(problemIndex, layered, budget);
    List<ConflictSet> sets = search.conflicts();
    // The runs that lead into the other conflicts need an initial state of the whole model.
    List<NoInitialState> unstarted =
        NoInitialState.all(problemIndex.problem(), layered, open::cones);
    Map<List<Integer>, Trouble> falseAtStart = new HashMap<>();
    unstarted.forEach(
        reason ->
            falseAtStart.putIfAbsent(List.of(reason.clause().requirement()), reason.trouble()));
    ForcedRun forcedRun =
        new ForcedRun(problemIndex, open, new ConflictSearch(problemIndex, layered, budget));
    long ticks = budget.allowance().conflict() + (long) TICKS_PER_TRACE * sets.size();
    long end = budget.used() + Math.min(ticks, budget.left() / 2);
    List<Explanation.Conflict> conflicts = new ArrayList<>();
    for (EqualConflicts.Group group : EqualConflicts.of(problemIndex, sets)) {
      ConflictSet set = group.first();
      budget.announce("tracing the conflicts", conflicts.size(), 0);
      Optional<Explanation.Conflict> traced =
          !unstarted.isEmpty()
              ? Optional.empty()
              : budget.attempt(
                  conflicts.isEmpty() ? budget.left() / 2 : (end - budget.used()) / 2,
                  () -> forcedRun.fromTheStart(set, conflicts.isEmpty()));
      Explanation.Conflict told = traced.orElseGet(() -> forcedRun.untraced(set));
      conflicts.add(
          new Explanation.Conflict(
              told.requirements(),
              falseAtStart.getOrDefault(set.requirements(), told.trouble()),
              group.minimal(),
              group.instances()));
    }
    return new Explanation.Conflicts(List.copyOf(conflicts), sets.isEmpty() || search.complete());
  }

  /**
   * Says what each guard of a supervised problem prevents.
   *
   * @param controlled the tracer of the supervised problem
   * @param warnings where to report a guard that gets no reason
   */
  public List<Explanation.GuardReason> ofGuards(
      SupervisedProblem supervised,
      Tracer controlled,
      List<Synthesis.Guard> guards,
      List<Diagnostic> warnings) {
    return new GuardReasons(problemIndex, layered, supervised, controlled, open, warnings)
        .of(guards);
  }
}
