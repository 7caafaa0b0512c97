package org.cifmodsynth.report.internal.graph;

import java.util.List;
import org.cifmodsynth.core.DependencyGraph;

/**
 * One vertex, or several that are folded into one. All of them lie in the same partial problem.
 *
 * @param label its lines of text
 * @param vertices indices into the graph's vertices
 * @param cycle the number of the cycle that they all lie on, or -1
 * @param problem the index of their partial problem, or -1
 * @param fold what opens it in a {@link GraphViewOptions}; empty for a single vertex
 */
public record GraphNode(
    List<String> label,
    List<Integer> vertices,
    DependencyGraph.Role role,
    int cycle,
    int problem,
    String fold) {}
