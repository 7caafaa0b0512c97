package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.AutomatonGraph;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.DependencyGraph.Dependency;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Component;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Connection;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Origin;
import org.cifmodsynth.report.internal.wording.English;

/** Makes an {@link AnnotatedGraph}: adds the ties, and finds where the culprits lie. */
final class GraphAnnotator {
  private static final int EVENTS_NAMED = 8;

  private final DependencyGraph vertices;
  private final AutomatonGraph automata;
  private final boolean ofAutomata;
  private final Culprits culprits;
  private final Set<Requirement> guilty;
  private final List<Dependency> reads;
  private final BitSet guiltyComponents = new BitSet();

  /** For each of the reads that has any, the culprits that it is blamed for. */
  private final Map<Integer, Set<Requirement>> blame = new HashMap<>();

  GraphAnnotator(Analysis analysis, Culprits culprits, boolean ofAutomata) {
    this.vertices = analysis.graph();
    this.automata = analysis.automatonGraph();
    this.ofAutomata = ofAutomata;
    this.culprits = culprits;
    this.guilty = new HashSet<>(culprits.all());
    this.reads = ofAutomata ? automata.reads() : vertices.edges();
  }

  AnnotatedGraph graph() {
    blameReads();
    blameMembers();
    List<Connection> connections = new ArrayList<>();
    for (int i = 0; i < reads.size(); i++) {
      connections.add(connection(reads.get(i), blame.getOrDefault(i, Set.of())));
    }
    if (ofAutomata) {
      automata.ties().forEach(tie -> addTie(tie, connections));
    }
    return new AnnotatedGraph(
        vertices.reduction(),
        ofAutomata,
        ofAutomata ? automatonComponents() : vertexComponents(),
        List.copyOf(connections),
        culprits.all());
  }

  private void blameReads() {
    Map<Requirement, List<Integer>> readsOf = new HashMap<>();
    for (int i = 0; i < reads.size(); i++) {
      for (Requirement requirement : reads.get(i).requirements()) {
        if (guilty.contains(requirement)) {
          readsOf.computeIfAbsent(requirement, unused -> new ArrayList<>()).add(i);
        }
      }
    }
    for (List<Requirement> group : culprits.groups()) {
      Set<Integer> restricted = new HashSet<>();
      for (Requirement requirement : group) {
        readsOf
            .getOrDefault(requirement, List.of())
            .forEach(i -> restricted.add(reads.get(i).from()));
      }
      for (Requirement requirement : group) {
        for (int i : telling(readsOf.getOrDefault(requirement, List.of()), restricted)) {
          blame.computeIfAbsent(i, unused -> new HashSet<>()).add(requirement);
          guiltyComponents.set(reads.get(i).from());
          guiltyComponents.set(reads.get(i).to());
        }
      }
    }
  }

  /**
   * A requirement also reads sensors that have no part in a fault. So take its reads of what the
   * group restricts, or else those inside partial problems, and only failing that all.
   */
  private List<Integer> telling(List<Integer> candidates, Set<Integer> restricted) {
    List<IntPredicate> targets = List.of(restricted::contains, to -> vertex(to).problem() >= 0);
    for (IntPredicate target : targets) {
      List<Integer> some = candidates.stream().filter(i -> target.test(reads.get(i).to())).toList();
      if (!some.isEmpty()) {
        return some;
      }
    }
    return candidates;
  }

  private void blameMembers() {
    for (int member = 0; member < automata.members().size(); member++) {
      if (isGuiltyAutomaton(member)) {
        guiltyComponents.set(componentOf(member));
      }
    }
    for (AutomatonGraph.Tie tie : automata.ties()) {
      if (tie.requirements().stream().anyMatch(guilty::contains)) {
        tie.members().forEach(member -> guiltyComponents.set(componentOf(member)));
      }
    }
  }

  private boolean isGuiltyAutomaton(int member) {
    return automata.members().get(member).requirement().filter(guilty::contains).isPresent();
  }

  private int componentOf(int member) {
    return ofAutomata ? member : automata.members().get(member).vertex();
  }

