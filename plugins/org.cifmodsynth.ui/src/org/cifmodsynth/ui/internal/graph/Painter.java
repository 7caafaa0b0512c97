package org.cifmodsynth.ui.internal.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.cifmodsynth.report.internal.graph.Emphasis;
import org.cifmodsynth.report.internal.graph.GraphLink;
import org.cifmodsynth.report.internal.graph.GraphNode;
import org.cifmodsynth.report.internal.graph.NodeKind;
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
  private static final int CORNER = 8;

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
    drawing.arrows().stream()
        .sorted(Comparator.comparing(arrow -> arrow.link().emphasis()))
        .forEach(
            arrow ->
                arrow(
                    arrow,
                    selection.isPresent() ? palette.faint() : palette.of(arrow.link().emphasis()),
                    1));
    for (int i = 0; i < drawing.arrows().size(); i++) {
      Drawing.Arrow arrow = drawing.arrows().get(i);
      if (selection.isPresent() && touches(selection.get(), i, arrow.link())) {
        arrow(arrow, palette.selected(), 1.6);
      }
    }
    Rectangle visible = gc.getClipping();
    for (int i = 0; i < drawing.boxes().size(); i++) {
      Drawing.Box box = drawing.boxes().get(i);
      if (visible.intersects(rectangle(box.bounds(), 8))) {
        box(box, selection.equals(Optional.of(new SelectedPart.OneBox(i))), found.contains(i));
      }
    }
  }

  private static boolean touches(SelectedPart part, int index, GraphLink link) {
    return part instanceof SelectedPart.OneBox box
        ? link.from() == box.index() || link.to() == box.index()
        : part.equals(new SelectedPart.OneArrow(index));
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
    int arc = node.kind() == NodeKind.SENSOR ? Math.min(area.height, 24) : 0;
    gc.setBackground(found ? palette.found() : palette.box());
    pen(palette.of(node.emphasis()), weight(node.emphasis()), false);
    if (!node.fold().isEmpty()) {
      area.width -= FOLD_OFFSET;
      area.height -= FOLD_OFFSET;
      shape(
          new Rectangle(area.x + FOLD_OFFSET, area.y + FOLD_OFFSET, area.width, area.height), arc);
    }
    shape(area, arc);
    if (node.kind() == NodeKind.MIXED) {
      gc.drawLine(area.x + 5, area.y, area.x + 5, area.y + area.height);
    } else if (node.kind() == NodeKind.REQUIREMENT) {
      gc.drawRectangle(area.x + area.width - CORNER, area.y, CORNER, CORNER);
    }
    if (selected || found) {
      Rectangle ring = rectangle(box.bounds(), 5);
      pen(selected ? palette.selected() : palette.ink(), selected ? 2 : 1, !selected);
      gc.drawRoundRectangle(ring.x, ring.y, ring.width, ring.height, arc + 8, arc + 8);
    }
    gc.setForeground(palette.ink());
    double y = area.y + (area.height - node.lines().size() * Drawing.LINE_HEIGHT) / 2;
    for (String line : node.lines()) {
      text(line, area.x + 12, y);
      y += Drawing.LINE_HEIGHT;
    }
  }

  private static double weight(Emphasis emphasis) {
    return switch (emphasis) {
      case NONE -> 1;
      case HARMLESS_CYCLE, CYCLE -> 1.4;
      case CULPRIT -> 3.5;
    };
  }

  private void arrow(Drawing.Arrow arrow, Color colour, double leastWeight) {
    GraphLink link = arrow.link();
    line(arrow.points(), link.tie(), colour, Math.max(leastWeight, weight(link.emphasis())));
    arrow.label().ifPresent(at -> text(link.label(), at.x(), at.y()));
  }

  private void shape(Rectangle area, int arc) {
    gc.fillRoundRectangle(area.x, area.y, area.width, area.height, arc, arc);
    gc.drawRoundRectangle(area.x, area.y, area.width, area.height, arc, arc);
  }

  /** Paints an arrow, or for a tie a dashed line with no head. */
  void line(List<Point> points, boolean tie, Color colour, double weight) {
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
      lineTo(line, back(tip, angle, tie ? 0 : head / 2));
      triangle.moveTo((float) tip.x(), (float) tip.y());
      lineTo(triangle, back(tip, angle + 0.42, head));
      lineTo(triangle, back(tip, angle - 0.42, head));
      triangle.close();
      pen(colour, weight, tie);
      gc.setBackground(colour);
      gc.drawPath(line);
      if (!tie) {
        gc.fillPath(triangle);
      }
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

  // Lines keep some weight on the screen when zoomed out, so that culprits still stand out.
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
