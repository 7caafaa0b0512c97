package org.cifmodsynth.report.internal.graph;

import java.util.List;
import java.util.stream.Stream;

/**
 * One component, or several that are folded into one. All of them lie in the same partial problem.
 *
 * @param label its lines of text
 * @param caption a remark under the label, or empty
 * @param components indices into those of the graph
 * @param cycle the number of the cycle that the first lies on, or -1 if none lies on one
 * @param problem the index of their partial problem, or -1
 * @param fold what opens it in a {@link GraphViewOptions}; empty for a single component
 */
public record GraphNode(
    List<String> label,
    String caption,
    List<Integer> components,
    NodeKind kind,
    Emphasis emphasis,
    int cycle,
    int problem,
    String fold) {
  /** Returns a node for a legend. */
  static GraphNode sample(NodeKind kind, Emphasis emphasis, boolean folded) {
    return new GraphNode(List.of(), "", List.of(), kind, emphasis, -1, -1, folded ? "sample" : "");
  }

  /** Returns the label and then the caption. */
  public List<String> lines() {
    return caption.isEmpty() ? label : Stream.concat(label.stream(), Stream.of(caption)).toList();
  }
}
