package org.cifmodsynth.cif.model;

import java.util.List;

/**
 * A location of an automaton.
 *
 * @param name empty for the nameless only location
 * @param initial the conjunction of its initial predicates, or false if it has none
 * @param marked the conjunction of its marker predicates, or false if it has none
 * @param urgent whether time cannot pass in it, which synthesis ignores and the controlled system
 *     keeps
 */
public record Location(
    String name, Expr initial, Expr marked, List<Edge> edges, boolean urgent, Position position) {
  /** Makes a location that is not urgent. */
  public Location(String name, Expr initial, Expr marked, List<Edge> edges, Position position) {
    this(name, initial, marked, edges, false, position);
  }
}
