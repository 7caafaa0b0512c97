package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.solve.Solution;
import org.cifmodsynth.core.internal.symbolic.ActionEncoding;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.StateSet;

/**
 * Warns of the events that the work done so far shows can never occur. It may miss one in a part
 * that was proved without its exact states, or solved by another engine.
 */
public final class DeadEvents {
  private DeadEvents() {}

  public static List<Diagnostic> warnings(
      Decomposition decomposition, List<Solution> solutions, Monitor monitor) {
    ControlProblem problem = decomposition.problem();
    Environment environment = decomposition.surroundings().environment().copy();
    Set<Name> dead = new HashSet<>();
    for (ProvedPart proved : decomposition.proved()) {
      for (Action action : proved.dead()) {
        dead.add(action.name());
      }
    }
    for (Solution solution : solutions) {
      for (Action action : solution.dead()) {
        dead.add(action.name());
      }
      StateSet reachable = solution.reachable();
      if (reachable != null) {
        environment.put(reachable);
      }
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Action action : problem.actions()) {
      if (action.inert()
          ? !possible(problem, action, environment, monitor)
          : dead.contains(action.name())) {
        warnings.add(
            Diagnostic.warning(
                action.position(),
                "event '" + action.name() + "' can never occur in the controlled system"));
      }
    }
    return warnings;
  }

  private static boolean possible(
      ControlProblem problem, Action action, Environment environment, Monitor monitor) {
    Encoding encoding =
        ActionEncoding.encoding(problem, List.of(action), environment, new Work(monitor));
    return encoding
        .bdd()
        .meets(
            ActionEncoding.step(encoding, action).transitions(),
            environment.in(encoding).states(action.reads()));
  }
}
