package org.cifmodsynth.core.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.lint.Lint;
import org.cifmodsynth.core.internal.nearby.NearbySearch;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.RenumberedPart;
import org.cifmodsynth.core.internal.range.RangeWarnings;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.layered.LayeredReduction;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.trace.FaultyPart;
import org.cifmodsynth.core.internal.trace.NoInitialState;
import org.cifmodsynth.core.internal.trace.Reachability;
import org.cifmodsynth.core.internal.trace.Run;
import org.cifmodsynth.core.internal.trace.RunTarget;
import org.cifmodsynth.core.internal.trace.Tracer;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/** Decides whether a model is controllable and nonblocking as it stands. */
public final class Verifier {
  private final ReductionResult reduced;
  private final WorkLimits limits;
  private final ControlProblem problem;
  private final Budget budget;
  private final List<Suspect> bad = new ArrayList<>();
  private final List<Suspect> blocking = new ArrayList<>();
  private @Nullable Tracer tracer;

  /**
   * A part that is known to fail.
   *
   * @param states its bad or its blocking states
   * @param complete whether they are all such states of its partial problem
   */
  private record Suspect(FaultyPart fault, int states, boolean complete) {}

  private Verifier(ReductionResult reduced, WorkLimits limits, ExplanationLimits allowance) {
    this.reduced = reduced;
    this.limits = limits;
    problem = reduced.problem();
    budget = new Budget(limits, allowance);
  }

  /** Verifies a reduced model, whose supervisors count as requirements. */
  public static Verification verify(ReductionResult reduced, WorkLimits limits) {
    return verify(reduced, limits, ExplanationLimits.DEFAULT);
  }

  public static Verification verify(
      ReductionResult reduced, WorkLimits limits, ExplanationLimits allowance) {

    return new Verifier(reduced, limits, allowance).run();
  }

  private Tracer tracer() {
    if (tracer == null) {
      tracer = new Tracer(new Cones(problem, budget));
    }
    return tracer;
  }

  private Verification run() {
    List<Subproblem> subproblems = reduced.decomposition().pieces();
    List<Diagnostic> warnings = new ArrayList<>(problem.warnings());
    warnings.addAll(Lint.ofReduction(reduced, limits));
    List<NoInitialState> unstarted =
        NoInitialState.all(problem, subproblems, () -> tracer().cones());
    if (!unstarted.isEmpty()) {
      return new Verification(
          true, false, List.of(unstarted.get(0).trouble()), List.copyOf(warnings));
    }
    for (int i = 0; i < subproblems.size(); i++) {
      budget.announce("verifying", i, subproblems.size());
      decide(subproblems.get(i));
    }
    List<Trouble> counterexamples = new ArrayList<>();
    counterexample(bad, true).ifPresent(counterexamples::add);
    counterexample(blocking, false).ifPresent(counterexamples::add);
    warnings.addAll(RangeWarnings.of(problem, () -> tracer().reachability(), budget));
    return new Verification(
        bad.isEmpty(), blocking.isEmpty(), List.copyOf(counterexamples), List.copyOf(warnings));
  }

  /**
   * Explores a partial problem as a whole. Where a block low in it is at fault, the rest need not
   * be.
   */
  private void decide(Subproblem subproblem) {
    if (reduced.reduction() == Reduction.LAYERED
        && subproblem.reasons().stream().anyMatch(reason -> reason.cause() == Reason.Cause.BUDGET)
        && findBlockingNearby(subproblem.part())) {
      findBadBlocks(subproblem.part());
      return;
    }
    boolean layered =
        reduced.reduction() == Reduction.LAYERED
            && tracer().cones().holding(subproblem.part().variables()).length > 1
            && subproblem.reasons().stream()
                .anyMatch(
                    reason ->
                        reason.cause() == Reason.Cause.BAD_STATE
                            || reason.cause() == Reason.Cause.BLOCKING);
    Optional<FaultyPart> whole =
        budget.attempt(
            layered ? budget.allowance().block() : Long.MAX_VALUE, () -> explore(subproblem));
    if (whole.isPresent()) {
      suspect(bad, whole.get(), whole.get().bad(), true);
      suspect(blocking, whole.get(), whole.get().blocking(), true);
    } else {
      findBadBlocks(subproblem.part());
      if (!findBlockingBlocks(subproblem.part())) {
        findBlockingClasses(subproblem.part());
      }
    }
  }

  private FaultyPart explore(Subproblem subproblem) {
    FaultyPart fault = new FaultyPart(subproblem.behaviour(budget), variable -> variable, budget);
    fault.nonblocking();
    return fault;
  }

  private static void suspect(
      List<Suspect> suspects, FaultyPart fault, int states, boolean complete) {
    if (states != Bdd.FALSE) {
      suspects.add(new Suspect(fault, states, complete));
    }
  }

