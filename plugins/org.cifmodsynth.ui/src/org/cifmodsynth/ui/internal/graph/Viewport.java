package org.cifmodsynth.ui.internal.graph;

import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Point;

/**
 * Where a drawing lies on the screen.
 *
 * @param left the screen position of the drawing's left edge
 */
record Viewport(double scale, double left, double top) {
  private static final double SMALLEST = 0.01;
  private static final double LARGEST = 4;
  private static final double LARGEST_FIT = 1.15;
  private static final double READABLE = 0.8;

  /** Centres a drawing of the one size in a window of the other. */
  static Viewport fitting(double width, double height, int windowWidth, int windowHeight) {
    double fit = Math.min(windowWidth / Math.max(width, 1), windowHeight / Math.max(height, 1));
    double scale = Math.max(SMALLEST, Math.min(fit, LARGEST_FIT));
    return new Viewport(
        scale, (windowWidth - width * scale) / 2, (windowHeight - height * scale) / 2);
  }

  /** Fits the drawing if it can then be read. Otherwise it starts at what matters most. */
  static Viewport opening(Drawing drawing, int windowWidth, int windowHeight) {
    Viewport whole = fitting(drawing.width(), drawing.height(), windowWidth, windowHeight);
    if (whole.scale() >= READABLE) {
      return whole;
    }
    Bounds focus = drawing.focus(windowWidth / READABLE, windowHeight / READABLE);
    return new Viewport(
        READABLE,
        edge(focus.x() + focus.width() / 2, drawing.width(), windowWidth),
        edge(focus.y() + focus.height() / 2, drawing.height(), windowHeight));
  }

  /** Along one axis, brings the focus as near to the middle as it gets without wasting room. */
  private static double edge(double focus, double size, int window) {
    double spare = window - size * READABLE;
    return spare >= 0 ? spare / 2 : Math.max(spare, Math.min(0, window / 2.0 - focus * READABLE));
  }

  Point toDrawing(double x, double y) {
    return new Point((x - left) / scale, (y - top) / scale);
  }

  Viewport moved(double right, double down) {
    return new Viewport(scale, left + right, top + down);
  }

  /** Zooms so that the given screen position stays where it is. */
  Viewport zoomed(double factor, double x, double y) {
    double next = Math.max(SMALLEST, Math.min(scale * factor, LARGEST));
    Point fixed = toDrawing(x, y);
    return new Viewport(next, x - fixed.x() * next, y - fixed.y() * next);
  }

  /** Puts the bounds in the middle of the window, at a size that can be read. */
  Viewport centredOn(Bounds bounds, int windowWidth, int windowHeight) {
    Point centre = new Point(bounds.x() + bounds.width() / 2, bounds.y() + bounds.height() / 2);
    return new Viewport(Math.max(scale, 1), 0, 0).over(centre, windowWidth, windowHeight);
  }

  /** Puts the point in the middle of the window. */
  Viewport over(Point point, int windowWidth, int windowHeight) {
    return new Viewport(
        scale, windowWidth / 2.0 - point.x() * scale, windowHeight / 2.0 - point.y() * scale);
  }
}
