package org.cifmodsynth.ui.internal.graph;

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

  /** Centres a drawing of the one size in a window of the other. */
  static Viewport fitting(double width, double height, int windowWidth, int windowHeight) {
    double fit = Math.min(windowWidth / Math.max(width, 1), windowHeight / Math.max(height, 1));
    double scale = Math.max(SMALLEST, Math.min(fit, LARGEST_FIT));
    return new Viewport(
        scale, (windowWidth - width * scale) / 2, (windowHeight - height * scale) / 2);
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
    double next = Math.max(scale, 1);
    return new Viewport(
        next,
        windowWidth / 2.0 - (bounds.x() + bounds.width() / 2) * next,
        windowHeight / 2.0 - (bounds.y() + bounds.height() / 2) * next);
  }
}
