package org.cifmodsynth.core.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.StateWording;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * A reason why a control problem has no state to start in.
 *
 * @param clause the initial predicate or state invariant to change
 */
public record NoInitialState(Clause clause, Trouble trouble) {
  /** Returns all reasons, if there is no initial state. What a reduction has proved has one. */
  public static List<NoInitialState> all(
      ControlProblem problem, List<Subproblem> subproblems, Supplier<Cones> cones) {
    Ints doubtful = new Ints();
    for (Subproblem subproblem : subproblems) {
      for (ControlProblem.Predicate predicate : subproblem.part().predicates()) {
        if (predicate.role() != ControlProblem.Role.MARKED && !plain(predicate.clause())) {
          doubtful.addAll(predicate.clause().support());
        }
      }
    }
    boolean constant =
        !subproblems.isEmpty()
            && problem.predicates().stream()
                .anyMatch(
                    one ->
                        one.role() != ControlProblem.Role.MARKED
                            && one.clause().support().length == 0);
    if (doubtful.size() == 0 && !constant) {
      return List.of();
    }
    Partition vertices = cones.get().blocks().vertices().variables();
    // A predicate that reads nothing is in the first vertex.
    doubtful.addAll(constant ? vertices.members(0) : new int[0]);
    List<NoInitialState> reasons = new ArrayList<>();
    for (int vertex : vertices.groupsOf(doubtful.toSet())) {
      reasons.addAll(all(cones.get().predicatesAround(vertices.members(vertex)[0], new int[0])));
    }
    return reasons;
  }

  /** Tells whether a predicate only gives its own automaton or variable a value to start with. */
  private static boolean plain(Clause clause) {
    if (clause.origin() instanceof Automaton automaton) {
      return automaton.locations().stream()
          .anyMatch(location -> location.initial().equals(Expr.TRUE));
    }
    return clause.origin() instanceof Variable variable
        && variable.initialValues().stream()
            .allMatch(
                value ->
                    value instanceof Expr.Bool
                        || value instanceof Expr.Literal
                        || inRange(value, variable));
  }

  private static boolean inRange(Expr value, Variable variable) {
    return value instanceof Expr.Int number
        && variable.type() instanceof Type.Range range
        && number.value() >= range.lower()
        && number.value() <= range.upper();
  }

  /**
   * Returns the predicates of a part that leave no state beside the earlier ones. Initial locations
   * and values come first, so that it is an invariant that gets the blame for failing on them.
   */
  static List<NoInitialState> all(SymbolicPart part) {
    if (part.initial() != Bdd.FALSE) {
      return List.of();
    }
    Encoding encoding = part.encoding();
    List<ControlProblem.Predicate> predicates = new ArrayList<>(part.part().predicates());
    predicates.removeIf(predicate -> predicate.role() == ControlProblem.Role.MARKED);
    predicates.sort(
        Comparator.comparing(ControlProblem.Predicate::role)
            .thenComparing(predicate -> !plain(predicate.clause())));
    List<NoInitialState> reasons = new ArrayList<>();
    ControlProblem.Predicate blamed = null;
    int left = encoding.range(part.part().variables());
    for (ControlProblem.Predicate predicate : predicates) {
      int rest = part.bdd().and(left, encoding.where(predicate.clause().term()));
      if (rest != Bdd.FALSE) {
        left = rest;
      } else if (blamed == null || !blamed.sharesOrigin(predicate)) {
        blamed = predicate;
        reasons.add(new NoInitialState(predicate.clause(), word(part, predicate, left)));
      }
    }
    return reasons;
  }

  private static Trouble word(SymbolicPart part, ControlProblem.Predicate predicate, int starts) {
    Clause clause = predicate.clause();
    ControlProblem problem = part.part().problem();
    if (clause.origin() instanceof Automaton automaton && MissingLocation.noneInitial(automaton)) {
      return MissingLocation.initial(problem.model(), automaton);
    }
    Encoding encoding = part.encoding();
    int[] read = clause.support();
    int[] values = encoding.pick(starts, read);
    String with = StateWording.describe(problem, read, values);
    boolean only = part.bdd().minus(starts, encoding.state(read, values)) == Bdd.FALSE;
    boolean satisfiable = part.bdd().meets(encoding.range(read), encoding.where(clause.term()));
    String message =
        subject(predicate)
            + (satisfiable
                ? (only
                        ? " is false in the initial state, with "
                        : " is false in every initial state, such as with ")
                    + with
                : " is false in every state")
            + "; change it"
            + (satisfiable ? ", or how the model starts" : "");
    return new Trouble(
        Trouble.Cause.NO_INITIAL_STATE, clause.position(), message, Optional.empty());
  }

  private static String subject(ControlProblem.Predicate predicate) {
    Object origin = predicate.clause().origin();
    if (origin instanceof Automaton automaton) {
      return "the condition of each initial location of '" + automaton.name() + "'";
    }
    if (origin instanceof Variable variable) {
      return "the condition that '" + variable.name() + "' has its initial value";
    }
    if (!(origin instanceof Invariant invariant)) {
      return "this initial predicate";
    }
    String kind = invariant.kind() == Kind.REQUIREMENT ? "state requirement" : "state invariant";
    return invariant.label().isEmpty()
        ? "this " + kind
        : "the " + kind + " '" + invariant.scope().child(invariant.label()) + "'";
  }
}
