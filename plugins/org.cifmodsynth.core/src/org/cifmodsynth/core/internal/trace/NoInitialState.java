package org.cifmodsynth.core.internal.trace;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Partition;

/** Says why a control problem has no state to start in. */
public final class NoInitialState {
  private NoInitialState() {}

  /** Says why there is no initial state, if there is none. What a reduction has proved has one. */
  public static Optional<Trouble> of(Cones cones, List<Subproblem> subproblems) {
    Partition vertices = cones.blocks().vertices().variables();
    for (Subproblem subproblem : subproblems) {
      for (int vertex : vertices.groupsOf(subproblem.part().variables())) {
        SymbolicPart part = cones.predicatesAround(vertices.members(vertex)[0], new int[0]);
        if (part.initial() == Bdd.FALSE) {
          return Optional.of(of(part));
        }
      }
    }
    for (ControlProblem.Predicate predicate : cones.problem().predicates()) {
      if (predicate.clause().support().length == 0
          && predicate.role() != ControlProblem.Role.MARKED) {
        SymbolicPart part = cones.predicatesAround(vertices.members(0)[0], new int[0]);
        return part.initial() == Bdd.FALSE ? Optional.of(of(part)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Says why a part has no initial state. */
  public static Trouble of(SymbolicPart part) {
    Encoding encoding = part.encoding();
    int inRange = encoding.range(part.part().variables());
    int left = inRange;
    for (ControlProblem.Predicate predicate : part.part().predicates()) {
      if (predicate.role() != ControlProblem.Role.MARKED) {
        Clause clause = predicate.clause();
        int states = encoding.where(clause.term());
        left = part.bdd().and(left, states);
        if (left == Bdd.FALSE) {
          String subject =
              clause.origin() instanceof Automaton automaton
                  ? "no location of '" + automaton.name() + "' is initial"
                  : predicate.role() == ControlProblem.Role.INITIAL
                      ? "this initial condition is never met"
                      : "this state invariant never holds";
          String rest =
              part.bdd().meets(inRange, states)
                  ? " in a state where the rest of the model can start"
                  : "";
          return new Trouble(
              Trouble.Cause.NO_INITIAL_STATE, clause.position(), subject + rest, Optional.empty());
        }
      }
    }
    throw new IllegalStateException("the predicates leave an initial state");
  }
}
