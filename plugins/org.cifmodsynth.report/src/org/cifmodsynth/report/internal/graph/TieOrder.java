package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * Ties have no direction, and a layered layout needs one. This ranks the nodes by their distance
 * over ties from one end of the graph, so that a production line is drawn as a line.
 */
final class TieOrder {
  private TieOrder() {}

  /** Returns the links with each tie running from the lower rank to the higher. */
  static List<GraphLink> directed(List<GraphLink> links, int nodes) {
    int[] ranks = ranks(links, nodes);
    return links.stream()
        .map(
            link ->
                link.tie() && ranks[link.from()] > ranks[link.to()]
                    ? new GraphLink(
                        link.to(), link.from(), true, link.connections(), false, link.emphasis())
                    : link)
        .toList();
  }

  private static int[] ranks(List<GraphLink> links, int nodes) {
    Graph<Integer, DefaultEdge> ties = new SimpleGraph<>(DefaultEdge.class);
    for (GraphLink link : links) {
      if (link.tie() && link.from() != link.to()) {
        Graphs.addEdgeWithVertices(ties, link.from(), link.to());
      }
    }
    int[] ranks = new int[nodes];
    int next = 1;
    for (int node : ties.vertexSet()) {
      if (ranks[node] == 0) {
        List<Integer> nearestFirst = breadthFirst(ties, node);
        for (int each : breadthFirst(ties, nearestFirst.get(nearestFirst.size() - 1))) {
          ranks[each] = next++;
        }
      }
    }
    return ranks;
  }

  private static List<Integer> breadthFirst(Graph<Integer, DefaultEdge> ties, int start) {
    List<Integer> order = new ArrayList<>();
    new BreadthFirstIterator<>(ties, start).forEachRemaining(order::add);
    return order;
  }
}
