package org.cifmodsynth.core.internal.reduce.goal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.StateWording;

/** Says why a goal sends a part to synthesis. The words are found only when someone asks. */
final class GoalReasons {
  private GoalReasons() {}

  /** Names a reachable state from which a goal of a part cannot be reached. */
  static Supplier<Reason> missed(Behaviour behaviour, int index) {
    Part part = behaviour.part().part();
    ControlProblem problem = part.problem();
    Clause goal = part.goals().get(index);
    int reaching = behaviour.reachingGoal(index);
    if (reaching == Bdd.FALSE) {
      return impossible(problem, goal);
    }
    int stuck = behaviour.trap(behaviour.part().bdd().minus(behaviour.reachable(), reaching));
    int[] shown = Arrays.stream(goal.support()).filter(part::has).toArray();
    int[] values = behaviour.part().encoding().pick(stuck, shown);
    return () -> {
      String where = StateWording.describe(problem, shown, values);
      return lost(
          problem,
          goal,
          quote(problem, goal)
              + " can no longer be met from a reachable state"
              + (where.isEmpty() ? "" : " with " + where));
    };
  }

  static Supplier<Reason> impossible(ControlProblem problem, Clause goal) {
    return () -> lost(problem, goal, "no reachable state meets " + quote(problem, goal));
  }

  static Supplier<Reason> undecided(ControlProblem problem, Clause goal) {
    return () ->
        reason(
            Reason.Cause.BUDGET,
            goal,
            quote(problem, goal) + " was too costly to decide without synthesis");
  }

  static Supplier<Reason> ties(ControlProblem problem, Clause goal) {
    return () ->
        reason(
            Reason.Cause.CORRECTION,
            goal,
            quote(problem, goal)
                + " can be met in more than one part, so these need one supervisor together");
  }

  private static Reason lost(ControlProblem problem, Clause goal, String message) {
    Requirement blamed = problem.requirements().get(goal.requirement());
    return new Reason(Reason.Cause.BLOCKING, goal.position(), message, List.of(), List.of(blamed));
  }

  private static Reason reason(Reason.Cause cause, Clause goal, String message) {
    return new Reason(cause, goal.position(), message, List.of());
  }

  private static String quote(ControlProblem problem, Clause goal) {
    return "'" + problem.requirements().get(goal.requirement()).text() + "'";
  }
}
