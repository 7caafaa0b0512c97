package org.cifmodsynth.cif.model;

/**
 * An algebraic variable. Equations in locations are one {@code if} over those locations. No
 * variable depends on itself.
 */
public record Algebraic(Name name, Type type, Expr value, Position position) {}
