package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.DependencyGraph.Dependency;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.report.internal.wording.English;

/** What a node or link stands for, in more words than its label has. */
final class Tooltips {
  private static final int LINES = 12;

  private Tooltips() {}

  /** Returns the names of all automata and variables of a node. */
  static List<String> members(GraphNode node, DependencyGraph graph) {
    return node.vertices().stream()
        .flatMap(vertex -> graph.vertices().get(vertex).members().stream())
        .map(Name::toString)
        .toList();
  }

  /** Returns each requirement of a link once, after its position. */
  static List<String> requirements(GraphLink link) {
    Set<String> lines = new LinkedHashSet<>();
    for (Dependency dependency : link.dependencies()) {
      for (Requirement requirement : dependency.requirements()) {
        lines.add(requirement.position() + ": " + English.cut(requirement.text(), 160));
      }
    }
    return lines.isEmpty() ? List.of("a guard or update of the plant") : List.copyOf(lines);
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
