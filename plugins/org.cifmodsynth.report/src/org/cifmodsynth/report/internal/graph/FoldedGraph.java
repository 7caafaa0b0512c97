package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.DependencyGraph.Dependency;
import org.cifmodsynth.core.DependencyGraph.Role;
import org.cifmodsynth.core.DependencyGraph.Vertex;
import org.cifmodsynth.report.internal.wording.English;

/**
 * The labelled nodes and links that a view makes of a graph, before any layout.
 *
 * @param hidden the number of vertices that the view leaves out
 * @param full whether the view wants each link drawn from its own node
 */
public record FoldedGraph(
    DependencyGraph graph, List<GraphNode> nodes, List<GraphLink> links, int hidden, boolean full) {
  private static final int LABEL_LINES = 4;
  private static final int LABEL_WIDTH = 46;

  /** Applies the view. */
  public static FoldedGraph of(DependencyGraph graph, GraphViewOptions view) {
    NameFolds names = new NameFolds(graph);
    List<GraphNode> nodes = new ArrayList<>();
    int[] nodeOf = new int[graph.vertices().size()];
    Arrays.fill(nodeOf, -1);
    int hidden = nodeOf.length;
    Folding folding = new Folding(graph, view, names);
    for (List<Integer> fold : folding.folds()) {
      for (int vertex : fold) {
        nodeOf[vertex] = nodes.size();
      }
      hidden -= fold.size();
      nodes.add(node(graph, fold, names));
    }
    return new FoldedGraph(
        graph, List.copyOf(nodes), links(graph, nodeOf), hidden, folding.isFull());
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

  private static GraphNode node(DependencyGraph graph, List<Integer> fold, NameFolds names) {
    List<Vertex> vertices = fold.stream().map(graph.vertices()::get).toList();
    Vertex first = vertices.get(0);
    Role role =
        vertices.stream().allMatch(each -> each.role() == first.role()) ? first.role() : Role.MIXED;
    List<String> lines =
        vertices.stream().flatMap(each -> each.members().stream()).map(Name::toString).toList();
    if (fold.size() > 1 && lines.size() > LABEL_LINES + 1) {
      lines = names.patterns(fold);
    }
    int shown = English.shown(lines.size(), LABEL_LINES);
    List<String> label = new ArrayList<>();
    lines.subList(0, shown).forEach(line -> label.add(shorten(line)));
    if (shown < lines.size()) {
      label.add(fold.size() > 1 ? "..." : "and " + (lines.size() - shown) + " more");
    }
    StringJoiner caption = new StringJoiner(", ");
    if (fold.size() > 1) {
      caption.add(English.vertices(fold.size()));
    }
    if (first.cycle() >= 0) {
      long cycles = vertices.stream().map(Vertex::cycle).distinct().count();
      String cycle = first.problem() < 0 ? "harmless cycle" : "cycle";
      caption.add(
          cycles > 1 ? English.count((int) cycles, cycle) : cycle + " " + (first.cycle() + 1));
    }
    if (caption.length() > 0) {
      label.add(caption.toString());
    }
    return new GraphNode(
        List.copyOf(label),
        List.copyOf(fold),
        role,
        first.cycle(),
        first.problem(),
        Folding.key(fold));
  }

  /** Cuts out the middle, because both ends of a name tell it from others. */
  private static String shorten(String name) {
    int end = LABEL_WIDTH / 2;
    return name.length() <= LABEL_WIDTH
        ? name
        : name.substring(0, LABEL_WIDTH - end - 3) + "..." + name.substring(name.length() - end);
  }

  private static List<GraphLink> links(DependencyGraph graph, int[] nodeOf) {
    Map<List<Integer>, List<Dependency>> between = new LinkedHashMap<>();
    for (Dependency edge : graph.edges()) {
      if (nodeOf[edge.from()] >= 0 && nodeOf[edge.to()] >= 0) {
        between
            .computeIfAbsent(
                List.of(nodeOf[edge.from()], nodeOf[edge.to()]), unused -> new ArrayList<>())
            .add(edge);
      }
    }
    List<GraphLink> links = new ArrayList<>();
    between.forEach(
        (ends, edges) -> {
          int from = ends.get(0);
          int to = ends.get(1);
          boolean onCycle = edges.stream().anyMatch(edge -> onCycle(graph, edge));
          // Dependencies inside a fold would look like a self-loop that the model does not have.
          if (from != to || onCycle) {
            links.add(new GraphLink(from, to, List.copyOf(edges), onCycle));
          }
        });
    return List.copyOf(links);
  }

  private static boolean onCycle(DependencyGraph graph, Dependency edge) {
    int cycle = graph.vertices().get(edge.from()).cycle();
    return cycle >= 0 && cycle == graph.vertices().get(edge.to()).cycle();
  }
}
