package org.cifmodsynth.core.internal.range;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.symbolic.ActionEncoding;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.trace.RangeError;

/**
 * The controllable events that have, from one state, an edge that assigns out of range and one that
 * does not. Synthesis takes the first to be disabled, as {@code cifdatasynth} does. No guard on the
 * event can say that, so the edges themselves get one in the controlled system.
 */
public final class OverlappingEdges {
  private final ControlProblem problem;
  private final List<EdgeNarrowing> narrowings = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Looks at the states that an environment allows, which include all that are reached. */
  public OverlappingEdges(ControlProblem problem, Environment environment, Monitor monitor) {
    this.problem = problem;
    for (Action action : problem.actions()) {
      if (action.controllable() && hasChoice(action) && action.mayLeaveRange(problem.variables())) {
        check(action, environment, monitor);
      }
    }
  }

  private static boolean hasChoice(Action action) {
    for (Action.Party party : action.parties()) {
      if (party.hasChoice()) {
        return true;
      }
    }
    return false;
  }

  private void check(Action action, Environment environment, Monitor monitor) {
    Encoding encoding =
        ActionEncoding.encoding(problem, List.of(action), environment, new Work(monitor));
    Bdd bdd = encoding.bdd();
    Step step = ActionEncoding.step(encoding, action);
    int both = bdd.and(step.enabled(bdd), step.rangeError());
    if (both != Bdd.FALSE) {
      both = bdd.and(both, environment.in(encoding).states(action.touches()));
    }
    if (both != Bdd.FALSE) {
      RangeError error = RangeError.of(encoding, action, both);
      narrowings.add(new EdgeNarrowing(problem, action, encoding));
      warnings.add(
          Diagnostic.warning(
              error.position(),
              "on this edge, controllable event '"
                  + action.name()
                  + "' "
                  + error.effect()
                  + " in a state where another edge can be taken; synthesis takes the other one, and the controlled system guards this one. Add that guard here, or a simulator fails on this model"));
    }
  }

  /** Returns one warning for each such event. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the problem's model, with guards that keep the edges of these events in range. */
  public Model narrowed() {
    Model model = problem.model();
    for (EdgeNarrowing narrowing : narrowings) {
      model = narrowing.of(model);
    }
    return model;
  }
}
