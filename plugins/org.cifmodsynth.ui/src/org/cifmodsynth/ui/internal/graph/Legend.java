package org.cifmodsynth.ui.internal.graph;

import java.util.List;
import java.util.function.Consumer;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.cifmodsynth.report.internal.graph.LegendEntry;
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
    for (LegendEntry entry : LegendEntry.of(drawing)) {
      if (entry instanceof LegendEntry.BoxSign box) {
        entry(entry.text(), at -> painter.box(new Drawing.Box(box.node(), at), false, false));
      } else if (entry instanceof LegendEntry.LineSign line) {
        entry(entry.text(), at -> line(at, line.tie()));
      } else {
        entry(entry.text(), at -> painter.frame(new Drawing.Frame(0, "", at)));
      }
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

  private void line(Bounds at, boolean tie) {
    double y = at.y() + at.height() / 2;
    painter.line(
        List.of(new Point(at.x(), y), new Point(at.x() + SIGN, y)), tie, palette.line(), 1);
  }
}
