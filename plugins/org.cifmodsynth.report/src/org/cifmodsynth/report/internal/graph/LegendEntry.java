package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.List;

/** One sign of a legend, with what it means. A legend has only the signs that its drawing uses. */
public sealed interface LegendEntry {
  /** Returns what the sign means. */
  String text();

  /** A kind of box. */
  record BoxSign(String text, GraphNode node) implements LegendEntry {}

  /** An arrow, or the line of a tie. */
  record LineSign(String text, boolean tie) implements LegendEntry {}

  /** The frame of a partial problem. */
  record FrameSign(String text) implements LegendEntry {}

  /** Returns the entries, those that matter most first. */
  static List<LegendEntry> of(Drawing drawing) {
    List<GraphNode> nodes = drawing.boxes().stream().map(Drawing.Box::node).toList();
    List<LegendEntry> entries = new ArrayList<>();
    for (Emphasis emphasis : List.of(Emphasis.CULPRIT, Emphasis.CYCLE, Emphasis.HARMLESS_CYCLE)) {
      if (nodes.stream().anyMatch(node -> node.emphasis() == emphasis)) {
        entries.add(
            new BoxSign(emphasis.legend(), GraphNode.sample(NodeKind.ACTUATOR, emphasis, false)));
      }
    }
    if (!drawing.frames().isEmpty()) {
      entries.add(new FrameSign("needs synthesis"));
    }
    if (drawing.arrows().stream().anyMatch(arrow -> !arrow.link().tie())) {
      entries.add(new LineSign("depends on", false));
    }
    if (drawing.arrows().stream().anyMatch(arrow -> arrow.link().tie())) {
      entries.add(new LineSign("share events or a predicate", true));
    }
    for (NodeKind kind : NodeKind.values()) {
      if (nodes.stream().anyMatch(node -> node.kind() == kind)) {
        entries.add(new BoxSign(kind.legend(), GraphNode.sample(kind, Emphasis.NONE, false)));
      }
    }
    if (nodes.stream().anyMatch(node -> !node.fold().isEmpty())) {
      entries.add(new BoxSign("folded", GraphNode.sample(NodeKind.ACTUATOR, Emphasis.NONE, true)));
    }
    return entries;
  }
}
