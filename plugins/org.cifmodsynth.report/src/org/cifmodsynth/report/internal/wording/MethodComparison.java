package org.cifmodsynth.report.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PartialProblem;

/** The paper's result and the layered one side by side, as the cells of a table. */
public final class MethodComparison {
  private static final int SIZES = 8;

  private MethodComparison() {}

  /** Returns the rows, the heading first. A method that was not applied has no column. */
  public static List<List<String>> of(Analysis analysis) {
    List<List<String>> columns = new ArrayList<>();
    columns.add(List.of("", "Graph", "Finding", "Rule", "Left to solve"));
    if (analysis.paper().isPresent()) {
      columns.add(column(analysis.paper().get()));
    }
    if (analysis.layers().isPresent()) {
      columns.add(column(analysis.layers().get(), analysis.partialProblems()));
    }
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < columns.get(0).size(); i++) {
      List<String> row = new ArrayList<>();
      for (List<String> column : columns) {
        row.add(column.get(i));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Returns how a property came out: it fails, holds, or holds after the normal form. */
  public static String result(PaperAnalysis.PropertyResult result) {
    if (!result.violations().isEmpty()) {
      return "fails in " + English.count(result.violations().size(), "place");
    }
    return result.normalized() ? "holds after the normal form" : "holds";
  }

  private static List<String> column(PaperAnalysis paper) {
    String graph = English.vertices(paper.vertices());
    if (!paper.cycles().isEmpty()) {
      graph += ", " + English.count(paper.cycles().size(), "cycle");
    }
    String left = left(paper.partialProblems());
    String title = "Paper's method";
    return switch (paper.modelClass()) {
      case CNMS -> List.of(title, graph, "CNMS", "Theorem 1", left);
      case RCNMS_ACYCLIC -> List.of(title, graph, "RCNMS, no cycle", "Theorem 2", left);
      case RCNMS_CYCLIC ->
          List.of(
              title,
              graph,
              (paper.cycles().size() == 1 ? "RCNMS, a cycle of " : "RCNMS, cycles of ")
                  + English.some(paper.cycles(), SIZES),
              "Theorem 3",
              left);
      case OTHER -> List.of(title, graph, "not RCNMS", "none applies", "the whole model");
    };
  }

  private static List<String> column(Analysis.Layers layers, List<PartialProblem> problems) {
    List<Integer> sizes = new ArrayList<>();
    for (PartialProblem problem : problems) {
      sizes.add(problem.vertices());
    }
    return List.of(
        "Layered reduction",
        English.count(layers.blocks(), "block")
            + " of up to "
            + English.count(layers.largestBlock(), "variable"),
        rules(layers),
        "cleared blocks need no supervisor",
        left(sizes));
  }

  /** Returns how many blocks each rule cleared. */
  private static String rules(Analysis.Layers layers) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("none cleared");
    if (layers.free() > 0) {
      text.add(layers.free() + " free");
    }
    if (layers.settled() > 0) {
      text.add(layers.settled() + " settled");
    }
    if (layers.verified() > 0) {
      text.add(layers.verified() + " verified");
    }
    return text.toString();
  }

  private static String left(List<Integer> sizes) {
    if (sizes.isEmpty()) {
      return "nothing";
    }
    return English.count(sizes.size(), "problem")
        + " of "
        + (sizes.size() == 1
            ? English.vertices(sizes.get(0))
            : English.some(sizes, SIZES) + " vertices");
  }
}
