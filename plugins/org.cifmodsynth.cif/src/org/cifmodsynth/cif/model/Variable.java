package org.cifmodsynth.cif.model;

import java.util.List;

/**
 * A discrete variable, whose name's parent is its automaton, or an input variable.
 *
 * @param initialValues its possible initial values, a default one included; empty for any value
 */
public record Variable(
    Name name, boolean input, Type type, List<Expr> initialValues, Position position) {}
