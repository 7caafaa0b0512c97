package org.cifmodsynth.core.internal.guards;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.formula.FormulaWriter;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.ControlProblem.Predicate;
import org.cifmodsynth.core.internal.problem.ControlProblem.Role;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.symbolic.ActionEncoding;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.VariableOrder;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Words the state requirements as guards and initial predicates.
 *
 * <p>A controllable event has one target from each state, so a guard can say whether that target
 * meets a requirement. Uncontrollable events need none: a state from which one breaks a requirement
 * is bad, and the controlled system has no bad state. Nothing here depends on reachable states, so
 * it holds under every reduction and engine.
 */
public final class StateRequirementGuards {
  private final Part part;
  private final List<Clause> requirements;
  private final Map<Integer, Ints> requirementsOn = new HashMap<>();
  private final List<Action> actions = new ArrayList<>();
  private final Encoding encoding;
  private final Bdd bdd;
  private final FormulaWriter writer;

  private StateRequirementGuards(Part part, Environment anything, Monitor monitor) {
    this.part = part;
    requirements = clauses(part, Role.REQUIREMENT_INVARIANT);
    for (int i = 0; i < requirements.size(); i++) {
      for (int variable : requirements.get(i).support()) {
        requirementsOn.computeIfAbsent(variable, unused -> new Ints()).add(i);
      }
    }
    for (Action action : part.actions()) {
      if (action.controllable() && atStake(action).length > 0) {
        actions.add(action);
      }
    }
    encoding =
        new Encoding(part.problem(), VariableOrder.of(part, actions, anything), new Work(monitor));
    bdd = encoding.bdd();
    writer = new FormulaWriter(encoding, Name.ROOT.child("$"));
  }

  /**
   * Returns supervisors that allow just what the state requirements allow.
   *
   * @param vertices groups of variables such that no action writes two, and no predicate reads two
   */
  public static List<Supervisor> of(VariableGroups vertices, Monitor monitor) {
    ControlProblem problem = vertices.problem();
    Environment anything = new Environment(problem);
    List<Supervisor> supervisors = new ArrayList<>();
    for (int vertex = 0; vertex < vertices.size(); vertex++) {
      Part part = vertices.part(vertex);
      if (!clauses(part, Role.REQUIREMENT_INVARIANT).isEmpty()) {
        supervisors.add(new StateRequirementGuards(part, anything, monitor).supervisor());
      }
    }
    return supervisors;
  }

  private static List<Clause> clauses(Part part, Role role) {
    List<Clause> clauses = new ArrayList<>();
    for (Predicate predicate : part.predicates()) {
      if (predicate.role() == role) {
        clauses.add(predicate.clause());
      }
    }
    return clauses;
  }

  private int[] atStake(Action action) {
    Ints indices = new Ints();
    for (int variable : action.writes()) {
      Ints some = requirementsOn.get(variable);
      if (some != null) {
        indices.addAll(some.toArray());
      }
    }
    return indices.toSet();
  }

  private Supervisor supervisor() {
    Map<Name, Expr> guards = new LinkedHashMap<>();
    for (Action action : actions) {
      Expr guard = guard(action);
      if (!Formulas.isTrue(guard)) {
        guards.put(action.name(), guard);
      }
    }
    return new Supervisor(initial(), Collections.unmodifiableMap(guards), writer.helpers());
  }

  /** Returns a test for each requirement that the event can break where that requirement holds. */
  private Expr guard(Action action) {
    Step step = ActionEncoding.step(encoding, action);
    int next = bdd.prime(step.written(), step.written());
    int offered = bdd.and(step.enabled(bdd), encoding.range(action.touches()));
    Set<Expr> tests = new LinkedHashSet<>();
    for (int index : atStake(action)) {
      Clause requirement = requirements.get(index);
      int holds = encoding.where(requirement.term());
      int from = bdd.and(offered, bdd.and(holds, encoding.range(requirement.support())));
      int keeps = bdd.andExists(step.transitions(), bdd.prime(holds, step.written()), next);
      tests.add(
          writer.separate(
              bdd.and(from, keeps), bdd.minus(from, keeps), FormulaWriter.DEFAULT_BUDGET));
    }
    return Formulas.and(List.copyOf(tests));
  }

  /**
   * Returns the requirements that some initial state breaks. The others are left out, as code
   * generators refuse an initial predicate.
   */
  private Expr initial() {
    int initial =
        bdd.and(
            encoding.range(part.variables()),
            bdd.and(
                encoding.where(clauses(part, Role.INITIAL)),
                encoding.where(clauses(part, Role.PLANT_INVARIANT))));
    if (bdd.minus(initial, encoding.where(requirements)) == Bdd.FALSE) {
      return Expr.TRUE;
    }
    Set<Expr> broken = new LinkedHashSet<>();
    for (Clause requirement : requirements) {
      if (bdd.meets(initial, bdd.not(encoding.where(requirement.term())))) {
        broken.add(Lowering.meaning((Invariant) requirement.origin()));
      }
    }
    return Formulas.and(List.copyOf(broken));
  }
}
