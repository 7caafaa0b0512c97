package org.cifmodsynth.report.internal.graph;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.report.internal.text.Words;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.dot.DOTSubgraph;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLExporter.AttributeCategory;

/** Writes a graph for other tools. Nodes and links are referred to by their index. */
public final class Exchange {
  private static final String CYCLE_COLOUR = "#b3261e";

  private final FoldedGraph folded;
  private final Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);

  /** Takes the graph to write. */
  public Exchange(FoldedGraph folded) {
    this.folded = folded;
    for (int i = 0; i < folded.nodes().size(); i++) {
      graph.addVertex(i);
    }
    for (int i = 0; i < folded.links().size(); i++) {
      graph.addEdge(folded.links().get(i).from(), folded.links().get(i).to(), i);
    }
  }

  /** Returns DOT, with a cluster for each partial problem. */
  public String dot(String title) {
    DOTExporter<Integer, Integer> exporter = new DOTExporter<>(node -> "v" + node);
    exporter.setGraphIdProvider(() -> "dependencies");

    exporter.setGraphAttributeProvider(
        () -> texts("rankdir", "LR", "labelloc", "t", "label", quoted(title)));
    exporter.setVertexAttributeProvider(node -> dotAttributes(folded.nodes().get(node)));
    exporter.setEdgeAttributeProvider(link -> dotAttributes(folded.links().get(link)));
    Map<String, DOTSubgraph<Integer, Integer>> clusters = new LinkedHashMap<>();
    folded
        .problems()
        .forEach(
            (problem, nodes) ->
                clusters.put(
                    "cluster_" + (problem + 1),
                    new DOTSubgraph<>(
                        new AsSubgraph<>(graph, new LinkedHashSet<>(nodes), Set.of()),
                        texts("label", quoted(Layout.title(problem)), "style", "dashed"),
                        Map.of())));
    exporter.setSubgraphProvider(() -> clusters);
    StringWriter out = new StringWriter();
    exporter.exportGraph(graph, out);
    return out.toString().replace("\r\n", "\n");
  }

  /** Returns GraphML. Cycles and partial problems are numbered from 1, as in all text. */
  public String graphMl() {
    GraphMLExporter<Integer, Integer> exporter = new GraphMLExporter<>(node -> "v" + node);
    for (String name : List.of("label", "role", "position")) {
      exporter.registerAttribute(name, AttributeCategory.NODE, AttributeType.STRING);
    }
    exporter.registerAttribute("cycle", AttributeCategory.NODE, AttributeType.INT);
    exporter.registerAttribute("problem", AttributeCategory.NODE, AttributeType.INT);
    exporter.registerAttribute("requirements", AttributeCategory.EDGE, AttributeType.STRING);
    exporter.registerAttribute("onCycle", AttributeCategory.EDGE, AttributeType.BOOLEAN);
    exporter.setVertexAttributeProvider(node -> data(folded.nodes().get(node)));
    exporter.setEdgeAttributeProvider(link -> data(folded.links().get(link)));
    StringWriter out = new StringWriter();
    exporter.exportGraph(graph, out);
    return out.toString().replace("\r\n", "\n");
  }

  private Map<String, Attribute> dotAttributes(Node node) {
    Map<String, Attribute> attributes =
        texts(
            "label",
            dotText(node.label()),
            "shape",
            node.role() == DependencyGraph.Role.SENSOR ? "ellipse" : "box");
    attributes.putAll(texts("tooltip", dotText(Tooltips.members(node, folded.graph()))));
    if (node.cycle() >= 0) {
      attributes.putAll(texts("penwidth", "3", "color", CYCLE_COLOUR));
    }
    return attributes;
  }

  private static Map<String, Attribute> dotAttributes(Link link) {
    Map<String, Attribute> attributes =
        texts("tooltip", dotText(Tooltips.cut(Tooltips.requirements(link))));
    if (link.onCycle()) {
      attributes.putAll(texts("penwidth", "3", "color", CYCLE_COLOUR));
    }
    return attributes;
  }

  /** The exporter quotes the values of nodes and links, but not those of a graph or cluster. */
  private static String quoted(String text) {
    return '"' + dotText(List.of(text)).replace("\"", "\\\"") + '"';
  }

  private static String dotText(List<String> lines) {
    return lines.stream()
        .map(line -> Words.printable(line).replace("\\", "\\\\").replace("&", "&amp;"))
        .collect(Collectors.joining("\\n"));
  }

  private Map<String, Attribute> data(Node node) {
    Position position = folded.graph().vertices().get(node.vertices().get(0)).position();
    Map<String, Attribute> data =
        texts(
            "label", String.join(" ", Tooltips.members(node, folded.graph())),
            "role", Words.keyword(node.role()),
            "position", Words.printable(position.toString()));
    if (node.cycle() >= 0) {
      data.put("cycle", DefaultAttribute.createAttribute(node.cycle() + 1));
    }
    if (node.problem() >= 0) {
      data.put("problem", DefaultAttribute.createAttribute(node.problem() + 1));
    }
    return data;
  }

  private static Map<String, Attribute> data(Link link) {
    Map<String, Attribute> data =
        texts(
            "requirements",
            Tooltips.requirements(link).stream()
                .map(Words::printable)
                .collect(Collectors.joining("\n")));
    data.put("onCycle", DefaultAttribute.createAttribute(link.onCycle()));
    return data;
  }

  private static Map<String, Attribute> texts(String... namesAndValues) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      attributes.put(namesAndValues[i], DefaultAttribute.createAttribute(namesAndValues[i + 1]));
    }
    return attributes;
  }
}
