package org.cifmodsynth.core;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;

/**
 * A {@link DependencyGraph} with its vertices opened: it shows what holds the members of a vertex
 * together, and which member reads which. Members are referred to by their index.
 *
 * @param members those of each vertex in turn
 * @param reads from the first member that an event changes, to the members that the event reads
 */
public record AutomatonGraph(
    List<Member> members, List<DependencyGraph.Dependency> reads, List<Tie> ties) {
  /**
   * An automaton with those of its variables that are in the same vertex, or a variable on its own.
   *
   * @param requirement the requirement automaton that it is or belongs to, if any
   * @param vertex its index in {@link DependencyGraph#vertices()}
   */
  public record Member(
      Name name,
      Position position,
      DependencyGraph.Role role,
      Optional<Requirement> requirement,
      int vertex) {}

  /**
   * Two or more members of one vertex that move together.
   *
   * @param members ascending
   * @param events those that exactly these members take part in
   * @param predicates the state invariants, initial and marker predicates that read exactly these
   * @param requirements those of the predicates that are requirements
   */
  public record Tie(
      List<Integer> members,
      List<Name> events,
      List<Position> predicates,
      List<Requirement> requirements) {}
}
