package org.cifmodsynth.ui.internal.graph;

import java.util.Optional;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.cifmodsynth.report.internal.graph.GraphNode;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;

/**
 * A small map in the corner, which shows what part of the drawing the window has.
 *
 * @param area where it is on the screen
 * @param visible that part, in the drawing's coordinates
 */
record MiniMap(Drawing drawing, Rectangle area, double scale, Bounds visible) {
  private static final int SIZE = 130;
  private static final int MARGIN = 8;

  /** Returns none while the whole drawing is in the window. */
  static Optional<MiniMap> of(Drawing drawing, Viewport view, Rectangle window) {
    Point from = view.toDrawing(-1, -1);
    Point to = view.toDrawing(window.width + 1.0, window.height + 1.0);
    if (from.x() <= 0 && from.y() <= 0 && to.x() >= drawing.width() && to.y() >= drawing.height()) {
      return Optional.empty();
    }
    double scale = SIZE / Math.max(1, Math.max(drawing.width(), drawing.height()));
    int width = (int) Math.ceil(drawing.width() * scale);
    int height = (int) Math.ceil(drawing.height() * scale);
    Rectangle area =
        new Rectangle(
            window.width - width - MARGIN, window.height - height - MARGIN, width, height);
    Bounds visible = new Bounds(from.x(), from.y(), to.x() - from.x(), to.y() - from.y());
    return Optional.of(new MiniMap(drawing, area, scale, visible));
  }

  /** Returns the place in the drawing that a screen position on the map stands for. */
  Optional<Point> toDrawing(int x, int y) {
    return area.contains(x, y)
        ? Optional.of(new Point((x - area.x) / scale, (y - area.y) / scale))
        : Optional.empty();
  }

  void paint(GC gc, Palette palette) {
    gc.setLineAttributes(new LineAttributes(1));
    gc.setBackground(palette.box());
    gc.fillRectangle(area);
    for (Drawing.Box box : drawing.boxes()) {
      GraphNode node = box.node();
      gc.setBackground(palette.of(node.emphasis()));
      gc.fillRectangle(onMap(box.bounds()));
    }
    gc.setForeground(palette.line());
    gc.drawRectangle(area);
    gc.setLineAttributes(new LineAttributes(2));
    gc.setForeground(palette.selected());
    gc.drawRectangle(onMap(visible).intersection(area));
  }

  private Rectangle onMap(Bounds bounds) {
    return new Rectangle(
        area.x + (int) (bounds.x() * scale),
        area.y + (int) (bounds.y() * scale),
        Math.max(1, (int) (bounds.width() * scale)),
        Math.max(1, (int) (bounds.height() * scale)));
  }
}
