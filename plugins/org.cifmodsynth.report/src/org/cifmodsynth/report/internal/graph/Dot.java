package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cifmodsynth.core.DependencyGraph;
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
      String tooltip = "tooltip=" + quoted(Tooltips.cut(Tooltips.requirements(link)));
      lines.add(
          "  v"
              + link.from()
              + " -> v"
              + link.to()
              + " ["
              + tooltip
              + (link.onCycle() ? onCycle(folded.nodes().get(link.from())) : "")
              + "];");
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

  private static String attributes(GraphNode node, DependencyGraph graph) {
    return "label="
        + quoted(node.label())
        + " tooltip="
        + quoted(Tooltips.cut(Tooltips.members(node, graph)))
        + (node.role() == DependencyGraph.Role.SENSOR ? " shape=ellipse" : " shape=box")
        + (node.cycle() >= 0 ? onCycle(node) : "");
  }

  private static String onCycle(GraphNode node) {
    return " penwidth=3 color=" + (node.problem() < 0 ? "darkgreen" : "firebrick");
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
