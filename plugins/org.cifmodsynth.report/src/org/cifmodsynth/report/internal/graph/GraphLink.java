package org.cifmodsynth.report.internal.graph;

import java.util.List;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.ShortPaths;

/**
 * All reads from one node to another or to itself, or all ties between two.
 *
 * @param from an index into the nodes
 * @param onCycle whether one of the reads is part of a cycle
 */
public record GraphLink(
    int from,
    int to,
    boolean tie,
    List<AnnotatedGraph.Connection> connections,
    boolean onCycle,
    Emphasis emphasis) {
  private static final int PLACES = 1;

  /** Returns the lines that are to blame for a read, such as {@code head.cif:31}, or nothing. */
  public String label() {
    List<String> places =
        connections.stream()
            .flatMap(connection -> connection.causes().stream())
            .filter(cause -> !tie && cause.culprit() && cause.position().line() > 0)
            .map(AnnotatedGraph.Origin::position)
            .map(at -> English.cut(ShortPaths.name(at.file()), 24) + ":" + at.line())
            .distinct()
            .toList();
    return English.some(places, PLACES);
  }
}
