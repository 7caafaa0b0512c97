package org.cifmodsynth.cif.model;

import java.util.List;

/**
 * An automaton. Its variables and invariants are in the lists of the {@link Model}.
 *
 * @param alphabet the events that it synchronizes on, declared or implied by its edges
 * @param monitored the events of the alphabet that it never blocks
 * @param position where it is declared, or instantiated
 */
public record Automaton(
    Name name,
    Kind kind,
    List<Name> alphabet,
    List<Name> monitored,
    List<Location> locations,
    Position position) {}
