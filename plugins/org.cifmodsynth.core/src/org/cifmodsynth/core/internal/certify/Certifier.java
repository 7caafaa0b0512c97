package org.cifmodsynth.core.internal.certify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.guards.GuardSource;
import org.cifmodsynth.core.internal.lint.Lint;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.range.RangeWarnings;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.reduce.layered.LayeredReduction;
import org.cifmodsynth.core.internal.solve.BuiltinSolver;
import org.cifmodsynth.core.internal.solve.Solution;
import org.cifmodsynth.core.internal.solve.Solver;

/**
 * Shows that a system with wide guards is controllable and nonblocking, without exploring it.
 *
 * <p>A guard that reads much of the state ties its event to all levels, and exploring then takes
 * far longer than synthesis did. So the engine finds the winning states of the model without these
 * guards. If the guards allow just the transitions that stay in those states, the system is the
 * maximally permissive supervisor. Other guards can be right too, so this never says no.
 */
public final class Certifier {
  /** The ticks for which exploring should be tried first, as it can also say no. */
  public static final long PATIENCE = 3_000_000 / Work.STEPS_PER_TICK;

  /** A supervisor written by hand may tame a model that is too hard to synthesize for. */
  private static final long LIMIT = 1_000_000_000 / Work.STEPS_PER_TICK;

  /** The tests of one guard, or the helpers, from which a supervisor counts as wide. */
  private static final int WIDE = 16;

  private final WideSupervisors given;

  private Certifier(WideSupervisors given) {
    this.given = given;
  }

  /** Gives nothing if the model has no wide guards. */
  public static Optional<Certifier> of(Model model) {
    return of(model, WIDE);
  }

  static Optional<Certifier> of(Model model, int wide) {
    return WideSupervisors.of(model, wide).map(Certifier::new);
  }

  /** Gives a verification that found nothing wrong, or nothing if this way does not show that. */
  public Optional<Verification> certify(Budget budget) {
    budget.announce("checking the supervisor's guards", 0, 0);
    try {
      return budget.attempt(LIMIT, () -> certify(budget.limits())).orElse(Optional.empty());
    } catch (OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  private Optional<Verification> certify(WorkLimits limits) {
    ControlProblem problem = Lowering.lower(given.rest(), limits.monitor());
    for (Action action : RangeWarnings.inDoubt(problem, limits.monitor())) {
      if (!given.guards().containsKey(action.name())) {
        return Optional.empty();
      }
    }
    Decomposition decomposition = LayeredReduction.beforeSynthesis(problem, limits);
    GuardSource audit = (behaviour, states) -> GuardAudit.of(given, behaviour, states);
    Optional<List<Solution>> solved =
        Solver.solve(
            decomposition.pieces(),
            (piece, monitor) -> BuiltinSolver.solve(piece, audit, limits.threads(), monitor),
            limits);
    if (solved.isEmpty() || !allPassed(solved.get())) {
      return Optional.empty();
    }
    List<Diagnostic> warnings = new ArrayList<>(problem.warnings());
    warnings.addAll(
        Lint.ofReduction(new ReductionResult(problem, decomposition, Optional.empty()), limits));
    return Optional.of(new Verification(true, true, List.of(), List.copyOf(warnings)));
  }

  /** Tells whether each guard and initial conjunct was audited, and no audit failed. */
  private boolean allPassed(List<Solution> solutions) {
    Set<Name> events = new HashSet<>();
    Set<Expr> initials = new HashSet<>();
    for (Solution solution : solutions) {
      events.addAll(solution.supervisor().guards().keySet());
      initials.addAll(WideSupervisors.conjuncts(solution.supervisor().initial()));
    }
    return !initials.contains(Expr.FALSE)
        && initials.containsAll(given.initials())
        && events.containsAll(given.guards().keySet());
  }
}
