package org.cifmodsynth.core.internal.symbolic;

import java.util.List;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;

/** Asks about single actions, with no regard to the part that owns them. */
public final class ActionEncoding {
  private ActionEncoding() {}

  /** Returns an encoding of just the variables that some actions touch. */
  public static Encoding encoding(
      ControlProblem problem, List<Action> actions, Environment environment, Work work) {
    Part nothing = new Part(problem, new int[0], actions, List.of(), List.of());
    return new Encoding(problem, VariableOrder.of(nothing, actions, environment), work);
  }

  /** Encodes an action as if there were no state invariants. */
  public static Step step(Encoding encoding, Action action) {
    return Step.of(encoding, action, List.of(), List.of());
  }
}
