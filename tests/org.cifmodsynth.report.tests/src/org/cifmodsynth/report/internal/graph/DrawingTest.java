package org.cifmodsynth.report.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.concurrent.CancellationException;
import org.cifmodsynth.cif.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
  private static final GraphViewOptions FULL = GraphViewOptions.of(LevelOfDetail.FULL);

  private static Rectangle2D area(Drawing.Bounds bounds, double margin) {
    return new Rectangle2D.Double(
        bounds.x() - margin,
        bounds.y() - margin,
        bounds.width() + 2 * margin,
        bounds.height() + 2 * margin);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5, 8, 12, 17, 23, 30, 45})
  void boxesKeepApartFramesHoldTheirProblemAndArrowsMeetTheirEnds(int size) {
    AnnotatedGraph graph = Graphs.random(size, size);
    Drawing drawing = Drawing.of(graph, FULL, Monitor.NONE);
    assertEquals(graph.components().size(), drawing.boxes().size());
    assertEquals(graph.connections().size(), drawing.arrows().size());
    for (Drawing.Box box : drawing.boxes()) {
      Rectangle2D area = area(box.bounds(), 0);
      assertTrue(new Rectangle2D.Double(0, 0, drawing.width(), drawing.height()).contains(area));
      assertEquals(
          1,
          drawing.boxes().stream()
              .filter(other -> area.intersects(area(other.bounds(), 0)))
              .count());
      for (Drawing.Frame frame : drawing.frames()) {
        assertEquals(
            frame.problem() == box.node().problem(), area(frame.bounds(), 0).intersects(area));
      }
    }
    for (Drawing.Arrow arrow : drawing.arrows()) {
      Drawing.Point tail = arrow.points().get(0);
      Drawing.Point head = arrow.points().get(arrow.points().size() - 1);
      assertTrue(
          area(drawing.boxes().get(arrow.link().from()).bounds(), 1).contains(tail.x(), tail.y()));
      assertTrue(
          area(drawing.boxes().get(arrow.link().to()).bounds(), 1).contains(head.x(), head.y()));
    }
    assertEquals(drawing, Drawing.of(graph, FULL, Monitor.NONE));
  }

  @Test
  void theMonitorStopsTheLayout() {
    Monitor stop =
        () -> {
          throw new CancellationException();
        };
    assertThrows(CancellationException.class, () -> Drawing.of(Graphs.random(1, 10), FULL, stop));
  }
}
