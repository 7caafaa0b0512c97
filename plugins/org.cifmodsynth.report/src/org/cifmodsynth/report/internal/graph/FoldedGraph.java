package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Component;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Connection;
import org.cifmodsynth.report.internal.wording.English;

/**
 * The labelled nodes and links that a view makes of a graph, before any layout.
 *
 * @param hidden the number of components that the view leaves out
 * @param full whether the view wants each link drawn from its own node
 */
public record FoldedGraph(
    AnnotatedGraph graph, List<GraphNode> nodes, List<GraphLink> links, int hidden, boolean full) {
  private static final int LABEL_LINES = 3;
  private static final int LABEL_WIDTH = 40;

  /** More lines out of partial problems than this would hide those within. */
  private static final int MOST_EXITS = 12;

  /** The ends of a link, and its kind. */
  private record Ends(int from, int to, boolean tie) {}

  /** Applies the view. */
  public static FoldedGraph of(AnnotatedGraph graph, GraphViewOptions view) {
    NameFolds names = new NameFolds(graph);
    List<GraphNode> nodes = new ArrayList<>();
    int[] nodeOf = new int[graph.components().size()];
    Arrays.fill(nodeOf, -1);
    int hidden = nodeOf.length;
    Folding folding = new Folding(graph, view, names);
    boolean severalCycles =
        graph.components().stream().anyMatch(component -> component.cycle() > 0);
    for (List<Integer> fold : folding.folds()) {
      for (int component : fold) {
        nodeOf[component] = nodes.size();
      }
      hidden -= fold.size();
      nodes.add(node(graph, fold, names, severalCycles));
    }
    List<GraphLink> links = links(graph, nodeOf, nodes);
    long exits =
        links.stream()
            .filter(
                link -> nodes.get(link.from()).problem() >= 0 && nodes.get(link.to()).problem() < 0)
            .count();
    boolean crowded = view.detail() == LevelOfDetail.AUTO && exits > MOST_EXITS;
    return new FoldedGraph(graph, List.copyOf(nodes), links, hidden, folding.isFull() && !crowded);
  }

  /** Returns the nodes of each partial problem that has any, by its index. */
  Map<Integer, List<Integer>> problems() {
    Map<Integer, List<Integer>> problems = new TreeMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).problem() >= 0) {
        problems.computeIfAbsent(nodes.get(i).problem(), unused -> new ArrayList<>()).add(i);
      }
    }
    return problems;
  }

  private static GraphNode node(
      AnnotatedGraph graph, List<Integer> fold, NameFolds names, boolean severalCycles) {
    List<Component> components = fold.stream().map(graph.components()::get).toList();
    Component first = components.get(0);
    boolean alike = components.stream().allMatch(each -> each.kind() == first.kind());
    Emphasis emphasis = Emphasis.of(first.culprit(), first.cycle() >= 0, first.problem());
    return new GraphNode(
        label(components, fold, names),
        caption(components, emphasis, severalCycles),
        List.copyOf(fold),
        alike ? first.kind() : NodeKind.MIXED,
        emphasis,
        first.cycle(),
        first.problem(),
        Folding.key(fold));
  }

  private static List<String> label(
      List<Component> components, List<Integer> fold, NameFolds names) {
    List<String> lines =
        components.stream().flatMap(each -> each.members().stream()).map(Name::toString).toList();
    if (fold.size() > 1 && lines.size() > LABEL_LINES + 1) {
      lines = names.patterns(fold);
    }
    int shown = English.shown(lines.size(), LABEL_LINES);
    List<String> label = new ArrayList<>();
    lines.subList(0, shown).forEach(line -> label.add(shorten(line)));
    if (shown < lines.size()) {
      label.add(fold.size() > 1 ? "..." : "and " + (lines.size() - shown) + " more");
    }
    return List.copyOf(label);
  }

  /** Says in words what colour and outline say. */
  private static String caption(List<Component> components, Emphasis emphasis, boolean numbered) {
    StringJoiner caption = new StringJoiner(", ");
    if (components.size() > 1) {
      caption.add(components.size() + " folded");
    }
    if (emphasis == Emphasis.CULPRIT) {
      caption.add(emphasis.legend());
    } else if (emphasis != Emphasis.NONE) {
      long cycles = components.stream().map(Component::cycle).distinct().count();
      String cycle = emphasis == Emphasis.CYCLE ? "cycle" : "harmless cycle";
      String number = numbered ? " " + (components.get(0).cycle() + 1) : "";
      caption.add(cycles > 1 ? English.count((int) cycles, cycle) : cycle + number);
    }
    return caption.toString();
  }

  /** Cuts out the middle, because both ends of a name tell it from others. */
  private static String shorten(String name) {
    int end = LABEL_WIDTH / 2;
    return name.length() <= LABEL_WIDTH
        ? name
        : name.substring(0, LABEL_WIDTH - end - 3) + "..." + name.substring(name.length() - end);
  }

  private static List<GraphLink> links(AnnotatedGraph graph, int[] nodeOf, List<GraphNode> nodes) {
    Map<Ends, List<Connection>> between = new LinkedHashMap<>();
    for (Connection connection : graph.connections()) {
      Ends ends = new Ends(nodeOf[connection.from()], nodeOf[connection.to()], connection.tie());
      Ends back = new Ends(ends.to(), ends.from(), true);
      if (ends.from() >= 0 && ends.to() >= 0) {
        between
            .computeIfAbsent(
                ends.tie() && between.containsKey(back) ? back : ends, unused -> new ArrayList<>())
            .add(connection);
      }
    }
    List<GraphLink> links = new ArrayList<>();
    between.forEach(
        (ends, connections) -> {
          GraphNode from = nodes.get(ends.from());
          boolean onCycle = connections.stream().anyMatch(graph::onCycle);
          boolean culprit = connections.stream().anyMatch(Connection::culprit);
          // What lies inside a fold would look like a self-loop that the model does not have.
          if (ends.from() != ends.to() || from.fold().isEmpty() || (culprit && !ends.tie())) {
            links.add(
                new GraphLink(
                    ends.from(),
                    ends.to(),
                    ends.tie(),
                    List.copyOf(connections),
                    onCycle,
                    Emphasis.of(culprit, onCycle, from.problem())));
          }
        });
    return TieOrder.directed(links, nodes.size());
  }
}
