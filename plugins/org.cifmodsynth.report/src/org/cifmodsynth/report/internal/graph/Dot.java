package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.wording.English;

/**
 * Writes a graph for Graphviz, with a cluster for each partial problem. JGraphT's exporter will not
 * do: it puts a stray node in each cluster that has a label.
 */
public final class Dot {

  private Dot() {}

  /** Returns the text of the file. */
  public static String of(FoldedGraph folded, String title) {
    List<String> lines = new ArrayList<>();
    lines.add("digraph dependencies {");
    lines.add("  graph [rankdir=LR labelloc=t label=" + quoted(List.of(title)) + "];");
    for (int i = 0; i < folded.nodes().size(); i++) {
      lines.add("  v" + i + " [" + attributes(folded.nodes().get(i), folded.graph()) + "];");
    }
    for (GraphLink link : folded.links()) {
      lines.add("  v" + link.from() + " -> v" + link.to() + " [" + attributes(link) + "];");
    }
    folded
        .problems()
        .forEach(
            (problem, nodes) -> {
              lines.add("  subgraph cluster_" + (problem + 1) + " {");
              lines.add(
                  "    graph [style=dashed label="
                      + quoted(List.of(ElkLayout.title(problem)))
                      + "];");
              nodes.forEach(node -> lines.add("    v" + node + ";"));
              lines.add("  }");
            });
    return String.join("\n", lines) + "\n}\n";
  }

  private static String attributes(GraphNode node, AnnotatedGraph graph) {
    String shape =
        switch (node.kind()) {
          case SENSOR -> "ellipse";
          case ACTUATOR, MIXED -> "box";
          case REQUIREMENT -> "note";
        };
    return "label="
        + quoted(node.lines())
        + " tooltip="
        + quoted(Tooltips.of(node, graph))
        + " shape="
        + shape
        + pen(node.emphasis());
  }

  private static String attributes(GraphLink link) {
    return "tooltip="
        + quoted(Tooltips.cut(Tooltips.causes(link, Position::toString)))
        + (link.tie() ? " dir=none style=dashed" : "")
        + (link.label().isEmpty()
            ? ""
            : " fontcolor=firebrick label=" + quoted(List.of(link.label())))
        + pen(link.emphasis());
  }

  private static String pen(Emphasis emphasis) {
    return switch (emphasis) {
      case NONE -> "";
      case HARMLESS_CYCLE -> " penwidth=1.5 color=darkgreen";
      case CYCLE -> " penwidth=1.5 color=goldenrod4";
      case CULPRIT -> " penwidth=4 color=firebrick";
    };
  }

  /** Graphviz gives a meaning to backslashes and to HTML entities, even between quotes. */
  private static String quoted(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                English.printable(line)
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("&", "&amp;"))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
