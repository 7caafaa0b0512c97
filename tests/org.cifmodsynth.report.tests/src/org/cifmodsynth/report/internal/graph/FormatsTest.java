package org.cifmodsynth.report.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.GraphFormat;
import org.cifmodsynth.report.internal.SampleModels;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Each exported form is read back by a parser that is not ours. */
class FormatsTest {
  private static final GraphViewOptions FULL = GraphViewOptions.of(LevelOfDetail.FULL);

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  @Test
  void svgKeepsTextAsTextAndSaysInWordsWhatNeedsAttention() throws Exception {
    Model model = Cif.parse(SampleModels.CYCLE, Graphs.ODD_FILE, ReadOptions.DEFAULT).model();
    Document svg =
        parse(
            GraphFormat.SVG.render(
                "<b>&", new Synthesizer().check(model), GraphDetail.AUTO, Monitor.NONE));
    String text = svg.getDocumentElement().getTextContent();
    assertEquals(0, svg.getElementsByTagName("b").getLength());
    for (String expected :
        List.of(
            "<b>&: Synthesis is needed", "a\"<b>&\\?.cif:13:", "Partial problem 1", "at fault")) {
      assertTrue(text.contains(expected), expected);
    }
  }

  @Test
  void graphMlHasEveryVertexAndEdge() throws Exception {
    AnnotatedGraph graph = Graphs.random(3, 100);
    Document xml = parse(GraphMl.of(FoldedGraph.of(graph, FULL)));
    assertEquals(graph.components().size(), xml.getElementsByTagName("node").getLength());
    assertEquals(graph.connections().size(), xml.getElementsByTagName("edge").getLength());
    assertTrue(
        xml.getDocumentElement().getTextContent().contains("a\"<b>&\\?.cif:1:1: e needs x < 1"));
  }

  @Test
  void dotReadsBackWhateverTheNames() {
    AnnotatedGraph graph = Graphs.random(3, 100);
    String dot = Dot.of(FoldedGraph.of(graph, FULL), "x\"; extra -> node1; \\N");
    Graph<String, DefaultEdge> read =
        new DirectedPseudograph<>(
            SupplierUtil.createStringSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
    new DOTImporter<String, DefaultEdge>().importGraph(read, new StringReader(dot));
    assertEquals(graph.components().size(), read.vertexSet().size());
    assertEquals(graph.connections().size(), read.edgeSet().size());
    assertTrue(dot.contains("subgraph cluster_3") && dot.contains("node1; \\\\N"), dot);
  }
}
