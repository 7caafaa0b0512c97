package org.cifmodsynth.report.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.DependencyGraph.Dependency;
import org.cifmodsynth.core.DependencyGraph.Role;
import org.cifmodsynth.core.DependencyGraph.Vertex;
import org.cifmodsynth.report.GraphDetail;

/**
 * Decides which vertices a view shows, and which of them as one. A fold never crosses the border of
 * a partial problem, and never mixes vertices on a cycle with others.
 */
final class Folding {
  private static final int SMALL_GRAPH = 40;
  private static final int MOST_WITHOUT_NAME_FOLDS = 72;
  private static final int NAME_FOLDS = 44;
  private static final int MOST_PROBLEMS = 12;
  private static final int MOST_CYCLES = 16;

  private final DependencyGraph graph;
  private final View view;
  private final NameFolds names;

  Folding(DependencyGraph graph, View view, NameFolds names) {
    this.graph = graph;
    this.view = view;
    this.names = names;
  }

  /** Returns what identifies a fold among all that one graph can have. */
  static String key(List<Integer> fold) {
    return fold.size() == 1 ? "" : fold.get(0) + "+" + fold.size();
  }

  /** Returns the vertices of each node, in model order. */
  List<List<Integer>> folds() {
    List<Integer> shown = new ArrayList<>();
    for (int i = 0; i < graph.vertices().size(); i++) {
      Vertex vertex = graph.vertices().get(i);
      if (view.detail() != GraphDetail.ATTENTION || vertex.problem() >= 0 || vertex.cycle() >= 0) {
        shown.add(i);
      }
    }
    boolean small = shown.size() <= SMALL_GRAPH && view.detail() != GraphDetail.FOLDED;
    if (small || view.detail() == GraphDetail.FULL) {
      return singles(shown);
    }
    List<List<Integer>> folds = twins(shown);
    boolean byName = folds.size() > MOST_WITHOUT_NAME_FOLDS;
    if (byName) {
      folds = names.refine(coarse(shown), NAME_FOLDS);
    }
    return open(folds, byName);
  }

  private List<List<Integer>> open(List<List<Integer>> folds, boolean byName) {
    Deque<List<Integer>> waiting = new ArrayDeque<>(folds);
    List<List<Integer>> result = new ArrayList<>();
    while (!waiting.isEmpty()) {
      List<Integer> fold = waiting.remove();
      if (fold.size() > 1 && view.opened().contains(key(fold))) {
        waiting.addAll(byName || fold.size() > SMALL_GRAPH ? names.split(fold) : singles(fold));
      } else {
        result.add(fold);
      }
    }
    result.sort(Comparator.comparing(fold -> fold.get(0)));
    return result;
  }

  private static List<List<Integer>> singles(List<Integer> vertices) {
    return vertices.stream().map(List::of).toList();
  }

  /** Folds vertices that have the same neighbours, which loses nothing of the graph's shape. */
  private List<List<Integer>> twins(List<Integer> shown) {
    Map<Integer, Set<Integer>> neighbours = new HashMap<>();
    for (int vertex : shown) {
      neighbours.put(vertex, new HashSet<>());
    }
    for (Dependency edge : graph.edges()) {
      Set<Integer> ofSource = neighbours.get(edge.from());
      Set<Integer> ofTarget = neighbours.get(edge.to());
      if (ofSource != null && ofTarget != null) {
        ofSource.add(edge.to());
        ofTarget.add(~edge.from());
      }
    }
    return gather(
        shown,
        index -> {
          Vertex vertex = graph.vertices().get(index);
          return List.of(
              vertex.problem(),
              vertex.cycle(),
              vertex.role(),
              neighbours.getOrDefault(index, Set.of()));
        });
  }

  /** Returns the largest folds that are allowed. Past the first partial problems, none is shown. */
  private List<List<Integer>> coarse(List<Integer> shown) {
    List<Integer> kept =
        shown.stream()
            .filter(index -> graph.vertices().get(index).problem() < MOST_PROBLEMS)
            .toList();
    boolean fewCycles =
        kept.stream().map(index -> graph.vertices().get(index).cycle()).distinct().count()
            <= MOST_CYCLES;
    return gather(
        kept,
        index -> {
          Vertex vertex = graph.vertices().get(index);
          int cycle = fewCycles ? vertex.cycle() : Math.min(vertex.cycle(), 0);
          return List.of(vertex.problem(), cycle, cycle < 0 && vertex.role() == Role.SENSOR);
        });
  }

  private static List<List<Integer>> gather(List<Integer> vertices, IntFunction<Object> likeness) {
    Map<Object, List<Integer>> folds = new LinkedHashMap<>();
    for (int vertex : vertices) {
      folds.computeIfAbsent(likeness.apply(vertex), unused -> new ArrayList<>()).add(vertex);
    }
    return new ArrayList<>(folds.values());
  }
}
