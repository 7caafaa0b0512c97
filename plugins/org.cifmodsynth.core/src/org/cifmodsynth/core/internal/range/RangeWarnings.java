package org.cifmodsynth.core.internal.range;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.symbolic.ActionEncoding;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.trace.NoInitialState;
import org.cifmodsynth.core.internal.trace.RangeError;
import org.cifmodsynth.core.internal.trace.Reachability;
import org.cifmodsynth.core.internal.trace.SupervisedProblem;

/**
 * Warns of assignments out of range that synthesis and verification take to be disabled, and that a
 * simulator fails on. They are those of controllable events, and those of uncontrollable events
 * whose target a state invariant of the plant rules out.
 */
public final class RangeWarnings {
  private final Supplier<Reachability> reachability;
  private final Budget budget;
  private final long end;

  private RangeWarnings(Supplier<Reachability> reachability, Budget budget) {
    this.reachability = reachability;
    this.budget = budget;
    end = budget.used() + budget.allowance().conflict();
  }

  /** Warns of both kinds. Asks for the reachability only if some event is in doubt. */
  public static List<Diagnostic> of(
      ControlProblem problem, Supplier<Reachability> reachability, Budget budget) {
    return new RangeWarnings(reachability, budget).of(inDoubt(problem, budget.uncounted()));
  }

  /** Warns of the uncontrollable events, which no guard can help, under some guards. */
  public static List<Diagnostic> ofUncontrollable(
      ReductionResult reduced,
      List<Synthesis.Guard> guards,
      List<Algebraic> helpers,
      WorkLimits limits) {
    List<Action> actions = inDoubt(reduced.problem(), false, limits.monitor());
    if (actions.isEmpty()) {
      return List.of();
    }
    Budget budget = new Budget(limits, ExplanationLimits.DEFAULT);
    Cones cones = new SupervisedProblem(reduced.problem(), guards, helpers).cones(budget);
    if (!NoInitialState.all(reduced.problem(), reduced.decomposition().pieces(), () -> cones)
        .isEmpty()) {
      return List.of();
    }
    Reachability reachability = new Reachability(cones);
    return new RangeWarnings(() -> reachability, budget).of(actions);
  }

  /** Returns the events that would get a warning if every state were reached, and maybe more. */
  public static List<Action> inDoubt(ControlProblem problem, Monitor monitor) {
    return inDoubt(problem, true, monitor);
  }

  private static List<Action> inDoubt(
      ControlProblem problem, boolean controllable, Monitor monitor) {
    Environment anything = new Environment(problem);
    BitSet bound = new BitSet();
    for (ControlProblem.Predicate predicate : problem.predicates()) {
      if (predicate.role() == ControlProblem.Role.PLANT_INVARIANT) {
        for (int variable : predicate.clause().support()) {
          bound.set(variable);
        }
      }
    }
    List<Action> actions = new ArrayList<>();
    for (Action action : problem.actions()) {
      if ((action.controllable() ? controllable : writesAny(action, bound))
          && action.mayLeaveRange(problem.variables())
          && canFail(problem, writersOnly(action), anything, monitor)
          && canFail(problem, action.madeControllable(), anything, monitor)) {
        actions.add(action);
      }
    }
    return actions;
  }

  /** Most edges guard their own assignments, and the guards of a supervisor can be costly. */
  private static Action writersOnly(Action action) {
    List<Action.Party> writers = new ArrayList<>(action.parties());
    writers.removeIf(party -> party.writes().length == 0);
    return Action.of(
            Objects.requireNonNull(action.event()), writers, List.of(), List.of(), action.owner())
        .madeControllable();
  }

  private static boolean canFail(
      ControlProblem problem, Action action, Environment anything, Monitor monitor) {
    Encoding encoding =
        ActionEncoding.encoding(problem, List.of(action), anything, new Work(monitor));
    return encoding
        .bdd()
        .meets(
            ActionEncoding.step(encoding, action).rangeError(), encoding.range(action.touches()));
  }

  private static boolean writesAny(Action action, BitSet variables) {
    for (int variable : action.writes()) {
      if (variables.get(variable)) {
        return true;
      }
    }
    return false;
  }

  private List<Diagnostic> of(List<Action> actions) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Action action : actions) {
      of(action).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Returns the states from which an action assigns out of range, and that are not bad for it. */
  private static int overlooked(SymbolicPart part, Action action) {
    int failing = part.step(action.madeControllable()).rangeError();
    return action.controllable() ? failing : part.bdd().minus(failing, part.step(action).bad());
  }

  private Optional<Diagnostic> of(Action action) {
    SymbolicPart part =
        reachability.get().cones().predicatesAround(action.owner(), action.touches());
    int failing = part.bdd().and(overlooked(part, action), part.encoding().range(action.touches()));
    if (failing == Bdd.FALSE) {
      return Optional.empty();
    }
    Optional<Boolean> reachable =
        budget.attempt(
            end - budget.used(),
            () -> reachability.get().allows(action, in -> overlooked(in, action)));
    if (!reachable.orElse(true)) {
      return Optional.empty();
    }
    RangeError error = RangeError.of(part.encoding(), action, failing);
    String what =
        "event '"
            + action.name()
            + "' "
            + error.effect()
            + (reachable.isPresent()
                ? " from a reachable state"
                : " from a state that may be reachable");
    return Optional.of(
        Diagnostic.warning(
            error.position(),
            action.controllable()
                ? "controllable "
                    + what
                    + "; it counts as disabled there, but a simulator or a PLC fails on it"
                : "uncontrollable "
                    + what
                    + "; a plant invariant makes it count as impossible there, but a simulator or a PLC fails on it. Guard this edge"));
  }
}
