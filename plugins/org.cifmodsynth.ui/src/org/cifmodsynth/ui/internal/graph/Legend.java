package org.cifmodsynth.ui.internal.graph;

import java.util.List;
import java.util.function.Consumer;
import org.cifmodsynth.core.DependencyGraph.Role;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.cifmodsynth.report.internal.graph.GraphNode;
import org.cifmodsynth.report.internal.wording.English;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** The strip under the graph that explains the signs in use. */
final class Legend {
  static final int HEIGHT = 26;
  private static final int SIGN = 20;

  private final GC gc;
  private final Palette palette;
  private final Painter painter;
  private final Rectangle strip;
  private int left = 8;

  Legend(GC gc, Palette palette, Rectangle window) {
    this.gc = gc;
    this.palette = palette;
    this.painter = new Painter(gc, palette, 1);
    this.strip = new Rectangle(0, window.height - HEIGHT, window.width, HEIGHT);
  }

  void paint(Drawing drawing) {
    gc.setBackground(palette.paper());
    gc.fillRectangle(strip);
    List<GraphNode> nodes = drawing.boxes().stream().map(Drawing.Box::node).toList();
    if (!drawing.frames().isEmpty()) {
      entry("partial problem", at -> painter.frame(new Drawing.Frame(0, "", at)));
    }
    if (nodes.stream().anyMatch(node -> node.cycle() >= 0 && node.problem() >= 0)) {
      entry("cycle", at -> box(at, Role.ACTUATOR, 0, 0, ""));
    }
    if (nodes.stream().anyMatch(node -> node.cycle() >= 0 && node.problem() < 0)) {
      entry("harmless cycle", at -> box(at, Role.ACTUATOR, 0, -1, ""));
    }
    entry("reads", this::arrow);
    for (Role role : Role.values()) {
      if (nodes.stream().anyMatch(node -> node.role() == role)) {
        entry(
            role == Role.MIXED ? "both in one" : English.keyword(role),
            at -> box(at, role, -1, -1, ""));
      }
    }
    if (nodes.stream().anyMatch(node -> !node.fold().isEmpty())) {
      entry("folded", at -> box(at, Role.ACTUATOR, -1, -1, "group"));
    }
  }

  private void entry(String label, Consumer<Bounds> sign) {
    int end = left + SIGN + 7 + gc.stringExtent(label).x;
    if (end <= strip.width) {
      sign.accept(new Bounds(left, strip.y + 7, SIGN, HEIGHT - 14));
      gc.setForeground(palette.ink());
      int top = strip.y + (HEIGHT - gc.stringExtent(label).y) / 2;
      gc.drawString(label, left + SIGN + 7, top, true);
      left = end + 14;
    }
  }

  private void box(Bounds at, Role role, int cycle, int problem, String fold) {
    GraphNode node = new GraphNode(List.of(), List.of(), role, cycle, problem, fold);
    painter.box(new Drawing.Box(node, at), false, false);
  }

  private void arrow(Bounds at) {
    double y = at.y() + at.height() / 2;
    painter.arrow(List.of(new Point(at.x(), y), new Point(at.x() + SIGN, y)), palette.line(), 1);
  }
}
