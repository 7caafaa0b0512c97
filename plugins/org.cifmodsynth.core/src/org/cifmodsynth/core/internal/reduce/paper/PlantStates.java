package org.cifmodsynth.core.internal.reduce.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.PaperAnalysis.Property;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.symbolic.ActionEncoding;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/** Explores each plant, for the properties that are about states: 1, 2, 3.e and 3.f. */
final class PlantStates {
  private final ControlProblem problem;
  private final VariableGroups vertices;
  private final PropertyResults properties;
  private final WorkLimits limits;
  private final Environment reachable;
  private final List<ProvedPart> plants = new ArrayList<>();

  /** The events that have a requirement which reads no state and is false. */
  private final Set<Name> neverAllowed = new HashSet<>();

  PlantStates(
      ControlProblem problem,
      VariableGroups vertices,
      PropertyResults properties,
      WorkLimits limits) {
    this.problem = problem;
    this.vertices = vertices;
    this.properties = properties;
    this.limits = limits;
    reachable = new Environment(problem);
    for (int vertex = 0; vertex < vertices.size(); vertex++) {
      limits.monitor().progress("checking plants", vertex, vertices.size());
      plant(vertices.part(vertex));
    }
    for (int vertex = 0; vertex < vertices.size(); vertex++) {
      satisfiable(vertices.actions(vertex));
    }
  }

  /** Returns the reachable states of each plant. */
  Environment reachable() {
    return reachable;
  }

  /** Returns each plant on its own. Only complete when RCNMS holds. */
  List<ProvedPart> plants() {
    return plants;
  }

  /** Once RCNMS has failed, the answer only adds to the report, and is not worth unbounded work. */
  private Work work() {
    return new Work(limits.monitor())
        .allow(properties.rcnms() ? Work.UNLIMITED : limits.budget() / 20);
  }

  private void plant(Part vertex) {
    StateVariable first = problem.variables().get(vertex.variables()[0]);
    if (vertex.automata().size() > 1) {
      properties.normalize(Property.PRODUCT_SYSTEM);
    }
    List<Action> actions = new ArrayList<>();
    // The normal form takes an event that needs false out of the plant, which changes no behaviour.
    Map<Name, Clause> switchedOff = new LinkedHashMap<>();
    for (Action action : vertex.actions()) {
      Clause never = plainlyFalse(action);
      if (never != null) {
        switchedOff.put(action.name(), never);
        neverAllowed.add(action.name());
        properties.normalize(Property.CONSISTENT_CONJUNCTIONS);
      }
      actions.add(ProductSystem.plantOnly(problem, action));
      if (!vertex.hasAll(actions.get(actions.size() - 1).reads())) {
        properties.violate(
            Property.PRODUCT_SYSTEM,
            first.name(),
            action.position(),
            "the plant's event '" + action.name() + "' depends on the state of a requirement");
      }
    }
    String subject =
        "plant '"
            + first.name()
            + (vertex.automata().size() > 1
                ? "', with the " + (vertex.automata().size() - 1) + " merged into it, "
                : "' ");
    try {
      String fault =
          explore(
              vertex,
              switchedOff.isEmpty()
                  ? actions
                  : actions.stream()
                      .filter(action -> !switchedOff.containsKey(action.name()))
                      .toList());
      if (!fault.isEmpty() && !switchedOff.isEmpty()) {
        for (Map.Entry<Name, Clause> entry : switchedOff.entrySet()) {
          properties.violate(
              Property.CONSISTENT_CONJUNCTIONS,
              entry.getKey(),
              entry.getValue().position(),
              "the condition for '"
                  + entry.getKey()
                  + "' is false, and without that event "
                  + subject
                  + fault);
        }
        fault = explore(vertex, actions);
      }
      if (!fault.isEmpty()) {
        properties.violate(
            Property.STRONGLY_CONNECTED, first.name(), first.position(), subject + fault);
      }
    } catch (Work.Exhausted e) {
      properties.violate(
          Property.STRONGLY_CONNECTED,
          first.name(),
          first.position(),
          subject + "was too large to check, with RCNMS broken anyway");
    }
  }

  /** Returns a requirement on an action that reads no state and is false, or null. */
  private @Nullable Clause plainlyFalse(Action action) {
    for (Clause clause : action.requirements()) {
      if (clause.origin() instanceof Invariant
          && clause.support().length == 0
          && !canHold(action, List.of(clause), clause.support())) {
        return clause;
      }
    }
    return null;
  }

  /** Records the reachable states of a plant, and returns how it breaks property 2, if it does. */
  private String explore(Part vertex, List<Action> actions) {
    SymbolicPart symbolic =
        new SymbolicPart(
            new Part(problem, vertex.variables(), actions, vertex.predicates(), List.of()),
            reachable,
            work());
    Behaviour behaviour = new Behaviour(symbolic, reachable);
    int states = behaviour.reachable();
    reachable.put(symbolic.export(states));
    List<Action> dead = new ArrayList<>(behaviour.deadWithin(states));
    for (Action action : vertex.actions()) {
      if (neverAllowed.contains(action.name())) {
        dead.add(action);
      }
    }
    plants.add(new ProvedPart(vertex, symbolic.count(states), dead));
    if (states == Bdd.FALSE) {
      return "has no initial state";
    } else if (!symbolic.bdd().meets(states, symbolic.marked())) {
      return "has no reachable marked state";
    } else if (behaviour.firstBadIn(states) >= 0) {
      return "can uncontrollably assign a value out of range";
    }
    return behaviour.stronglyConnected() ? "" : "is not strongly connected";
  }

  /** In the normal form, 3.e and 3.f come down to: an event's conditions can hold together. */
  private void satisfiable(List<Action> actions) {
    for (Action action : actions) {
      List<Clause> clauses = new ArrayList<>();
      Ints read = new Ints();
      for (Clause clause : action.requirements()) {
        if (clause.origin() instanceof Invariant) {
          clauses.add(clause);
          read.addAll(clause.support());
        }
      }
      if (!clauses.isEmpty()
          && !neverAllowed.contains(action.name())
          && !canHold(action, clauses, read.toSet())) {
        boolean onlyStates = true;
        for (int vertex : vertices.variables().groupsOf(read.toSet())) {
          for (int variable : vertices.variables().members(vertex)) {
            onlyStates &=
                problem.variables().get(variable).lower()
                    == problem.variables().get(variable).upper();
          }
        }
        properties.violate(
            onlyStates ? Property.NO_NEGATED_ONLY_STATE : Property.CONSISTENT_CONJUNCTIONS,
            action.name(),
            clauses.get(0).position(),
            (clauses.size() == 1
                    ? "the condition for '"
                    : "the " + clauses.size() + " conditions for '")
                + action.name()
                + (clauses.size() == 1 ? "' holds" : "' hold together")
                + " in no reachable state of the plants");
      }
    }
  }

  private boolean canHold(Action action, List<Clause> clauses, int[] read) {
    Encoding encoding =
        ActionEncoding.encoding(problem, List.of(action), reachable, new Work(limits.monitor()));
    int states = reachable.in(encoding).states(read);
    // A plant with no state at all has broken property 2, and says nothing about the condition.
    return encoding
        .bdd()
        .meets(encoding.where(clauses), states == Bdd.FALSE ? encoding.range(read) : states);
  }
}
