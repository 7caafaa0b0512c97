package org.cifmodsynth.report.internal.graph;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.wording.English;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLExporter.AttributeCategory;

/**
 * Writes a graph for editors and libraries. Cycles and partial problems count from 1, as in text.
 */
public final class GraphMl {
  private GraphMl() {}

  /** Returns the text of the file. */
  public static String of(FoldedGraph folded) {
    Graph<Integer, Integer> graph = new DirectedPseudograph<>(Integer.class);
    for (int i = 0; i < folded.nodes().size(); i++) {
      graph.addVertex(i);
    }
    for (int i = 0; i < folded.links().size(); i++) {
      graph.addEdge(folded.links().get(i).from(), folded.links().get(i).to(), i);
    }
    GraphMLExporter<Integer, Integer> exporter = new GraphMLExporter<>(node -> "v" + node);
    for (String name : List.of("label", "role", "position")) {
      exporter.registerAttribute(name, AttributeCategory.NODE, AttributeType.STRING);
    }
    exporter.registerAttribute("cycle", AttributeCategory.NODE, AttributeType.INT);
    exporter.registerAttribute("problem", AttributeCategory.NODE, AttributeType.INT);
    exporter.registerAttribute("requirements", AttributeCategory.EDGE, AttributeType.STRING);
    exporter.registerAttribute("onCycle", AttributeCategory.EDGE, AttributeType.BOOLEAN);
    exporter.registerAttribute("culprit", AttributeCategory.NODE, AttributeType.BOOLEAN);
    exporter.registerAttribute("culprits", AttributeCategory.EDGE, AttributeType.STRING);
    exporter.registerAttribute("tie", AttributeCategory.EDGE, AttributeType.BOOLEAN);
    exporter.registerAttribute("ties", AttributeCategory.NODE, AttributeType.STRING);
    exporter.setVertexAttributeProvider(node -> data(folded.nodes().get(node), folded.graph()));
    exporter.setEdgeAttributeProvider(link -> data(folded.links().get(link)));
    StringWriter out = new StringWriter();
    exporter.exportGraph(graph, out);
    return out.toString().replace("\r\n", "\n");
  }

  private static Map<String, Attribute> data(GraphNode node, AnnotatedGraph graph) {
    Map<String, Attribute> data = new LinkedHashMap<>();
    data.put("label", text(List.of(String.join(" ", Tooltips.members(node, graph)))));
    data.put("role", text(List.of(English.keyword(node.kind()))));
    data.put(
        "position",
        text(List.of(graph.components().get(node.components().get(0)).position().toString())));
    if (node.cycle() >= 0) {
      data.put("cycle", DefaultAttribute.createAttribute(node.cycle() + 1));
    }
    if (node.problem() >= 0) {
      data.put("problem", DefaultAttribute.createAttribute(node.problem() + 1));
    }
    if (node.emphasis() == Emphasis.CULPRIT) {
      data.put("culprit", DefaultAttribute.createAttribute(true));
    }
    List<String> ties = Tooltips.ties(node, graph);
    if (!ties.isEmpty()) {
      data.put("ties", text(ties));
    }
    return data;
  }

  private static Map<String, Attribute> data(GraphLink link) {
    Map<String, Attribute> data = new LinkedHashMap<>();
    data.put("requirements", text(Tooltips.causes(link, Position::toString)));
    data.put("onCycle", DefaultAttribute.createAttribute(link.onCycle()));
    if (link.emphasis() == Emphasis.CULPRIT) {
      data.put(
          "culprits",
          text(
              link.connections().stream()
                  .flatMap(connection -> connection.causes().stream())
                  .filter(AnnotatedGraph.Origin::culprit)
                  .map(cause -> cause.position() + ": " + cause.text())
                  .distinct()
                  .toList()));
    }
    if (link.tie()) {
      data.put("tie", DefaultAttribute.createAttribute(true));
    }
    return data;
  }

  private static Attribute text(List<String> lines) {
    return DefaultAttribute.createAttribute(
        lines.stream().map(English::printable).collect(Collectors.joining("\n")));
  }
}
