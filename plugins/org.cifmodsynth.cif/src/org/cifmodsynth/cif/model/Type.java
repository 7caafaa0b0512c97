package org.cifmodsynth.cif.model;

import java.util.List;

/** The type of a variable, constant or channel. */
public sealed interface Type {
  /** The type {@code bool}. */
  Type BOOL = new Bool();

  /** Truth values. */
  record Bool() implements Type {}

  /**
   * The integers from {@code lower} to {@code upper}; a plain {@code int} has all 32-bit values.
   */
  record Range(int lower, int upper) implements Type {}

  /** A declared enumeration. Two with the same literals are compatible. */
  record Enumeration(Name name, List<String> literals) implements Type {}
}
