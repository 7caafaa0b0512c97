package org.cifmodsynth.report;

import java.util.Locale;
import java.util.Optional;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph;
import org.cifmodsynth.report.internal.graph.Culprits;
import org.cifmodsynth.report.internal.graph.Dot;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.FoldedGraph;
import org.cifmodsynth.report.internal.graph.GraphMl;
import org.cifmodsynth.report.internal.graph.GraphViewOptions;
import org.cifmodsynth.report.internal.graph.LevelOfDetail;
import org.cifmodsynth.report.internal.graph.Svg;
import org.cifmodsynth.report.internal.wording.Summary;

/** The file formats of a dependency graph. */
public enum GraphFormat {
  /** A finished picture. */
  SVG,
  /** The input of Graphviz. */
  DOT,
  /** XML for graph editors and libraries. */
  GRAPHML;

  /** Returns the format that the extension of a file name stands for. */
  public static Optional<GraphFormat> of(String fileName) {
    String name = fileName.toUpperCase(Locale.ROOT);
    for (GraphFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the text of the file. DOT and GraphML are for other tools to work on, so in them {@link
   * GraphDetail#AUTO} means every vertex, and only {@link GraphDetail#AUTOMATA} opens vertices.
   *
   * @param title what the picture calls the model
   */
  public String render(String title, Analysis analysis, GraphDetail detail, Monitor monitor) {
    LevelOfDetail level = LevelOfDetail.valueOf(detail.name());
    Culprits culprits = Culprits.of(analysis);
    if (this == SVG) {
      AnnotatedGraph graph = AnnotatedGraph.forPicture(analysis, culprits, level);
      return Svg.file(title, analysis, Drawing.of(graph, GraphViewOptions.of(level), monitor));
    }
    FoldedGraph folded =
        FoldedGraph.of(
            level == LevelOfDetail.AUTOMATA
                ? AnnotatedGraph.ofAutomata(analysis, culprits)
                : AnnotatedGraph.ofVertices(analysis, culprits),
            GraphViewOptions.of(level == LevelOfDetail.AUTO ? LevelOfDetail.FULL : level));
    return this == DOT
        ? Dot.of(folded, title + ": " + Summary.of(analysis).headline())
        : GraphMl.of(folded);
  }
}
