package org.cifmodsynth.core.internal.obstacle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.OpenQuestions;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Requirements;
import org.cifmodsynth.core.internal.problem.VariableGroups;
import org.cifmodsynth.core.internal.reduce.Dependencies;
import org.cifmodsynth.core.internal.reduce.paper.PaperReduction;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.relax.Relaxation;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.trace.Reachability;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Finds what has to change for Theorem 1 or 2 of the paper to apply: what breaks RCNMS, and what
 * closes a cycle.
 */
public final class Obstacles {
  private final ProblemIndex problemIndex;
  private final ControlProblem problem;
  private final Budget budget;
  private final Map<Name, Action> actions = new HashMap<>();
  private final Map<Integer, String> found = new TreeMap<>();
  private final Map<Integer, Explanation.Obstacle> ofPlants = new TreeMap<>();
  private @Nullable Reachability plant;

  private Obstacles(ProblemIndex problemIndex, Budget budget) {
    this.problemIndex = problemIndex;
    this.budget = budget;
    problem = problemIndex.problem();
    problem.actions().forEach(action -> actions.put(action.name(), action));
  }

  /** Returns the plants at fault, and then the requirements; or warns that it is too costly. */
  public static List<Explanation.Obstacle> of(
      ProblemIndex problemIndex, Budget budget, List<Diagnostic> warnings) {
    budget.announce("checking the paper's properties", 0, 0);
    ControlProblem problem = problemIndex.problem();
    Optional<List<Explanation.Obstacle>> obstacles =
        budget.attempt(
            budget.allowance().stage()
                + 4L * (problem.variables().size() + problem.actions().size()),
            () -> {
              PaperReduction paper = PaperReduction.of(problem, budget.limits());
              return of(problemIndex, paper.analysis(), paper.decomposition().vertices(), budget);
            });
    if (obstacles.isEmpty()) {
      OpenQuestions.warning("what stands in the way of", List.of("the paper's theorems"))
          .ifPresent(warnings::add);
    }
    return obstacles.orElse(List.of());
  }

  private static List<Explanation.Obstacle> of(
      ProblemIndex problemIndex, PaperAnalysis paper, VariableGroups vertices, Budget budget) {
    Obstacles obstacles = new Obstacles(problemIndex, budget);
    obstacles.forms();
    for (PaperAnalysis.PropertyResult result : paper.properties()) {
      for (PaperAnalysis.Violation violation : result.violations()) {
        obstacles.add(result.property(), violation);
      }
    }
    obstacles.cycles(vertices);
    List<Explanation.Obstacle> all = new ArrayList<>(obstacles.ofPlants.values());
    Requirements requirements = problemIndex.problem().requirements();
    obstacles.found.forEach(
        (requirement, message) ->
            all.add(new Explanation.Obstacle(requirements.get(requirement), message)));
    return List.copyOf(all);
  }

  private static String breaks(PaperAnalysis.Property property, String how) {
    return "breaks property " + property.number() + ": " + how;
  }

  private void forms() {
    PaperAnalysis.Property property = PaperAnalysis.Property.STATE_EVENT_INVARIANT;
    Model model = problem.model();
    for (int index = 0; index < problem.requirements().size(); index++) {
      Requirement requirement = problem.requirements().get(index);
      if (requirement.goal()) {
        found.put(index, breaks(property, "it is a goal, not a 'needs' or 'disables' invariant"));
      } else if (requirement.automaton()
          || model.invariants().get(requirement.index()).form() == Invariant.Form.STATE) {
        String form = requirement.automaton() ? "an automaton" : "a state invariant";
        found.put(
            index, breaks(property, "it is " + form + ", not a 'needs' or 'disables' invariant"));
      }
    }
  }

  private void add(PaperAnalysis.Property property, PaperAnalysis.Violation violation) {
    String message = breaks(property, violation.message());
    switch (property) {
      case PRODUCT_SYSTEM, STRONGLY_CONNECTED -> {
        int variable = problem.symbols().number(violation.subject());
        int automaton = problem.variables().get(variable).automaton();
        Requirement subject =
            new Requirement(violation.subject().toString(), violation.position(), true, automaton);
        ofPlants.putIfAbsent(variable, new Explanation.Obstacle(subject, message));
      }
      case CONTROLLABLE_EVENT, DISJUNCTIVE_FORM -> {
        for (Clause clause : action(violation).requirements()) {
          if (clause.position().equals(violation.position())
              && (property == PaperAnalysis.Property.CONTROLLABLE_EVENT
                  || problemIndex.owners(clause.support()).length > 0)) {
            found.putIfAbsent(clause.requirement(), message);
          }
        }
      }
      case CONSISTENT_CONJUNCTIONS, NO_NEGATED_ONLY_STATE ->
          contradictions(action(violation), message);
      default -> {
        // 3.a is handled by form, the normal form mends 3.c, and Theorem 2 does without 3.g.
      }
    }
  }

  private Action action(PaperAnalysis.Violation violation) {
    return Objects.requireNonNull(actions.get(violation.subject()));
  }

  /** Blames each condition of an event that cannot hold beside the earlier ones. */
  private void contradictions(Action action, String message) {
    if (plant == null) {
      plant =
          new Reachability(
              new Cones(new Relaxation(problemIndex, List.of(), new int[0]).whole(), budget));
    }
    List<Clause> together = new ArrayList<>();
    for (Clause clause : action.requirements()) {
      if (!found.containsKey(clause.requirement())) {
        together.add(clause);
        int[] read =
            Ints.union(together.stream().map(ProblemIndex::variables).toArray(int[][]::new));
        if (!plant.allows(read[0], read, part -> part.encoding().where(together))) {
          together.remove(together.size() - 1);
          found.put(clause.requirement(), message);
        }
      }
    }
  }

  private void cycles(VariableGroups vertices) {
    List<FeedbackSet.Arc> arcs = new ArrayList<>();
    Dependencies dependencies = new Dependencies(vertices, true);
    for (int from = 0; from < vertices.size(); from++) {
      for (Map.Entry<Integer, Ints> edge : dependencies.from(from).entrySet()) {
        for (int requirement : edge.getValue().toSet()) {
          if (!found.containsKey(requirement)) {
            arcs.add(new FeedbackSet.Arc(from, edge.getKey(), requirement));
          }
        }
      }
    }
    for (FeedbackSet.Arc arc : FeedbackSet.of(vertices.size(), arcs, budget.uncounted())) {
      String from = name(vertices, arc.from());
      found.put(
          arc.requirement(),
          arc.from() == arc.to()
              ? "makes a self-loop: it restricts " + from + " and reads it too"
              : "closes a cycle: it makes "
                  + from
                  + " wait for "
                  + name(vertices, arc.to())
                  + ", which in turn depends on it");
    }
  }

  private String name(VariableGroups vertices, int vertex) {
    int[] members = vertices.variables().members(vertex);
    boolean merged = members.length > 1 && problem.variables().get(members[1]).type() == null;
    return (merged ? "the plants around '" : "'")
        + problem.variables().get(members[0]).name()
        + "'";
  }
}
