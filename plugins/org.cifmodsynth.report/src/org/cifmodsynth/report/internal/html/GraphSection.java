package org.cifmodsynth.report.internal.html;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.FoldedGraph;
import org.cifmodsynth.report.internal.graph.GraphNode;
import org.cifmodsynth.report.internal.graph.GraphViewOptions;
import org.cifmodsynth.report.internal.graph.Svg;
import org.cifmodsynth.report.internal.result.Answer;

/** The dependency graph with its controls. Without scripts it is a plain picture. */
public final class GraphSection {
  private static final int MOST_VERTICES_IN_FULL = 200;

  private GraphSection() {}

  /**
   * Lays out the views that are worth offering: those that differ, and are not hopelessly large.
   */
  public static Map<GraphDetail, Drawing> drawings(DependencyGraph graph, Monitor monitor) {
    Map<GraphDetail, Drawing> drawings = new LinkedHashMap<>();
    Set<List<GraphNode>> seen = new HashSet<>();
    for (GraphDetail detail : List.of(GraphDetail.AUTO, GraphDetail.ATTENTION, GraphDetail.FULL)) {
      if (detail != GraphDetail.FULL || graph.vertices().size() <= MOST_VERTICES_IN_FULL) {
        List<GraphNode> nodes = FoldedGraph.of(graph, GraphViewOptions.of(detail)).nodes();
        if (!nodes.isEmpty() && seen.add(nodes)) {
          drawings.put(detail, Drawing.of(graph, GraphViewOptions.of(detail), monitor));
        }
      }
    }
    return drawings;
  }

  /** Does the same for the graph of an analysis. */
  public static Map<GraphDetail, Drawing> drawings(
      Analysis analysis, Answer answer, Optional<Explanation> explanation, Monitor monitor) {
    return drawings(analysis.graph(), monitor);
  }

  static void add(ReportBody page, DependencyGraph graph, Map<GraphDetail, Drawing> drawings) {
    page.add("<div class=\"tools\" hidden>\n<label>Show <select id=\"view\">");
    drawings.keySet().forEach(detail -> page.add("<option>{}</option>", title(detail)));
    page.add(
        """
        </select></label>
        <label>Search <input id="search" type="search" placeholder="part of a name"></label>
        <span id="found" role="status"></span>
        <span class="zoom"><button id="zoom-in" aria-label="Zoom in">+</button>
        <button id="zoom-out" aria-label="Zoom out">&minus;</button>
        <button id="fit">Fit</button></span>
        </div>
        """);
    boolean first = true;
    for (Drawing drawing : drawings.values()) {
      page.add(first ? "<figure>" : "<figure hidden>");
      page.add(
          "<figcaption>{}</figcaption>\n<svg class=\"graph canvas\" tabindex=\"0\" role=\"application\""
              + " aria-label=\"Dependency graph\" aria-describedby=\"keys\" viewBox=\"0 0 {} {}\">\n",
          Svg.scope(graph, drawing),
          drawing.width(),
          drawing.height());
      page.body().add(Svg.elements(graph, drawing)).add("</svg></figure>\n");
      first = false;
    }
    page.body().add(Svg.legend(graph));
    page.add(
        """
        <p id="keys" hidden>Drag, or use the arrow keys, to move. Zoom with <kbd>+</kbd>, \
        <kbd>&minus;</kbd> and <kbd>0</kbd>, or with <kbd>Ctrl</kbd> and the wheel. Click a box, or \
        step with <kbd>n</kbd> and <kbd>p</kbd>, to see its requirements. <kbd>/</kbd> searches, and \
        <kbd>Enter</kbd> goes to the next match.</p>
        <div id="selection" aria-live="polite"></div>
        """);
  }

  private static String title(GraphDetail detail) {
    return switch (detail) {
      case AUTO, FOLDED -> "the whole model";
      case ATTENTION -> "cycles and partial problems";
      case FULL -> "every vertex";
    };
  }
}
