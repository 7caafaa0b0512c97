package org.cifmodsynth.cif.model;

/**
 * A declaration that synthesis does not read but the controlled system keeps, such as a constant, a
 * type or an algebraic variable of type {@code real}.
 *
 * @param text the whole declaration in CIF, with absolute references
 */
public record Passenger(Name name, String text) {}
