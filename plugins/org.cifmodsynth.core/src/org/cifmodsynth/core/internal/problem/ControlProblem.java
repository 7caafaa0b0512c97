package org.cifmodsynth.core.internal.problem;

import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Model;

/**
 * A model as state variables and actions. Supervisors in the model count as requirements.
 *
 * @param predicates the conjuncts of the initial, marker and state invariant predicates
 * @param goals the reachability requirements, one clause each: from every state of the controlled
 *     system, a state where it holds can be reached. Unlike a predicate, a goal does not tie the
 *     variables that it reads together.
 */
public record ControlProblem(
    Model model,
    Symbols symbols,
    List<StateVariable> variables,
    List<Action> actions,
    List<Predicate> predicates,
    List<Clause> goals,
    Requirements requirements,
    List<Diagnostic> warnings) {

  /** Returns this problem with other actions and predicates, and the same goals. */
  public ControlProblem with(List<Action> otherActions, List<Predicate> otherPredicates) {
    return new ControlProblem(
        model, symbols, variables, otherActions, otherPredicates, goals, requirements, warnings);
  }

  /** Returns this problem with other goals. */
  public ControlProblem withGoals(List<Clause> otherGoals) {
    return new ControlProblem(
        model, symbols, variables, actions, predicates, otherGoals, requirements, warnings);
  }

  /**
   * One conjunct of a predicate on states.
   *
   * @param conjuncts how many the predicate has in all
   */
  public record Predicate(Role role, Clause clause, int conjuncts) {
    /** Tells whether another conjunct is of the same predicate. */
    @SuppressWarnings("ReferenceEquality")
    public boolean sharesOrigin(Predicate other) {
      return role == other.role && clause.origin() == other.clause.origin();
    }
  }

  /** What a predicate says of the states where it holds. */
  public enum Role {
    /** They can be initial. */
    INITIAL,
    /** They can be marked. */
    MARKED,
    /** They exist. */
    PLANT_INVARIANT,
    /** They are allowed. */
    REQUIREMENT_INVARIANT
  }
}
