package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.cifmodsynth.report.internal.wording.Markup;

/** The SVG elements of one arrow: a line with rounded bends, and a head. */
final class ArrowShape {
  private static final double CORNER = 6;
  private static final double HEAD = 8;

  private ArrowShape() {}

  /** Adds a line with no head. */
  static void addLine(List<Point> points, Markup out) {
    addBends(points, out);
    out.add("L{}\"/>", text(points.get(points.size() - 1)));
  }

  private static void addBends(List<Point> points, Markup out) {
    out.add("<path d=\"M{}", text(points.get(0)));
    for (int i = 1; i < points.size() - 1; i++) {
      Point bend = points.get(i);
      out.add(
          "L{}Q{} {}",
          text(near(bend, points.get(i - 1))),
          text(bend),
          text(near(bend, points.get(i + 1))));
    }
  }

  static void add(List<Point> points, boolean heavy, Markup out) {
    addBends(points, out);
    Point tip = points.get(points.size() - 1);
    Point base = towards(tip, points.get(points.size() - 2), heavy ? HEAD + 4 : HEAD);
    double sideX = (tip.y() - base.y()) * 0.45;
    double sideY = (base.x() - tip.x()) * 0.45;
    out.add(
        "L{}\"/><polygon points=\"{} {} {}\"/>",
        text(base),
        text(tip),
        text(new Point(base.x() + sideX, base.y() + sideY)),
        text(new Point(base.x() - sideX, base.y() - sideY)));
  }

  /** Of a line with two heads, each direction gets the half at its head, and so its own tooltip. */
  static List<Point> secondHalf(List<Point> points) {
    int middle = points.size() / 2;
    Point before = points.get(middle - 1);
    Point after = points.get(middle);
    List<Point> half =
        new ArrayList<>(List.of(towards(before, after, distance(before, after) / 2)));
    half.addAll(points.subList(middle, points.size()));
    return half;
  }

  /**
   * Returns where the rounding of a bend starts or ends. It shows which way a merging line goes.
   */
  private static Point near(Point bend, Point other) {
    return towards(bend, other, Math.min(CORNER, distance(bend, other) / 2));
  }

  private static Point towards(Point from, Point to, double length) {
    double share = length / Math.max(distance(from, to), 1e-9);
    return new Point(
        from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share);
  }

  private static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private static String text(Point point) {
    return Markup.decimal(point.x()) + "," + Markup.decimal(point.y());
  }
}