  private void findBadBlocks(Part part) {
    Reachability reachability = tracer().reachability();
    for (Action action : part.activeActions()) {
      if (!action.controllable()
          && tracer().cones().predicatesAround(action.owner(), action.touches()).step(action).bad()
              != Bdd.FALSE
          && reachability.allows(action, symbolic -> symbolic.step(action).bad())) {
        Behaviour block =
            reachability.behaviour(tracer().cones().holding(action.owner()), action.touches());
        suspect(
            bad,
            new FaultyPart(block, variable -> variable, budget),
            block.part().step(action).bad(),
            true);
      }
    }
  }

  /** A state that blocks in a window does so in the whole model, if a run gets there. */
  private boolean findBlockingNearby(Part part) {
    NearbySearch nearby = new NearbySearch(new ProblemIndex(problem), part.variables(), budget);
    long end = budget.used() + budget.allowance().test() / 2;
    while (nearby.hasNext() && budget.used() < end) {
      Optional<NearbySearch.Proof> proof = nearby.next(any -> true, any -> true);
      if (proof.isPresent()) {
        FaultyPart fault = proof.get().losing().get(0).fault();
        RunTarget target = fault.target(RunTarget.Sets.anyWayTo(fault.blocking()));
        boolean reached =
            fault.blocking() != Bdd.FALSE
                && budget
                    .attempt(
                        budget.allowance().search(),
                        () -> tracer().extend(tracer().cones().newRun(), target).run().isPresent())
                    .orElse(false);
        suspect(blocking, fault, reached ? fault.blocking() : Bdd.FALSE, false);
        return reached;
      }
    }
    return false;
  }

  /** A block that blocks in its cone does so in the whole model. */
  private boolean findBlockingBlocks(Part part) {
    Reachability reachability = tracer().reachability();
    int known = blocking.size();
    for (int block : tracer().cones().holding(part.variables())) {
      if (blocking.size() == known && reachability.exact(block)) {
        FaultyPart fault =
            new FaultyPart(
                reachability.behaviour(new int[] {block}, new int[0]),
                variable -> variable,
                budget);
        suspect(blocking, fault, fault.blocking(), false);
      }
    }
    return blocking.size() > known;
  }

  /** With every event controllable no state is bad, so the reduction leaves only what may block. */
  private void findBlockingClasses(Part part) {
    Cones cones = tracer().cones();
    Ints read = new Ints();
    read.addAll(part.variables());
    part.goals().forEach(goal -> read.addAll(goal.support()));
    Part cone = cones.blocks().units().part(cones.below(read.toSet()));
    List<Action> actions = new ArrayList<>();
    Ints variables = new Ints();
    variables.addAll(cone.variables());
    for (Action old : cone.activeActions()) {
      actions.add(old.madeControllable());
      variables.addAll(ProblemIndex.variables(old));
    }
    for (int variable : variables.toSet()) {
      int automaton = problem.variables().get(variable).automaton();
      variables.add(automaton < 0 ? variable : automaton);
    }
    int[] numbers = variables.toSet();
    RenumberedPart slice =
        new RenumberedPart(new Part(problem, numbers, actions, cone.predicates(), part.goals()));
    for (Subproblem subproblem : LayeredReduction.reduce(slice.problem(), limits).pieces()) {
      FaultyPart fault =
          new FaultyPart(subproblem.behaviour(budget), variable -> numbers[variable], budget);
      suspect(blocking, fault, fault.blocking(), true);
    }
  }

  /** Returns the nearest trouble of all suspects, or of as many as the budget allows. */
  private Optional<Trouble> counterexample(List<Suspect> suspects, boolean badState) {
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    long end = budget.used() + budget.allowance().stage();
    FaultyPart nearest = suspects.get(0).fault();
    Run best = null;
    boolean shortest = true;
    for (int i = 0; i < suspects.size() && (best == null || best.length() > 0); i++) {
      budget.announce("finding a counterexample", i, suspects.size());
      if (i > 0 && budget.used() > end) {
        shortest = false;
        break;
      }
      Suspect suspect = suspects.get(i);
      RunTarget target = suspect.fault().target(RunTarget.Sets.anyWayTo(suspect.states()));
      Run run = tracer().extend(tracer().cones().newRun(), target).run().orElse(null);
      shortest &= run != null && run.shortest() && suspect.complete();
      if (run != null && (best == null || run.length() < best.length())) {
        best = run;
        nearest = suspect.fault();
      }
    }
    if (best == null) {
      return Optional.of(nearest.wording(true).withoutTrace(badState));
    }
    if (!shortest) {
      best.mayBeLonger();
    }
    return Optional.of(nearest.wording(true).at(best, badState, "", new int[0]));
  }
}
