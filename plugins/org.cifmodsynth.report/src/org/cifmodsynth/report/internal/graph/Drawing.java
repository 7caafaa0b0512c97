package org.cifmodsynth.report.internal.graph;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Monitor;

/**
 * A graph as plain geometry, in pixels from the top left. Labels fit in a monospaced font whose
 * characters are {@link #CHARACTER_WIDTH} wide and whose lines are {@link #LINE_HEIGHT} apart.
 *
 * @param boxes in the order that the links count them in
 * @param frames one around each partial problem
 * @param hidden the number of components that the view leaves out
 */
public record Drawing(
    AnnotatedGraph graph,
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
  public static Drawing of(AnnotatedGraph graph, GraphViewOptions view, Monitor monitor) {
    return of(FoldedGraph.of(graph, view), monitor);
  }

  /** Lays out a graph that is folded already. */
  public static Drawing of(FoldedGraph folded, Monitor monitor) {
    return ElkLayout.of(folded, monitor);
  }

  /**
   * Returns where a reader should look first: at as many culprits as fit in a sight of the given
   * size, or else at the first partial problem, or else at the top left.
   */
  public Bounds focus(double sightWidth, double sightHeight) {
    return boxes.stream()
        .filter(box -> box.node().emphasis() == Emphasis.CULPRIT)
        .map(Box::bounds)
        .reduce(
            (some, next) -> {
              Bounds more = some.with(next);
              return more.width() <= sightWidth && more.height() <= sightHeight ? more : some;
            })
        .or(() -> frames.stream().map(Frame::bounds).findFirst())
        .orElse(new Bounds(0, 0, 0, 0));
  }

  /** A place. */
  public record Point(double x, double y) {}

  /** A rectangle. */
  public record Bounds(double x, double y, double width, double height) {
    /** Returns the smallest rectangle around both. */
    public Bounds with(Bounds other) {
      double left = Math.min(x, other.x);
      double top = Math.min(y, other.y);
      return new Bounds(
          left,
          top,
          Math.max(x + width, other.x + other.width) - left,
          Math.max(y + height, other.y + other.height) - top);
    }
  }

  /** A node at its place. */
  public record Box(GraphNode node, Bounds bounds) {}

  /**
   * A link as a line through points; its head, which a tie lacks, is at the last. In a folded view
   * it may start at a frame.
   *
   * @param shared whether the link in the other direction has the same line
   * @param label the top left corner of the link's label, if it has one
   */
  public record Arrow(GraphLink link, List<Point> points, boolean shared, Optional<Point> label) {}

  /** The outline of a partial problem, with room for its label at the top left. */
  public record Frame(int problem, String label, Bounds bounds) {}
}
