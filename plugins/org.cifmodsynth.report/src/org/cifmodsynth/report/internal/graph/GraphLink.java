package org.cifmodsynth.report.internal.graph;

import java.util.List;
import org.cifmodsynth.core.DependencyGraph;

/**
 * All dependencies from one node to another, or to itself.
 *
 * @param from an index into the nodes
 * @param onCycle whether one of the dependencies is part of a cycle
 */
public record GraphLink(
    int from, int to, List<DependencyGraph.Dependency> dependencies, boolean onCycle) {}
