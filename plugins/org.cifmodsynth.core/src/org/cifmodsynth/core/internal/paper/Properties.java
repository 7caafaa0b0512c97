package org.cifmodsynth.core.internal.paper;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PaperAnalysis.Property;
import org.cifmodsynth.core.PaperAnalysis.Violation;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.Work;
import org.cifmodsynth.core.internal.layered.Limits;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.Units;
import org.cifmodsynth.core.internal.reduce.Dependencies;
import org.cifmodsynth.core.internal.reduce.Proved;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.Probe;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/** Checks the CNMS properties by meaning, and notes where the spelling differs from the paper's. */
final class Properties {
  private final ControlProblem problem;
  private final Units vertices;
  private final Limits limits;
  private final Environment reachable;
  private final List<Proved> plants = new ArrayList<>();
  private final Map<Property, List<Violation>> violations = new EnumMap<>(Property.class);
  private final Set<Property> normalized = new HashSet<>();
  private final boolean[] sensor;

  Properties(ControlProblem problem, Units vertices, Limits limits) {
    this.problem = problem;
    this.vertices = vertices;
    this.limits = limits;
    reachable = new Environment(problem);
    sensor = new boolean[vertices.size()];
    for (Property property : Property.values()) {
      violations.put(property, new ArrayList<>());
    }
    for (int vertex = 0; vertex < sensor.length; vertex++) {
      sensor[vertex] = Dependencies.role(vertices.actions(vertex)) == DependencyGraph.Role.SENSOR;
    }
    requirementForms();
    for (Action action : problem.actions()) {
      requirementsOn(action);
    }
    for (int vertex = 0; vertex < sensor.length; vertex++) {
      limits.monitor().progress("checking plants", vertex, sensor.length);
      plant(vertices.part(vertex));
    }
    for (int vertex = 0; vertex < sensor.length; vertex++) {
      satisfiable(vertices.actions(vertex));
    }
  }

  /** Returns the reachable states of each plant. */
  Environment reachable() {
    return reachable;
  }

  /** Returns each plant on its own. Only complete when RCNMS holds. */
  List<Proved> plants() {
    return plants;
  }

  List<PaperAnalysis.PropertyResult> results() {
    List<PaperAnalysis.PropertyResult> results = new ArrayList<>();
    for (Property property : Property.values()) {
      results.add(
          new PaperAnalysis.PropertyResult(
              property,
              normalized.contains(property) && of(property).isEmpty(),
              List.copyOf(of(property))));
    }
    return List.copyOf(results);
  }

