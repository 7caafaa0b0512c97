package org.cifmodsynth.core.internal.lint;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.nearby.Refusal;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;

/** Names the requirements for whose sake a supervisor never allows an event. */
final class ForbiddenEvents {
  /** The ticks for one event, and for those together that get no reason. */
  private static final int TICKS = 60;

  private final ProblemIndex problemIndex;
  private final Budget budget;
  private long spare = TICKS;

  ForbiddenEvents(ControlProblem problem, Budget budget) {
    problemIndex = new ProblemIndex(problem);
    this.budget = budget;
  }

  /** Gives nothing where the cause is not nearby. The command {@code explain} looks further. */
  Optional<Mistake> of(Action action) {
    long before = budget.used();
    Optional<Refusal> refusal =
        spare <= 0
            ? Optional.empty()
            : budget
                .attempt(TICKS, () -> Refusal.of(problemIndex, action, budget))
                .orElse(Optional.empty());
    spare -= refusal.isEmpty() ? budget.used() - before : 0;
    return refusal.map(found -> word(action, found));
  }

  private Mistake word(Action action, Refusal refusal) {
    List<Requirement> requirements =
        refusal.requirements().stream().map(problemIndex.problem().requirements()::get).toList();
    Trouble trouble = refusal.trouble();
    Position position =
        requirements.isEmpty()
                || requirements.stream().anyMatch(one -> one.position().equals(trouble.position()))
            ? trouble.position()
            : requirements.get(requirements.size() - 1).position();
    String advice =
        requirements.isEmpty()
            ? "give the plant a way back, or mark where it ends"
            : "change or remove "
                + (requirements.size() == 1 ? "this requirement" : "one of these requirements");
    return new Mistake(
        Mistake.Kind.EVENT,
        position,
        action.name(),
        DeadEventWording.never(action)
            + ", because the supervisor must always forbid it: after it, "
            + trouble.message(),
        trouble.cause() == Trouble.Cause.BLOCKING ? advice : "",
        requirements.stream()
            .filter(one -> !one.position().equals(position))
            .map(DeadEventWording::note)
            .toList());
  }
}
