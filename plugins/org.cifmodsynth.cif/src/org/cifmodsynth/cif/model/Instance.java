package org.cifmodsynth.cif.model;

/**
 * An automaton or group that was made from a definition.
 *
 * @param position where it is instantiated
 * @param definition the identifier of the definition
 * @param definitionPosition where the definition is declared, which tells two of one name apart
 */
public record Instance(
    Name name, Position position, String definition, Position definitionPosition) {}
