package org.cifmodsynth.ui.internal.graph;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.core.DependencyGraph.Role;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.cifmodsynth.report.internal.graph.GraphLink;
import org.cifmodsynth.report.internal.graph.GraphNode;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;

/** Paints a drawing in its own coordinates. The caller sets the transform and the font. */
final class Painter {
  private static final double SMALLEST_SCALE_WITH_TEXT = 0.15;
  private static final int FOLD_OFFSET = 4;
  private static final double HEAD = 8;

  private final GC gc;
  private final Palette palette;
  private final double scale;

  Painter(GC gc, Palette palette, double scale) {
    this.gc = gc;
    this.palette = palette;
    this.scale = scale;
  }

  /** The arrows of a selected box come out on top, and the others fade. */
  void paint(Drawing drawing, Optional<SelectedPart> selection, Set<Integer> found) {
    drawing.frames().forEach(this::frame);
    for (int i = 0; i < drawing.arrows().size(); i++) {
      Drawing.Arrow arrow = drawing.arrows().get(i);
      boolean cycle = arrow.link().onCycle();
      Color usual =
          cycle ? cycleColour(drawing.boxes().get(arrow.link().from()).node()) : palette.line();
      arrow(arrow.points(), selection.isPresent() ? palette.faint() : usual, cycle ? 3 : 1);
    }
    for (int i = 0; i < drawing.arrows().size(); i++) {
      Drawing.Arrow arrow = drawing.arrows().get(i);
      if (selection.isPresent() && touches(selection.get(), i, arrow.link())) {
        arrow(arrow.points(), palette.selected(), arrow.link().onCycle() ? 3 : 1.6);
      }
    }
    Rectangle visible = gc.getClipping();
    for (int i = 0; i < drawing.boxes().size(); i++) {
      Drawing.Box box = drawing.boxes().get(i);
      if (visible.intersects(rectangle(box.bounds(), 8))) {
        box(box, selection.equals(Optional.of(new SelectedPart.Box(i))), found.contains(i));
      }
    }
  }

  private static boolean touches(SelectedPart pick, int index, GraphLink link) {
    return pick instanceof SelectedPart.Box box
        ? link.from() == box.index() || link.to() == box.index()
        : pick.equals(new SelectedPart.Arrow(index));
  }

  void frame(Drawing.Frame frame) {
    Rectangle area = rectangle(frame.bounds(), 0);
    gc.setBackground(palette.problem());
    gc.fillRectangle(area);
    pen(palette.problemLine(), 1.2, true);
    gc.drawRectangle(area);
    text(frame.label(), area.x + 8, area.y + 4);
  }

  void box(Drawing.Box box, boolean selected, boolean found) {
    GraphNode node = box.node();
    Rectangle area = rectangle(box.bounds(), 0);
    int arc = node.role() == Role.SENSOR ? Math.min(area.height, 24) : 0;
    boolean cycle = node.cycle() >= 0;
    gc.setBackground(found ? palette.found() : palette.box());
    pen(cycle ? cycleColour(node) : palette.line(), cycle ? 2.5 : 1, false);
    if (!node.fold().isEmpty()) {
      area.width -= FOLD_OFFSET;
      area.height -= FOLD_OFFSET;
      shape(
          new Rectangle(area.x + FOLD_OFFSET, area.y + FOLD_OFFSET, area.width, area.height), arc);
    }
    shape(area, arc);
    if (node.role() == Role.MIXED) {
      gc.drawLine(area.x + 5, area.y, area.x + 5, area.y + area.height);
    }
    if (selected || found) {
      Rectangle ring = rectangle(box.bounds(), 5);
      pen(selected ? palette.selected() : palette.ink(), selected ? 2 : 1, !selected);
      gc.drawRoundRectangle(ring.x, ring.y, ring.width, ring.height, arc + 8, arc + 8);
    }
    gc.setForeground(palette.ink());
    double y = area.y + (area.height - node.label().size() * Drawing.LINE_HEIGHT) / 2;
    for (String line : node.label()) {
      text(line, area.x + 12, y);
      y += Drawing.LINE_HEIGHT;
    }
  }

  private Color cycleColour(GraphNode node) {
    return node.problem() < 0 ? palette.harmless() : palette.cycle();
  }

  private void shape(Rectangle area, int arc) {
    gc.fillRoundRectangle(area.x, area.y, area.width, area.height, arc, arc);
    gc.drawRoundRectangle(area.x, area.y, area.width, area.height, arc, arc);
  }

  void arrow(List<Point> points, Color colour, double weight) {
    if (points.size() < 2) {
      return;
    }
    Point tip = points.get(points.size() - 1);
    Point before = points.get(points.size() - 2);
    double angle = Math.atan2(tip.y() - before.y(), tip.x() - before.x());
    double head = HEAD + weight;
    Path line = new Path(gc.getDevice());
    Path triangle = new Path(gc.getDevice());
    try {
      line.moveTo((float) points.get(0).x(), (float) points.get(0).y());
      points.subList(1, points.size() - 1).forEach(point -> lineTo(line, point));
      lineTo(line, back(tip, angle, head / 2));
      triangle.moveTo((float) tip.x(), (float) tip.y());
      lineTo(triangle, back(tip, angle + 0.42, head));
      lineTo(triangle, back(tip, angle - 0.42, head));
      triangle.close();
      pen(colour, weight, false);
      gc.setBackground(colour);
      gc.drawPath(line);
      gc.fillPath(triangle);
    } finally {
      line.dispose();
      triangle.dispose();
    }
  }

  private static Point back(Point tip, double angle, double length) {
    return new Point(tip.x() - length * Math.cos(angle), tip.y() - length * Math.sin(angle));
  }

  private static void lineTo(Path path, Point point) {
    path.lineTo((float) point.x(), (float) point.y());
  }

  private void text(String text, double x, double y) {
    if (scale >= SMALLEST_SCALE_WITH_TEXT) {
      gc.drawString(text, (int) Math.round(x), (int) Math.round(y), true);
    }
  }

  // Lines keep some weight on the screen when zoomed out, so that cycles still stand out.
  private void pen(Color colour, double weight, boolean dashed) {
    LineAttributes pen = new LineAttributes((float) (weight * Math.max(1, 0.6 / scale)));
    pen.join = SWT.JOIN_ROUND;
    pen.style = dashed ? SWT.LINE_DASH : SWT.LINE_SOLID;
    gc.setLineAttributes(pen);
    gc.setForeground(colour);
  }

  private static Rectangle rectangle(Bounds bounds, int margin) {
    return new Rectangle(
        (int) Math.round(bounds.x()) - margin,
        (int) Math.round(bounds.y()) - margin,
        (int) Math.round(bounds.width()) + 2 * margin,
        (int) Math.round(bounds.height()) + 2 * margin);
  }
}
