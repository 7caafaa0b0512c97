package org.cifmodsynth.report.internal.graph;

import java.util.Set;

/**
 * What to show of a graph.
 *
 * @param opened the folds that the reader has opened, by their {@link GraphNode#fold()}
 */
public record GraphViewOptions(LevelOfDetail detail, Set<String> opened) {
  /** Returns the view in which no fold is opened. */
  public static GraphViewOptions of(LevelOfDetail detail) {
    return new GraphViewOptions(detail, Set.of());
  }
}
