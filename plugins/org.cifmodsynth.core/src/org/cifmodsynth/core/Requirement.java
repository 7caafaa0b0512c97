package org.cifmodsynth.core;

import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;

/**
 * A requirement automaton or invariant, as results refer to it.
 *
 * @param text the automaton's name, or the invariant in CIF with absolute names
 * @param automaton whether it is an automaton
 * @param index its index in {@link Model#automata()} or else in {@link Model#invariants()}
 */
public record Requirement(String text, Position position, boolean automaton, int index) {}
