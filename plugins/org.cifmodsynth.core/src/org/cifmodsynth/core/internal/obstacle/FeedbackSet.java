package org.cifmodsynth.core.internal.obstacle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.util.Digraph;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Picks few requirements without which a dependency graph has no cycle. None of them could stay.
 */
final class FeedbackSet {
  private final List<List<Arc>> out = new ArrayList<>();
  private final List<List<Arc>> in = new ArrayList<>();
  private final Set<Integer> removed = new TreeSet<>();

  /** An edge that a requirement gives rise to. One requirement can have several. */
  record Arc(int from, int to, int requirement) {}

  private FeedbackSet(int vertices, List<Arc> arcs) {
    for (int vertex = 0; vertex < vertices; vertex++) {
      out.add(new ArrayList<>());
      in.add(new ArrayList<>());
    }
    for (Arc arc : arcs) {
      out.get(arc.from()).add(arc);
      in.get(arc.to()).add(arc);
    }
  }

  /** Returns for each requirement to change, ascending, an edge of it that lies on a cycle. */
  static List<Arc> of(int vertices, List<Arc> arcs, Monitor monitor) {
    Ints[] edges = Ints.lists(vertices);
    arcs.forEach(arc -> edges[arc.from()].add(arc.to()));
    Partition components = new Digraph(edges).strongComponents();
    List<Arc> cyclic =
        arcs.stream()
            .filter(arc -> components.groupOf(arc.from()) == components.groupOf(arc.to()))
            .toList();
    return new FeedbackSet(vertices, cyclic).pick(cyclic, monitor);
  }

  private List<Arc> pick(List<Arc> arcs, Monitor monitor) {
    int[] place = arrange(monitor);
    Map<Integer, List<Arc>> arcsOf = new HashMap<>();
    for (Arc arc : arcs) {
      arcsOf.computeIfAbsent(arc.requirement(), unused -> new ArrayList<>()).add(arc);
      if (place[arc.from()] >= place[arc.to()]) {
        removed.add(arc.requirement());
      }
    }
    List<Arc> picked = new ArrayList<>();
    for (int requirement : List.copyOf(removed)) {
      monitor.checkpoint();
      removed.remove(requirement);
      Optional<Arc> closing =
          Objects.requireNonNull(arcsOf.get(requirement)).stream()
              .filter(this::onCycle)
              .findFirst();
      if (closing.isPresent()) {
        removed.add(requirement);
        picked.add(closing.get());
      }
    }
    return picked;
  }

  /** Orders the vertices so that few edges point back (Eades, Lin and Smyth, 1993). */
  private int[] arrange(Monitor monitor) {
    int count = out.size();
    int[] outgoing = new int[count];
    int[] incoming = new int[count];
    for (int vertex = 0; vertex < count; vertex++) {
      for (Arc arc : out.get(vertex)) {
        outgoing[vertex] += arc.to() == vertex ? 0 : 1;
        incoming[arc.to()] += arc.to() == vertex ? 0 : 1;
      }
    }
    // Sinks and sources come first, and then the vertex with the most edges out rather than in.
    TreeSet<Integer> left =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(
                    v ->
                        outgoing[v] == 0 || incoming[v] == 0
                            ? Integer.MIN_VALUE
                            : incoming[v] - outgoing[v])
                .thenComparingInt(v -> v));
    IntStream.range(0, count).forEach(left::add);
    int[] place = new int[count];
    for (int first = 0, last = count - 1; !left.isEmpty(); ) {
      monitor.checkpoint();
      int vertex = left.first();
      left.remove(vertex);
      place[vertex] = outgoing[vertex] == 0 ? last-- : first++;
      out.get(vertex).forEach(arc -> lower(left, incoming, arc.to()));
      in.get(vertex).forEach(arc -> lower(left, outgoing, arc.from()));
    }
    return place;
  }

  private static void lower(Set<Integer> left, int[] degrees, int vertex) {
    if (left.remove(vertex)) {
      degrees[vertex]--;
      left.add(vertex);
    }
  }

  private boolean onCycle(Arc start) {
    Set<Integer> seen = new HashSet<>();
    Ints todo = new Ints();
    todo.add(start.to());
    while (todo.size() > 0) {
      int vertex = todo.pop();
      if (vertex == start.from()) {
        return true;
      }
      for (Arc arc : out.get(vertex)) {
        if (!removed.contains(arc.requirement()) && seen.add(arc.to())) {
          todo.add(arc.to());
        }
      }
    }
    return false;
  }
}
