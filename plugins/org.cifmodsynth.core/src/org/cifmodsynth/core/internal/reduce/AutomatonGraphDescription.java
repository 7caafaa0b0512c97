package org.cifmodsynth.core.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.core.AutomatonGraph;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/** Opens the vertices of a reduction's graph into the automata that they hold. */
final class AutomatonGraphDescription {
  private final ControlProblem problem;
  private final Partition vertices;
  private final boolean paper;

  /** For each member, the variable that names it. */
  private final Ints named = new Ints();

  private final Partition members;
  private final List<List<Action>> actions = new ArrayList<>();
  private final List<Map<Integer, Ints>> reads = new ArrayList<>();
  private final Map<List<Integer>, AutomatonGraph.Tie> ties = new LinkedHashMap<>();

  private AutomatonGraphDescription(Decomposition decomposition) {
    problem = decomposition.problem();
    vertices = decomposition.vertices().variables();
    paper = decomposition.reduction() == Reduction.PAPER;
    int[] memberOf = new int[problem.variables().size()];
    Arrays.fill(memberOf, -1);
    for (int vertex = 0; vertex < vertices.size(); vertex++) {
      for (int variable : vertices.members(vertex)) {
        int automaton = problem.variables().get(variable).automaton();
        if (automaton >= 0 && automaton != variable && vertices.groupOf(automaton) == vertex) {
          memberOf[variable] = memberOf[automaton];
        } else {
          memberOf[variable] = named.size();
          named.add(variable);
          actions.add(new ArrayList<>());
          reads.add(new TreeMap<>());
        }
      }
    }
    members = new Partition(memberOf, named.size());
  }

  static AutomatonGraph of(Decomposition decomposition) {
    AutomatonGraphDescription description = new AutomatonGraphDescription(decomposition);
    decomposition.problem().actions().forEach(description::addAction);
    decomposition.problem().predicates().forEach(each -> description.addPredicate(each.clause()));
    return description.graph();
  }

  private void addAction(Action action) {
    int from = members.groupOf(action.owner());
    if (from < 0) {
      return;
    }
    Ints moving = new Ints();
    moving.add(action.owner());
    moving.addAll(action.writes());
    action.parties().forEach(party -> moving.addAll(party.automata()));
    int[] together = within(vertexOf(from), moving.toSet());
    for (int member : together) {
      actions.get(member).add(action);
    }
    if (together.length > 1) {
      tie(together).events().add(action.name());
    }
    if (paper || !action.inert()) {
      addReads(action, from, together);
    }
  }

  /** That a member reads those that it moves with is left to their tie. */
  private void addReads(Action action, int from, int[] together) {
    for (int to : members.groupsOf(action.reads())) {
      if (!Ints.has(together, to) && (!paper || vertexOf(to) == vertexOf(from))) {
        reads.get(from).putIfAbsent(to, new Ints());
      }
    }
    for (Clause clause : action.requirements()) {
      boolean automaton = problem.requirements().get(clause.requirement()).automaton();
      for (int to : members.groupsOf(clause.support())) {
        if (!automaton || !Ints.has(together, to)) {
          reads.get(from).computeIfAbsent(to, unused -> new Ints()).add(clause.requirement());
        }
      }
    }
  }

  private void addPredicate(Clause clause) {
    int[] support = clause.support();
    int[] together = support.length == 0 ? support : within(vertices.groupOf(support[0]), support);
    if (together.length > 1) {
      AutomatonGraph.Tie tie = tie(together);
      tie.predicates().add(clause.position());
      if (clause.requirement() >= 0) {
        tie.requirements().add(problem.requirements().get(clause.requirement()));
      }
    }
  }

  private int[] within(int vertex, int[] variables) {
    return Arrays.stream(members.groupsOf(variables))
        .filter(member -> vertexOf(member) == vertex)
        .toArray();
  }

  private int vertexOf(int member) {
    return vertices.groupOf(named.get(member));
  }

  private AutomatonGraph.Tie tie(int[] together) {
    return ties.computeIfAbsent(
        Ints.boxed(together),
        key ->
            new AutomatonGraph.Tie(key, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
  }

  private AutomatonGraph graph() {
    List<AutomatonGraph.Member> described = new ArrayList<>();
    List<DependencyGraph.Dependency> edges = new ArrayList<>();
    for (int member = 0; member < named.size(); member++) {
      StateVariable variable = problem.variables().get(named.get(member));
      described.add(
          new AutomatonGraph.Member(
              variable.name(),
              variable.position(),
              Dependencies.role(actions.get(member)),
              requirement(variable.automaton()),
              vertexOf(member)));
      for (Map.Entry<Integer, Ints> edge : reads.get(member).entrySet()) {
        List<Requirement> requirements =
            Arrays.stream(edge.getValue().toSet()).mapToObj(problem.requirements()::get).toList();
        edges.add(new DependencyGraph.Dependency(member, edge.getKey(), requirements));
      }
    }
    return new AutomatonGraph(
        List.copyOf(described),
        List.copyOf(edges),
        ties.values().stream().map(AutomatonGraphDescription::frozen).toList());
  }

  private Optional<Requirement> requirement(int index) {
    if (index < 0 || problem.model().automata().get(index).kind() == Kind.PLANT) {
      return Optional.empty();
    }
    Automaton automaton = problem.model().automata().get(index);
    return Optional.of(
        new Requirement(automaton.name().toString(), automaton.position(), true, index));
  }

  private static AutomatonGraph.Tie frozen(AutomatonGraph.Tie tie) {
    return new AutomatonGraph.Tie(
        tie.members(),
        List.copyOf(tie.events()),
        tie.predicates().stream().distinct().toList(),
        tie.requirements().stream().distinct().toList());
  }
}
