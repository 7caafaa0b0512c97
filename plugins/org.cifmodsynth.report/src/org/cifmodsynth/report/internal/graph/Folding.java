package org.cifmodsynth.report.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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
  private static final int NAME_FOLDS = 48;
  private static final int MOST_PROBLEMS = 12;
  private static final int MOST_CYCLES = 16;

  private final DependencyGraph graph;
  private final GraphViewOptions view;
  private final NameFolds names;
  private final List<Integer> shown = new ArrayList<>();

  Folding(DependencyGraph graph, GraphViewOptions view, NameFolds names) {
    this.graph = graph;
    this.view = view;
    this.names = names;
    for (int i = 0; i < graph.vertices().size(); i++) {
      Vertex vertex = graph.vertices().get(i);
      if (view.detail() != GraphDetail.ATTENTION || vertex.problem() >= 0 || vertex.cycle() >= 0) {
        shown.add(i);
      }
    }
  }

  /** Returns what identifies a fold among all that one graph can have. */
  static String key(List<Integer> fold) {
    return fold.size() == 1 ? "" : fold.get(0) + "+" + fold.size();
  }

  /** Tells whether the view shows every vertex and edge that it shows at all on its own. */
  boolean isFull() {
    return view.detail() == GraphDetail.FULL
        || (shown.size() <= SMALL_GRAPH && view.detail() != GraphDetail.FOLDED);
  }

  /**
   * Returns the vertices of each node, in model order. It takes the mildest folding that is enough.
   */
  List<List<Integer>> folds() {
    if (isFull()) {
      return singles(shown);
    }
    List<List<Integer>> twins = twins(singles(shown));
    if (twins.size() <= MOST_WITHOUT_NAME_FOLDS) {
      return open(twins, false);
    }
    List<List<Integer>> blocks =
        twins(gather(shown, index -> isHarmless(index) ? ~vertex(index).cycle() : index));
    if (blocks.size() <= MOST_WITHOUT_NAME_FOLDS) {
      return open(blocks, false);
    }
    int[] twinOf = new int[graph.vertices().size()];
    twins.forEach(fold -> fold.forEach(index -> twinOf[index] = fold.get(0)));
    return open(names.refine(coarse(), fold -> interest(fold, twinOf), NAME_FOLDS), true);
  }

  private Vertex vertex(int index) {
    return graph.vertices().get(index);
  }

  private boolean isHarmless(int index) {
    return vertex(index).cycle() >= 0 && vertex(index).problem() < 0;
  }

  /** Returns how much a split would show: nothing among twins, and little among sensors. */
  private int interest(List<Integer> fold, int[] twinOf) {
    int shapes = (int) fold.stream().map(index -> twinOf[index]).distinct().count() - 1;
    return vertex(fold.get(0)).role() == Role.SENSOR ? shapes : 2 * shapes;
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

  /** Joins folds that have the same neighbours, which loses nothing of the graph's shape. */
  private List<List<Integer>> twins(List<List<Integer>> folds) {
    int[] foldOf = new int[graph.vertices().size()];
    Arrays.fill(foldOf, -1);
    List<Set<Integer>> neighbours = new ArrayList<>();
    for (List<Integer> fold : folds) {
      fold.forEach(index -> foldOf[index] = neighbours.size());
      neighbours.add(new TreeSet<>());
    }
    for (Dependency edge : graph.edges()) {
      int from = foldOf[edge.from()];
      int to = foldOf[edge.to()];
      if (from >= 0 && to >= 0) {
        neighbours.get(from).add(to);
        neighbours.get(to).add(~from);
      }
    }
    Map<List<?>, Integer> shapes = new HashMap<>();
    int[] shapeOf = new int[folds.size()];
    for (int i = 0; i < shapeOf.length; i++) {
      Vertex first = vertex(folds.get(i).get(0));
      // A list, because a set's hash is a sum, and that is the same for every link of a chain.
      List<Integer> around = List.copyOf(neighbours.get(i));
      shapeOf[i] =
          shapes.computeIfAbsent(
              List.of(first.problem(), first.cycle(), first.role(), around),
              unused -> shapes.size());
    }
    return gather(shown, index -> shapeOf[foldOf[index]]);
  }

  /** Returns the largest folds that are allowed. Past the first partial problems, none is shown. */
  private List<List<Integer>> coarse() {
    List<Integer> kept =
        shown.stream().filter(index -> vertex(index).problem() < MOST_PROBLEMS).toList();
    boolean fewCycles =
        kept.stream().map(index -> vertex(index).cycle()).distinct().count() <= MOST_CYCLES;
    return gather(
        kept,
        index -> {
          Vertex vertex = vertex(index);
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
