package org.cifmodsynth.cif.model;

import java.util.List;

/**
 * A flat CIF specification. A scope that is not an automaton is a group. Every list is in the order
 * of the source, and cannot be changed.
 */
public record Model(
    List<Type.Enumeration> enumerations,
    List<Event> events,
    List<Variable> variables,
    List<Algebraic> algebraics,
    List<Automaton> automata,
    List<Invariant> invariants,
    List<Condition> initials,
    List<Condition> markeds,
    List<Passenger> passengers) {}
