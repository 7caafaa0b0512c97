package org.cifmodsynth.report.internal.graph;

import java.util.List;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.DependencyGraph;

/**
 * A graph as plain geometry, in pixels from the top left. Labels fit in a monospaced font whose
 * characters are {@link #CHARACTER_WIDTH} wide and whose lines are {@link #LINE_HEIGHT} apart.
 *
 * @param boxes in the order that the links count them in
 * @param frames one around each partial problem
 * @param hidden the number of vertices that the view leaves out
 */
public record Drawing(
    double width,
    double height,
    List<Box> boxes,
    List<Arrow> arrows,
    List<Frame> frames,
    int hidden) {
  /** That of a monospaced font of 12 pixels. */
  public static final double CHARACTER_WIDTH = 7.25;

  /** The distance between two lines of a label. */
  public static final double LINE_HEIGHT = 15;

  /** Folds and lays out a graph. The same input gives the same drawing. */
  public static Drawing of(DependencyGraph graph, GraphViewOptions view, Monitor monitor) {
    return ElkLayout.of(FoldedGraph.of(graph, view), monitor);
  }

  /** A place. */
  public record Point(double x, double y) {}

  /** A rectangle. */
  public record Bounds(double x, double y, double width, double height) {}

  /** A node at its place. */
  public record Box(GraphNode node, Bounds bounds) {}

  /**
   * A link as a line through points; its head is at the last. In a folded view it may start at a
   * frame.
   */
  public record Arrow(GraphLink link, List<Point> points) {}

  /** The outline of a partial problem, with room for its label at the top left. */
  public record Frame(int problem, String label, Bounds bounds) {}
}
