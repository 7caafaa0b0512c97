package org.cifmodsynth.cif.model;

/** An initial or marker predicate of a group or automaton, as opposed to one of a location. */
public record Condition(Name scope, Expr predicate, Position position) {}