  private DependencyGraph.Vertex vertex(int component) {
    return vertices
        .vertices()
        .get(ofAutomata ? automata.members().get(component).vertex() : component);
  }

  private Connection connection(Dependency read, Set<Requirement> blamed) {
    List<Origin> causes = new ArrayList<>();
    for (Requirement each : read.requirements()) {
      causes.add(new Origin(each.text(), each.position(), blamed.contains(each)));
    }
    return new Connection(read.from(), read.to(), false, List.copyOf(causes));
  }

  /** A tie of many is drawn as a star around its first plant. */
  private void addTie(AutomatonGraph.Tie tie, List<Connection> connections) {
    int hub =
        tie.members().stream()
            .filter(member -> automata.members().get(member).requirement().isEmpty())
            .findFirst()
            .orElse(tie.members().get(0));
    for (int member : tie.members()) {
      if (member != hub) {
        connections.add(new Connection(hub, member, true, causes(tie, member)));
      }
    }
  }

  private List<Origin> causes(AutomatonGraph.Tie tie, int member) {
    List<Origin> causes = new ArrayList<>();
    if (!tie.events().isEmpty()) {
      causes.add(
          new Origin(
              "share " + English.some(tie.events(), EVENTS_NAMED),
              automata.members().get(member).position(),
              isGuiltyAutomaton(member)));
    }
    Set<Position> told = new HashSet<>();
    for (Requirement each : tie.requirements()) {
      told.add(each.position());
      causes.add(new Origin("are read by " + each.text(), each.position(), guilty.contains(each)));
    }
    for (Position position : tie.predicates()) {
      if (told.add(position)) {
        causes.add(new Origin("are read by one predicate on states", position, false));
      }
    }
    return List.copyOf(causes);
  }

  /**
   * Returns the members that lie on the cycle of their vertex. Where that is only a self-loop, they
   * are those that read or are read within the vertex.
   */
  private BitSet membersOnCycles() {
    Map<Integer, Long> sizes =
        vertices.vertices().stream()
            .collect(Collectors.groupingBy(DependencyGraph.Vertex::cycle, Collectors.counting()));
    BitSet onCycle = new BitSet();
    for (int member = 0; member < automata.members().size(); member++) {
      onCycle.set(member, sizes.getOrDefault(vertex(member).cycle(), 0L) > 1);
    }
    for (Dependency read : reads) {
      if (automata.members().get(read.from()).vertex()
          == automata.members().get(read.to()).vertex()) {
        onCycle.set(read.from());
        onCycle.set(read.to());
      }
    }
    return onCycle;
  }

  private List<Component> automatonComponents() {
    BitSet onCycle = membersOnCycles();
    List<Component> components = new ArrayList<>();
    for (AutomatonGraph.Member member : automata.members()) {
      int index = components.size();
      components.add(
          new Component(
              List.of(member.name()),
              member.position(),
              member.requirement().isPresent() ? NodeKind.REQUIREMENT : NodeKind.of(member.role()),
              onCycle.get(index) ? vertex(index).cycle() : -1,
              vertex(index).problem(),
              guiltyComponents.get(index),
              List.of()));
    }
    return List.copyOf(components);
  }

  private List<Component> vertexComponents() {
    Map<Integer, List<String>> ties = new HashMap<>();
    for (AutomatonGraph.Tie tie : automata.ties()) {
      List<Name> names = tie.members().stream().map(i -> automata.members().get(i).name()).toList();
      int first = tie.members().get(0);
      for (Origin cause : causes(tie, first)) {
        ties.computeIfAbsent(componentOf(first), unused -> new ArrayList<>())
            .add(English.some(names, EVENTS_NAMED) + " " + cause.text());
      }
    }
    List<Component> components = new ArrayList<>();
    for (DependencyGraph.Vertex vertex : vertices.vertices()) {
      int index = components.size();
      components.add(
          new Component(
              vertex.members(),
              vertex.position(),
              NodeKind.of(vertex.role()),
              vertex.cycle(),
              vertex.problem(),
              guiltyComponents.get(index),
              List.copyOf(ties.getOrDefault(index, List.of()))));
    }
    return List.copyOf(components);
  }
}
