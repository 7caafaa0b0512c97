package org.cifmodsynth.report.internal.html;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph;
import org.cifmodsynth.report.internal.graph.Culprits;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.FoldedGraph;
import org.cifmodsynth.report.internal.graph.GraphNode;
import org.cifmodsynth.report.internal.graph.GraphViewOptions;
import org.cifmodsynth.report.internal.graph.LevelOfDetail;
import org.cifmodsynth.report.internal.graph.Svg;
import org.cifmodsynth.report.internal.result.Answer;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Phrases;

/** The dependency graph with its controls. Without scripts it is a plain picture. */
public final class GraphSection {
  private static final int MOST_IN_FULL = 200;
  private static final double SIGHT_WIDTH = 1450;
  private static final double SIGHT_HEIGHT = 1000;
  private static final int OPEN_CULPRITS = 8;

  private GraphSection() {}

  /**
   * Lays out the views that are worth offering: those that differ, and are not hopelessly large.
   *
   * @param explanation that of the answer's synthesis, if there is one
   */
  public static Map<GraphDetail, Drawing> drawings(
      Analysis analysis, Answer answer, Optional<Explanation> explanation, Monitor monitor) {
    Culprits culprits = culprits(analysis, answer, explanation);
    AnnotatedGraph automata = AnnotatedGraph.ofAutomata(analysis, culprits);
    AnnotatedGraph vertices = AnnotatedGraph.ofVertices(analysis, culprits);
    Map<GraphDetail, Drawing> drawings = new LinkedHashMap<>();
    Set<List<?>> seen = new HashSet<>();
    for (GraphDetail detail :
        List.of(GraphDetail.AUTO, GraphDetail.ATTENTION, GraphDetail.AUTOMATA, GraphDetail.FULL)) {
      LevelOfDetail level = LevelOfDetail.valueOf(detail.name());
      AnnotatedGraph graph = AnnotatedGraph.picturesAutomata(analysis, level) ? automata : vertices;
      boolean unfolded = detail == GraphDetail.AUTOMATA || detail == GraphDetail.FULL;
      if (!unfolded || graph.components().size() <= MOST_IN_FULL) {
        FoldedGraph folded = FoldedGraph.of(graph, GraphViewOptions.of(level));
        List<List<String>> labels = folded.nodes().stream().map(GraphNode::lines).toList();
        if (!labels.isEmpty() && seen.add(List.of(labels, folded.full()))) {
          drawings.put(detail, Drawing.of(folded, monitor));
        }
      }
    }
    return drawings;
  }

  /** What synthesis found takes the place of what the reduction did. */
  private static Culprits culprits(
      Analysis analysis, Answer answer, Optional<Explanation> explanation) {
    if (explanation.isEmpty() && answer.conflicts().all().isEmpty()) {
      return Culprits.of(analysis);
    }
    return Culprits.of(answer.conflicts(), explanation.map(Explanation::guards).orElse(List.of()));
  }

  static void add(ReportBody page, Map<GraphDetail, Drawing> drawings) {
    List<Requirement> culprits = drawings.values().iterator().next().graph().culprits();
    if (!culprits.isEmpty()) {
      page.add("<div class=\"culprits\"><p>Red marks what leads to a bad or blocking state:</p>\n");
      page.items(
          culprits,
          OPEN_CULPRITS,
          each ->
              page.add(
                  "<p><span class=\"place\">{}</span> <code>{}</code></p>\n",
                  page.place(each.position()),
                  English.cut(Phrases.requirement(each), 300)));
      page.add("</div>\n");
    }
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
      addFigure(page, drawing);
      page.add("</figure>\n");
      first = false;
    }
    page.add(
        """
        <p id="keys" hidden>Drag, or use the arrow keys, to move. Zoom with <kbd>+</kbd>, \
        <kbd>&minus;</kbd> and <kbd>0</kbd>, or with <kbd>Ctrl</kbd> and the wheel. Click a box, or \
        step with <kbd>n</kbd> and <kbd>p</kbd>, to see its requirements. <kbd>/</kbd> searches, and \
        <kbd>Enter</kbd> goes to the next match.</p>
        <div id="selection" aria-live="polite"></div>
        """);
  }

  private static void addFigure(ReportBody page, Drawing drawing) {
    Drawing.Bounds focus = drawing.focus(SIGHT_WIDTH, SIGHT_HEIGHT);
    page.add(
        "<figcaption>{} <b class=\"cropped\" hidden>Part of it is in sight: drag, or press Fit.</b>"
            + "</figcaption>\n<svg class=\"graph canvas\" tabindex=\"0\" role=\"application\""
            + " aria-label=\"Dependency graph\" aria-describedby=\"keys\" viewBox=\"0 0 {} {}\""
            + " data-x=\"{}\" data-y=\"{}\">\n",
        Svg.scope(drawing),
        drawing.width(),
        drawing.height(),
        focus.x() + focus.width() / 2,
        focus.y() + focus.height() / 2);
    page.body().add(Svg.elements(drawing)).add("</svg>").add(Svg.legend(drawing));
  }

  private static String title(GraphDetail detail) {
    return switch (detail) {
      case AUTO, FOLDED -> "the whole model";
      case ATTENTION -> "cycles and partial problems";
      case AUTOMATA -> "every automaton";
      case FULL -> "the reduction's vertices";
    };
  }
}
