package org.cifmodsynth.core;

import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;

/**
 * A requirement automaton, invariant or goal, as results refer to it.
 *
 * @param text the automaton's name, or the invariant or goal in CIF with absolute names
 * @param automaton whether it is an automaton
 * @param index its index in {@link Model#automata()}, among the model's goals, or else in {@link
 *     Model#invariants()}
 * @param goal whether it is a reachability requirement
 */
public record Requirement(
    String text, Position position, boolean automaton, int index, boolean goal) {
  /** Makes an automaton or an invariant. */
  public Requirement(String text, Position position, boolean automaton, int index) {
    this(text, position, automaton, index, false);
  }
}
