package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.wording.English;

/** What a node or link stands for, in more words than its label has. */
final class Tooltips {
  private static final int LINES = 12;

  private Tooltips() {}

  /** Returns the names of all automata and variables of a node. */
  static List<String> members(GraphNode node, AnnotatedGraph graph) {
    return node.components().stream()
        .flatMap(index -> graph.components().get(index).members().stream())
        .map(Name::toString)
        .toList();
  }

  /** Returns what ties the members of its vertices. */
  static List<String> ties(GraphNode node, AnnotatedGraph graph) {
    return node.components().stream()
        .flatMap(index -> graph.components().get(index).ties().stream())
        .toList();
  }

  /** Returns the first members, and the first ties. */
  static List<String> of(GraphNode node, AnnotatedGraph graph) {
    List<String> lines = cut(members(node, graph));
    lines.addAll(cut(ties(node, graph)));
    return lines;
  }

  /** Returns each cause of a link once, after its position; the culprits first. */
  static List<String> causes(GraphLink link, Function<Position, String> place) {
    List<String> lines =
        link.connections().stream()
            .flatMap(connection -> connection.causes().stream())
            .sorted(Comparator.comparing(cause -> !cause.culprit()))
            .map(cause -> place.apply(cause.position()) + ": " + text(link, cause))
            .distinct()
            .toList();
    return lines.isEmpty() ? List.of("a guard or update of the plant") : lines;
  }

  private static String text(GraphLink link, AnnotatedGraph.Origin cause) {
    return (link.tie() ? "they " : "") + English.cut(cause.text(), 160);
  }

  /** Returns the first lines, and a count of the rest. */
  static List<String> cut(List<String> lines) {
    int shown = English.shown(lines.size(), LINES);
    List<String> first = new ArrayList<>(lines.subList(0, shown));
    if (shown < lines.size()) {
      first.add("and " + (lines.size() - shown) + " more");
    }
    return first;
  }
}
