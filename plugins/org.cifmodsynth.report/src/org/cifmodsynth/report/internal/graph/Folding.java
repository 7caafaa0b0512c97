package org.cifmodsynth.report.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Component;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Connection;

/**
 * Decides which components a view shows, and which of them as one. A fold never crosses the border
 * of a partial problem, and never mixes culprits, or components on a cycle, with others.
 */
final class Folding {
  private static final int SMALL_GRAPH = 40;
  private static final int MOST_TWIN_FOLDS = 60;
  private static final int MOST_NAME_FOLDS = 36;
  private static final int FEWEST_NAME_FOLDS = 12;

  /** With fewer boxes than this, one for each harmless cycle hides the model's structure. */
  private static final int FEWEST_BLOCKS = 20;

  /** It is the lines, more than the boxes, that make a picture hard to read. */
  private static final int MOST_LINES = 70;

  /** A folding that keeps the shape of the graph is worth more lines than one by names. */
  private static final int MOST_TWIN_LINES = 120;

  private static final int MOST_PROBLEMS = 12;
  private static final int MOST_CYCLES = 8;
  private static final int MOST_SINGLE_CULPRITS = 24;

  private final AnnotatedGraph graph;
  private final GraphViewOptions view;
  private final NameFolds names;
  private final List<Integer> shown = new ArrayList<>();
  private final boolean fewCulprits;

  Folding(AnnotatedGraph graph, GraphViewOptions view, NameFolds names) {
    this.graph = graph;
    this.view = view;
    this.names = names;
    for (int i = 0; i < graph.components().size(); i++) {
      Component each = component(i);
      boolean notable = each.problem() >= 0 || each.cycle() >= 0 || each.culprit();
      if (notable || view.detail() != LevelOfDetail.ATTENTION) {
        shown.add(i);
      }
    }
    fewCulprits =
        graph.components().stream().filter(Component::culprit).count() <= MOST_SINGLE_CULPRITS;
  }

  /** Returns what identifies a fold among all that one graph can have. */
  static String key(List<Integer> fold) {
    return fold.size() == 1 ? "" : fold.get(0) + "+" + fold.size();
  }

  /**
   * Tells whether the view shows every component and connection that it shows at all on its own.
   */
  boolean isFull() {
    return switch (view.detail()) {
      case FULL, AUTOMATA -> true;
      case FOLDED -> false;
      case AUTO, ATTENTION -> shown.size() <= SMALL_GRAPH;
    };
  }

  /**
   * Returns the components of each node, in model order. It takes the mildest folding that is
   * enough.
   */
  List<List<Integer>> folds() {
    if (isFull()) {
      return singles(shown);
    }
    List<List<Integer>> twins = twins(singles(shown));
    if (twins.size() <= MOST_NAME_FOLDS
        || (twins.size() <= MOST_TWIN_FOLDS && lines(twins) <= MOST_TWIN_LINES)) {
      return open(twins, false);
    }
    List<List<Integer>> blocks = twins(gather(shown, this::harmlessCycleOrSelf));
    if (blocks.size() >= FEWEST_BLOCKS
        && blocks.size() <= MOST_TWIN_FOLDS
        && lines(blocks) <= MOST_TWIN_LINES) {
      return open(blocks, false);
    }
    int[] twinOf = foldOf(twins);
    List<List<Integer>> coarse = coarse();
    for (int most = MOST_NAME_FOLDS; ; most -= most / 6) {
      List<List<Integer>> folds = twins(names.refine(coarse, fold -> interest(fold, twinOf), most));
      if (most <= Math.max(FEWEST_NAME_FOLDS, coarse.size()) || lines(folds) <= MOST_LINES) {
        return open(folds, true);
      }
    }
  }

  private Component component(int index) {
    return graph.components().get(index);
  }

  private int harmlessCycleOrSelf(int index) {
    Component each = component(index);
    return each.cycle() >= 0 && each.problem() < 0 && !each.culprit() ? ~each.cycle() : index;
  }

