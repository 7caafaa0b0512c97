package org.cifmodsynth.core.internal.reduce.paper;

import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.PaperAnalysis.Property;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.reduce.Dependencies;

/** Checks the properties that need no states: 3.a to 3.d, and 3.g. */
final class RequirementForms {
  private final ControlProblem problem;
  private final VariableGroups vertices;
  private final PropertyResults properties;
  private final boolean[] sensor;

  RequirementForms(ControlProblem problem, VariableGroups vertices, PropertyResults properties) {
    this.problem = problem;
    this.vertices = vertices;
    this.properties = properties;
    sensor = new boolean[vertices.size()];
    for (int vertex = 0; vertex < sensor.length; vertex++) {
      sensor[vertex] = Dependencies.role(vertices.actions(vertex)) == DependencyGraph.Role.SENSOR;
    }
  }

  void check() {
    kinds();
    for (Action action : problem.actions()) {
      requirementsOn(action);
    }
  }

  private void kinds() {
    for (Automaton automaton : problem.model().automata()) {
      if (automaton.kind() != Kind.PLANT) {
        properties.violate(
            Property.STATE_EVENT_INVARIANT,
            automaton.name(),
            automaton.position(),
            "requirement '" + automaton.name() + "' is an automaton");
      }
    }
    for (Invariant invariant : problem.model().invariants()) {
      if (invariant.kind() != Kind.PLANT && invariant.form() == Invariant.Form.STATE) {
        properties.violate(
            Property.STATE_EVENT_INVARIANT,
            invariant.scope(),
            invariant.position(),
            "this requirement is a state invariant");
      } else if (invariant.kind() != Kind.PLANT) {
        for (Property property : WrittenForm.deviations(invariant, problem, vertices.variables())) {
          properties.normalize(property);
        }
      }
    }
  }

  private void requirementsOn(Action action) {
    int invariants = 0;
    for (Clause clause : action.requirements()) {
      if (!action.controllable()) {
        properties.violate(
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
      properties.normalize(Property.ONE_PER_EVENT);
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
      properties.violate(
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
      properties.violate(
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
}
