package org.cifmodsynth.core.internal.reduce.layered;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.ActionEncoding;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.Step;

/** Tells what can go wrong with single actions of a part. It errs on the side of a hazard. */
final class ActionHazards {
  private final ControlProblem problem;
  private final Environment environment;
  private final Monitor monitor;

  /** The variables that state requirements read. */
  private final BitSet constrained = new BitSet();

  ActionHazards(Part part, Environment environment, Monitor monitor) {
    this.problem = part.problem();
    this.environment = environment;
    this.monitor = monitor;
    for (ControlProblem.Predicate predicate : part.predicates()) {
      if (predicate.role() == ControlProblem.Role.REQUIREMENT_INVARIANT) {
        Arrays.stream(predicate.clause().support()).forEach(constrained::set);
      }
    }
  }

  /** Tells whether one of some actions is controllable and may assign a value out of range. */
  boolean needRangeGuard(List<Action> actions) {
    return actions.stream()
        .anyMatch(
            action ->
                action.controllable()
                    && action.mayLeaveRange(problem.variables())
                    && possible(action, Step::rangeError));
  }

  /** Tells whether an uncontrollable action makes no reachable state bad. */
  boolean neverBad(Action action) {
    return Arrays.stream(action.writes()).noneMatch(constrained::get)
        && ((action.requirements().isEmpty() && !action.mayLeaveRange(problem.variables()))
            || !possible(action, Step::bad));
  }

  /** Tells whether some states of an action's step may be reachable. */
  private boolean possible(Action action, ToIntFunction<Step> states) {
    Encoding encoding =
        ActionEncoding.encoding(problem, List.of(action), environment, new Work(monitor));
    return encoding
        .bdd()
        .meets(
            states.applyAsInt(ActionEncoding.step(encoding, action)),
            environment.in(encoding).states(action.touches()));
  }
}
