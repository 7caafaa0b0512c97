package org.cifmodsynth.core.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Symbols;

/** The controlled system as a control problem with the same variables as its model. */
public final class SupervisedProblem {
  private final Map<Name, Action> unguarded = new HashMap<>();
  private final Map<Name, Action> guarded = new HashMap<>();
  private final IdentityHashMap<Synthesis.Guard, Clause> conditions = new IdentityHashMap<>();
  private final ControlProblem problem;

  /** Takes the guards of a synthesis, and the algebraic variables that they use. */
  public SupervisedProblem(
      ControlProblem open, List<Synthesis.Guard> guards, List<Algebraic> helpers) {
    Symbols symbols = open.symbols().with(helpers);
    for (Action action : open.actions()) {
      unguarded.put(action.name(), action);
    }
    guarded.putAll(unguarded);
    List<ControlProblem.Predicate> predicates = new ArrayList<>(open.predicates());
    for (Synthesis.Guard guard : guards) {
      Clause clause = Clause.of(symbols.term(guard.condition()), Position.NONE, -1, guard);
      conditions.put(guard, clause);
      if (guard.event().isPresent()) {
        guarded.computeIfPresent(guard.event().get(), (name, action) -> with(action, clause));
      } else {
        predicates.add(new ControlProblem.Predicate(ControlProblem.Role.INITIAL, clause, 1));
      }
    }
    problem =
        open.with(
            open.actions().stream().map(action -> guarded(action.name())).toList(), predicates);
  }

  private static Action with(Action action, Clause guard) {
    List<Clause> conditions = new ArrayList<>(action.conditions());
    conditions.add(guard);
    return Action.of(
        Objects.requireNonNull(action.event()),
        action.parties(),
        conditions,
        action.requirements(),
        action.owner());
  }

  public Cones cones(Budget budget) {
    return new Cones(problem, budget, action -> unguarded(action.name()));
  }

  /** Returns the condition of one of its guards. */
  public Clause condition(Synthesis.Guard guard) {
    return Objects.requireNonNull(conditions.get(guard));
  }

  public boolean has(Name event) {
    return unguarded.containsKey(event);
  }

  public Action unguarded(Name event) {
    return Objects.requireNonNull(unguarded.get(event));
  }

  public Action guarded(Name event) {
    return Objects.requireNonNull(guarded.get(event));
  }
}
