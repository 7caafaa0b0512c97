package org.cifmodsynth.core.internal.conflict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.OpenQuestions;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.trace.RangeError;
import org.cifmodsynth.core.internal.trace.Run;
import org.cifmodsynth.core.internal.trace.RunTarget;
import org.cifmodsynth.core.internal.trace.SupervisedProblem;
import org.cifmodsynth.core.internal.trace.Tracer;
import org.cifmodsynth.core.internal.util.Ints;

/** Says what each added guard and initial predicate prevents. */
final class GuardReasons {
  private static final int GUARDS_PER_STAGE = 250;
  private static final int SHARES = 4;

  private final ProblemIndex problemIndex;
  private final SupervisedProblem supervised;
  private final Tracer controlled;
  private final Cones open;
  private final Budget budget;
  private final ConflictSearch conflicts;
  private final ForcedRun forcedRun;
  private final List<Diagnostic> warnings;

  /**
   * The ticks left for making conflicts minimal. One guard gets a part, so that the last still has
   * a trace.
   */
  private long forConflicts;

  private int unexplained;

  /**
   * Takes the tracers with and without the guards, and where to report a guard that gets no reason.
   */
  GuardReasons(
      ProblemIndex problemIndex,
      List<Subproblem> layered,
      SupervisedProblem supervised,
      Tracer controlled,
      Tracer open,
      List<Diagnostic> warnings) {
    this.problemIndex = problemIndex;
    this.supervised = supervised;
    this.controlled = controlled;
    this.open = open.cones();
    this.warnings = warnings;
    budget = controlled.cones().budget();

    conflicts = new ConflictSearch(problemIndex, layered, budget);
    forcedRun = new ForcedRun(problemIndex, open, conflicts);
  }

  List<Explanation.GuardReason> of(List<Synthesis.Guard> guards) {
    List<Explanation.GuardReason> reasons = new ArrayList<>();
    List<String> costly = new ArrayList<>();
    // Even a guard of a tiny part takes some ticks, so the budget grows with their number.
    long ticks =
        budget.allowance().stage() + budget.allowance().stage() * guards.size() / GUARDS_PER_STAGE;
    ticks = Math.min(ticks, budget.left() / 4 * 3);
    forConflicts = ticks / 2;
    long end = budget.used() + ticks;
    for (int i = 0; i < guards.size(); i++) {
      budget.announce("explaining guards", i, guards.size());
      unexplained = guards.size() - i;
      Synthesis.Guard guard = guards.get(i);
      Clause condition = supervised.condition(guard);
      String name =
          guard
              .event()
              .map(event -> "the guard on '" + event + "'")
              .orElse("the initial predicate of '" + guard.supervisor() + "'");
      Optional<Boolean> done =
          budget.attempt(
              end - budget.used(),
              () -> {
                Tracer.Result refusal = refusal(guard, condition);
                Optional<Explanation.Conflict> conflict =
                    refusal.run().flatMap(run -> conflict(guard, condition, run));
                if (conflict.isPresent()) {
                  reasons.add(new Explanation.GuardReason(guard, conflict.get()));
                } else if (!refusal.gaveUp()) {
                  warnings.add(
                      Diagnostic.warning(
                          Position.NONE, name + " prevents nothing in a reachable state"));
                }
                return !refusal.gaveUp();
              });
      if (!done.orElse(false)) {
        costly.add(name);
      }
    }
    OpenQuestions.warning("what is prevented by", costly).ifPresent(warnings::add);
    return List.copyOf(reasons);
  }

  /**
   * Finds a run of the controlled system to where a guard refuses its event, or an initial state
   * that a predicate removes.
   */
  private Tracer.Result refusal(Synthesis.Guard guard, Clause condition) {
    Run run = controlled.cones().newRun();
    if (guard.event().isEmpty()) {
      int[] variables =
          controlled
              .cones()
              .blocks()
              .vertices()
              .variables()
              .members(
                  controlled.cones().blocks().vertices().variables().groupsOf(condition.support()));
      SymbolicPart part = open.predicatesOf(variables, new int[0]);
      int removed = part.bdd().minus(part.initial(), part.encoding().where(condition.term()));
      run.start(variables, part.encoding().pick(removed, variables));
      return new Tracer.Result(removed == Bdd.FALSE ? Optional.empty() : Optional.of(run), false);
    }
    Name event = guard.event().get();
    if (!supervised.has(event)) {
      return new Tracer.Result(Optional.empty(), false);
    }
    Action action = supervised.unguarded(event);
    return controlled.extend(
        run,
        new RunTarget(
            Ints.union(supervised.guarded(event).touches(), new int[] {action.owner()}),
            part -> {
              Step step = part.step(action);
              Bdd bdd = part.bdd();
              return RunTarget.Sets.anyWayTo(
                  bdd.minus(
                      bdd.or(step.enabled(bdd), step.rangeError()),
                      part.encoding().where(condition.term())));
            }));
  }

  private Optional<Explanation.Conflict> conflict(
      Synthesis.Guard guard, Clause condition, Run run) {
    if (guard.event().isEmpty()) {
      return losing(run, conflicts.connectedTo(condition.support()), false);
    }
    Action action = supervised.unguarded(guard.event().get());
    SymbolicPart part = open.predicatesAround(action.owner(), action.touches());
    Encoding encoding = part.encoding();
    Step step = part.step(action);
    int state = run.state(encoding, encoding.variables());
    int next =
        part.relations().image(state, part.relations().of(step.transitions(), step.written()));
    if (next == Bdd.FALSE) {
      return Optional.of(outOfRange(run, action, RangeError.of(encoding, action, state)));
    }
    run.take(action, action.writes(), encoding.pick(next, action.writes()));
    run.refuseLast();
    // The state before was winning, so only a part that the event has changed can be losing.
    return losing(run, action.writes(), guard.condition().equals(Expr.FALSE));
  }

  private Optional<Explanation.Conflict> losing(Run run, int[] seeds, boolean advise) {
    ConflictSearch.Question question =
        new ConflictSearch.Question(seeds, subproblem -> subproblem.loses(run));
    long before = budget.used();
    Optional<ConflictSet> found =
        conflicts.find(
            question,
            Math.min(budget.allowance().conflict(), forConflicts / Math.min(SHARES, unexplained)));
    forConflicts -= budget.used() - before;
    return found.map(conflict -> forcedRun.of(run, question, conflict, advise));
  }

  private Explanation.Conflict outOfRange(Run run, Action action, RangeError error) {
    int owner = problemIndex.owner(error.variable());
    return new Explanation.Conflict(
        owner < 0 ? List.of() : List.of(problemIndex.problem().requirements().get(owner)),
        new Trouble(
            Trouble.Cause.BAD_STATE,
            error.position(),
            "controllable event '" + action.name() + "' can occur next, and " + error.effect(),
            Optional.of(run.trace(new int[] {error.variable()}))),
        true);
  }
}
