package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.trace.MissingLocation;
import org.cifmodsynth.core.internal.trace.NoInitialState;

/** Finds what leaves a model no state to start in, or none to come to rest in. */
final class StartAndMarking {
  private StartAndMarking() {}

  static List<Mistake> of(ControlProblem problem, List<Subproblem> subproblems, Budget budget) {
    List<Mistake> mistakes = new ArrayList<>();

    // The instances of a definition share their locations' places, and so one warning.
    Set<Position> told = new HashSet<>();
    List<NoInitialState> reasons =
        budget
            .attempt(
                budget.allowance().block() + problem.variables().size(),
                () -> NoInitialState.all(problem, subproblems, () -> new Cones(problem, budget)))
            .orElse(List.of());
    for (NoInitialState reason : reasons) {
      Name subject = subject(reason.clause().origin());
      mistakes.add(of(Mistake.Kind.START, subject, reason.trouble()));
    }
    for (Automaton automaton : problem.model().automata()) {
      if (MissingLocation.noneMarked(automaton)
          && told.add(automaton.locations().get(0).position())) {
        mistakes.add(
            of(
                Mistake.Kind.MARKING,
                Name.ROOT,
                MissingLocation.marked(problem.model(), automaton)));
      }
    }
    return mistakes;
  }

  private static Name subject(Object origin) {
    if (origin instanceof Invariant invariant) {
      return invariant.scope();
    }
    return origin instanceof Condition condition ? condition.scope() : Name.ROOT;
  }

  private static Mistake of(Mistake.Kind kind, Name subject, Trouble trouble) {
    return new Mistake(kind, trouble.position(), subject, trouble.message(), "");
  }
}
