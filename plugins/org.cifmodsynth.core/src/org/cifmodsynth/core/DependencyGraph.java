package org.cifmodsynth.core;

import java.util.List;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;

/**
 * The dependency graph of a reduction. An edge runs from the vertex that an event belongs to, to a
 * vertex that the event reads. Vertices are referred to by their index.
 */
public record DependencyGraph(Reduction reduction, List<Vertex> vertices, List<Dependency> edges) {
  /**
   * Automata and variables that move together.
   *
   * @param members their names, in model order
   * @param position that of the first member
   * @param cycle the number of the cycle or self-loop that it lies on, or -1
   * @param problem its index in {@link Analysis#partialProblems()}, or -1 if it needs no synthesis
   */
  public record Vertex(List<Name> members, Position position, Role role, int cycle, int problem) {}

  /** The kinds of event that change a vertex. */
  public enum Role {
    /** Uncontrollable ones only, or none. */
    SENSOR,
    /** Controllable ones only. */
    ACTUATOR,
    /** Both. */
    MIXED
  }

  /**
   * An edge; a self-loop when both ends are equal.
   *
   * @param requirements those that give rise to it; empty when only plant guards or updates do
   */
  public record Dependency(int from, int to, List<Requirement> requirements) {}
}
