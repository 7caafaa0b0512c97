package org.cifmodsynth.core.internal.lint;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.nearby.NearbyEventCause;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;

/** Names the requirements for whose sake the controlled system lacks an event. */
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
    Optional<NearbyEventCause> refusal =
        spare <= 0
            ? Optional.empty()
            : budget
                .attempt(TICKS, () -> NearbyEventCause.of(problemIndex, action, budget))
                .orElse(Optional.empty());
    spare -= refusal.isEmpty() ? budget.used() - before : 0;
    return refusal
        .filter(found -> found.trouble().isPresent() || !found.requirements().isEmpty())
        .map(found -> word(action, found));
  }

  private Mistake word(Action action, NearbyEventCause refusal) {
    List<Requirement> requirements =
        refusal.requirements().stream().map(problemIndex.problem().requirements()::get).toList();
    if (refusal.trouble().isEmpty()) {
      return neverPossible(action, refusal.requirements(), requirements);
    }
    Trouble trouble = refusal.trouble().get();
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

  /** Is told at a requirement on the event itself, if one has a part in it. */
  private static Mistake neverPossible(
      Action action, List<Integer> numbers, List<Requirement> requirements) {
    int own =
        action.requirements().stream()
            .mapToInt(clause -> numbers.indexOf(clause.requirement()))
            .max()
            .orElse(-1);
    Position position = requirements.get(Math.max(own, 0)).position();
    boolean several = requirements.size() > 1;
    return new Mistake(
        Mistake.Kind.EVENT,
        position,
        action.name(),
        DeadEventWording.never(action)
            + ", because "
            + (several
                ? "these " + requirements.size() + " requirements together leave"
                : "this requirement leaves")
            + " no safe state where it is allowed",
        several ? "change or remove one of them" : "change or remove it",
        requirements.stream()
            .filter(one -> !one.position().equals(position))
            .map(DeadEventWording::note)
            .toList());
  }
}