  boolean rcnms() {
    for (Property property : Property.values()) {
      if (property != Property.READS_SENSORS && !of(property).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  boolean cnms() {
    return rcnms() && of(Property.READS_SENSORS).isEmpty();
  }

  private List<Violation> of(Property property) {
    return Objects.requireNonNull(violations.get(property));
  }

  private void violate(Property property, Name subject, Position position, String message) {
    of(property).add(new Violation(subject, position, message));
  }

  private void requirementForms() {
    for (Automaton automaton : problem.model().automata()) {
      if (automaton.kind() != Kind.PLANT) {
        violate(
            Property.STATE_EVENT_INVARIANT,
            automaton.name(),
            automaton.position(),
            "requirement '" + automaton.name() + "' is an automaton");
      }
    }
    for (Invariant invariant : problem.model().invariants()) {
      if (invariant.kind() != Kind.PLANT && invariant.form() == Invariant.Form.STATE) {
        violate(
            Property.STATE_EVENT_INVARIANT,
            invariant.scope(),
            invariant.position(),
            "this requirement is a state invariant");
      } else if (invariant.kind() != Kind.PLANT) {
        normalized.addAll(Spelling.deviations(invariant, problem, vertices.variables()));
      }
    }
  }

  private void requirementsOn(Action action) {
    int invariants = 0;
    for (Clause clause : action.requirements()) {
      if (!action.controllable()) {
        violate(
            Property.CONTROLLABLE_EVENT,
            action.name(),
            clause.position(),
            "this requirement restricts uncontrollable event '" + action.name() + "'");
      }
      if (clause.origin() instanceof Invariant) {
        invariants++;
        condition(action, clause);
      }
    }
    if (invariants > 1) {
      normalized.add(Property.ONE_PER_EVENT);
    }
  }

  private void condition(Action action, Clause clause) {
    int ofRequirement = -1;
    int steered = -1;
    for (int variable : clause.support()) {
      int vertex = vertices.variables().groupOf(variable);
      ofRequirement = vertex < 0 ? variable : ofRequirement;
      steered = steered < 0 && vertex >= 0 && !sensor[vertex] ? variable : steered;
    }
    if (ofRequirement >= 0) {
      violate(
          Property.DISJUNCTIVE_FORM,
          action.name(),
          clause.position(),
          "the condition for '"
              + action.name()
              + "' reads '"
              + name(ofRequirement)
              + "', which is not of the plant");
    }
    if (steered >= 0) {
      violate(
          Property.READS_SENSORS,
          action.name(),
          clause.position(),
          "the condition for '"
              + action.name()
              + "' reads '"
              + name(steered)
              + "', which is not a sensor");
    }
  }

  private Name name(int variable) {
    return problem.variables().get(variable).name();
  }

  /** Once RCNMS has failed, the answer only adds to the report, and is not worth unbounded work. */
  private Work work() {
    return new Work(limits.monitor()).allow(rcnms() ? Work.UNLIMITED : limits.budget() / 20);
  }

  private void plant(Part vertex) {
    StateVariable first = problem.variables().get(vertex.variables()[0]);
    if (vertex.automata().size() > 1) {
      normalized.add(Property.PRODUCT_SYSTEM);
    }
    List<Action> actions = new ArrayList<>();
    // The normal form takes an event that needs false out of the plant, which changes no behaviour.
    Map<Name, Clause> switchedOff = new LinkedHashMap<>();
    for (Action action : vertex.actions()) {
      Clause never = plainlyFalse(action);
      if (never != null) {
        switchedOff.put(action.name(), never);
        normalized.add(Property.CONSISTENT_CONJUNCTIONS);
      }
      actions.add(ProductSystem.plantOnly(problem, action));
      if (!vertex.hasAll(actions.get(actions.size() - 1).reads())) {
        violate(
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
          violate(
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
        violate(Property.STRONGLY_CONNECTED, first.name(), first.position(), subject + fault);
      }
    } catch (Work.Exhausted e) {
      violate(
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
            new Part(problem, vertex.variables(), actions, vertex.predicates()), reachable, work());
    Behaviour behaviour = new Behaviour(symbolic, reachable);
    int states = behaviour.reachable();
    reachable.put(symbolic.export(states));
    List<Action> dead = new ArrayList<>(behaviour.deadWithin(states));
    for (Action action : vertex.actions()) {
      if (plainlyFalse(action) != null) {
        dead.add(action);
      }
    }
    plants.add(new Proved(vertex, symbolic.count(states), dead));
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
          && plainlyFalse(action) == null
          && !canHold(action, clauses, read.toSet())) {
        boolean onlyStates = read.size() > 0;
        for (int vertex : vertices.variables().groupsOf(read.toSet())) {
          for (int variable : vertices.variables().members(vertex)) {
            onlyStates &=
                problem.variables().get(variable).lower()
                    == problem.variables().get(variable).upper();
          }
        }
        violate(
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
        Probe.encoding(problem, List.of(action), reachable, new Work(limits.monitor()));
    int states = reachable.in(encoding).states(read);
    // A plant with no state at all has broken property 2, and says nothing about the condition.
    return encoding
        .bdd()
        .meets(encoding.where(clauses), states == Bdd.FALSE ? encoding.range(read) : states);
  }
}
