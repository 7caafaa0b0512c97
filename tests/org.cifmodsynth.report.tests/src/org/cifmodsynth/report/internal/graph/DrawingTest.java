package org.cifmodsynth.report.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.GraphFormat;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DrawingTest {
  private static final View FULL = View.of(GraphDetail.FULL);

  private static Rectangle2D area(Drawing.Bounds bounds, double margin) {
    return new Rectangle2D.Double(
        bounds.x() - margin,
        bounds.y() - margin,
        bounds.width() + 2 * margin,
        bounds.height() + 2 * margin);
  }

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5, 8, 12, 17, 23, 30, 45})
  void boxesKeepApartFramesHoldTheirProblemAndArrowsMeetTheirEnds(int size) {
    DependencyGraph graph = Graphs.random(size, size);
    Drawing drawing = Drawing.of(graph, FULL, Monitor.NONE);
    assertEquals(graph.vertices().size(), drawing.boxes().size());
    assertEquals(graph.edges().size(), drawing.arrows().size());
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

  @Test
  void svgKeepsTextAsTextAndSaysInWordsWhatNeedsAttention() throws Exception {
    Model model =
        Cif.parse(
                org.cifmodsynth.report.internal.command.Models.CYCLE,
                Graphs.ODD_FILE,
                ReadOptions.DEFAULT)
            .model();
    Document svg =
        parse(
            GraphFormat.SVG.render(
                "<b>&", new Synthesizer().check(model), GraphDetail.AUTO, Monitor.NONE));
    String text = svg.getDocumentElement().getTextContent();
    assertEquals(0, svg.getElementsByTagName("b").getLength());
    for (String expected :
        List.of(
            "<b>&: Synthesis is needed", "a\"<b>&\\?.cif:13:", "Partial problem 1", "cycle 1")) {
      assertTrue(text.contains(expected), expected);
    }
  }

  @Test
  void graphMlHasEveryVertexAndEdge() throws Exception {
    DependencyGraph graph = Graphs.random(3, 100);
    Document xml = parse(GraphMl.of(FoldedGraph.of(graph, FULL)));
    assertEquals(graph.vertices().size(), xml.getElementsByTagName("node").getLength());
    assertEquals(graph.edges().size(), xml.getElementsByTagName("edge").getLength());
    assertTrue(
        xml.getDocumentElement().getTextContent().contains("a\"<b>&\\?.cif:1:1: e needs x < 1"));
  }

  @Test
  void dotReadsBackWhateverTheNames() {
    DependencyGraph graph = Graphs.random(3, 100);
    String dot = Dot.of(FoldedGraph.of(graph, FULL), "x\"; extra -> node1; \\N");
    Graph<String, DefaultEdge> read =
        new DirectedPseudograph<>(
            SupplierUtil.createStringSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
    new DOTImporter<String, DefaultEdge>().importGraph(read, new StringReader(dot));
    assertEquals(graph.vertices().size(), read.vertexSet().size());
    assertEquals(graph.edges().size(), read.edgeSet().size());
    assertTrue(dot.contains("subgraph cluster_3") && dot.contains("node1; \\\\N"), dot);
  }
}
