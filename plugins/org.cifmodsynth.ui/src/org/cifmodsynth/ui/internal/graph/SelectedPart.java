package org.cifmodsynth.ui.internal.graph;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Point;

/** A part of a drawing that the user can select, by its index. */
sealed interface SelectedPart {
  record OneBox(int index) implements SelectedPart {}

  record OneArrow(int index) implements SelectedPart {}

  /** Returns the box that holds the point, or else the nearest arrow within reach. */
  static Optional<SelectedPart> at(Drawing drawing, Point point, double reach) {
    for (int i = 0; i < drawing.boxes().size(); i++) {
      if (holds(drawing.boxes().get(i).bounds(), point)) {
        return Optional.of(new OneBox(i));
      }
    }
    Optional<SelectedPart> nearest = Optional.empty();
    double shortest = reach;
    for (int i = 0; i < drawing.arrows().size(); i++) {
      List<Point> points = drawing.arrows().get(i).points();
      for (int j = 1; j < points.size(); j++) {
        double distance = distance(point, points.get(j - 1), points.get(j));
        if (distance < shortest) {
          shortest = distance;
          nearest = Optional.of(new OneArrow(i));
        }
      }
    }
    return nearest;
  }

  private static boolean holds(Bounds bounds, Point point) {
    double x = point.x() - bounds.x();
    double y = point.y() - bounds.y();
    return x >= 0 && x <= bounds.width() && y >= 0 && y <= bounds.height();
  }

  private static double distance(Point point, Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = dx * dx + dy * dy;
    double along =
        squared == 0 ? 0 : ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / squared;
    double within = Math.max(0, Math.min(1, along));
    return Math.hypot(point.x() - from.x() - within * dx, point.y() - from.y() - within * dy);
  }
}