  /** Returns what keeps a culprit out of the folds of others. */
  private int blame(int index) {
    return !component(index).culprit() ? -1 : fewCulprits ? index : 0;
  }

  /** Returns how much a split would show: nothing among twins, and little among sensors. */
  private int interest(List<Integer> fold, int[] twinOf) {
    int shapes = (int) fold.stream().map(index -> twinOf[index]).distinct().count() - 1;
    return component(fold.get(0)).kind() == NodeKind.SENSOR ? shapes : 2 * shapes;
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

  private static List<List<Integer>> singles(List<Integer> components) {
    return components.stream().map(List::of).toList();
  }

  /** Returns for each component the index of its fold, or -1. */
  private int[] foldOf(List<List<Integer>> folds) {
    int[] foldOf = new int[graph.components().size()];
    Arrays.fill(foldOf, -1);
    for (int i = 0; i < folds.size(); i++) {
      for (int index : folds.get(i)) {
        foldOf[index] = i;
      }
    }
    return foldOf;
  }

  /** Counts the pairs of folds that a line would join. */
  private int lines(List<List<Integer>> folds) {
    int[] foldOf = foldOf(folds);
    Set<List<Integer>> pairs = new HashSet<>();
    for (Connection connection : graph.connections()) {
      int from = foldOf[connection.from()];
      int to = foldOf[connection.to()];
      if (from >= 0 && to >= 0 && from != to) {
        pairs.add(List.of(Math.min(from, to), Math.max(from, to)));
      }
    }
    return pairs.size();
  }

  /** Joins folds that have the same neighbours, which loses nothing of the graph's shape. */
  private List<List<Integer>> twins(List<List<Integer>> folds) {
    int[] foldOf = foldOf(folds);
    List<Set<Integer>> neighbours = new ArrayList<>();
    folds.forEach(fold -> neighbours.add(new TreeSet<>()));
    for (Connection connection : graph.connections()) {
      int from = foldOf[connection.from()];
      int to = foldOf[connection.to()];
      if (from >= 0 && to >= 0) {
        neighbours.get(from).add(to);
        neighbours.get(to).add(~from);
      }
    }
    Map<List<?>, Integer> shapes = new HashMap<>();
    int[] shapeOf = new int[folds.size()];
    for (int i = 0; i < shapeOf.length; i++) {
      int index = folds.get(i).get(0);
      Component first = component(index);
      // A list, because a set's hash is a sum, and that is the same for every link of a chain.
      List<Integer> around = List.copyOf(neighbours.get(i));
      shapeOf[i] =
          shapes.computeIfAbsent(
              List.of(first.problem(), first.cycle(), first.kind(), blame(index), around),
              unused -> shapes.size());
    }
    List<Integer> folded = shown.stream().filter(index -> foldOf[index] >= 0).toList();
    return gather(folded, index -> shapeOf[foldOf[index]]);
  }

  /** Returns the largest folds that are allowed. Past the first partial problems, none is shown. */
  private List<List<Integer>> coarse() {
    List<Integer> kept =
        shown.stream().filter(index -> component(index).problem() < MOST_PROBLEMS).toList();
    boolean fewCycles =
        kept.stream().map(index -> component(index).cycle()).distinct().count() <= MOST_CYCLES;
    return gather(
        kept,
        index -> {
          Component each = component(index);
          int cycle = fewCycles ? each.cycle() : Math.min(each.cycle(), 0);
          boolean sensor = cycle < 0 && each.kind() == NodeKind.SENSOR;
          boolean requirement = each.kind() == NodeKind.REQUIREMENT;
          return List.of(each.problem(), cycle, sensor, requirement, blame(index));
        });
  }

  private static List<List<Integer>> gather(
      List<Integer> components, IntFunction<Object> likeness) {
    Map<Object, List<Integer>> folds = new LinkedHashMap<>();
    for (int component : components) {
      folds.computeIfAbsent(likeness.apply(component), unused -> new ArrayList<>()).add(component);
    }
    return new ArrayList<>(folds.values());
  }
}
