package org.cifmodsynth.core.internal.problem;

import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * An automaton's location, a discrete variable or an input. The location of automaton {@code i} is
 * variable {@code i}, also where it has only one.
 *
 * @param type null for a location
 * @param automaton the index of the automaton that it belongs to, or -1 for an input
 */
public record StateVariable(
    Name name, @Nullable Type type, int lower, int upper, int automaton, Position position) {
  /**
   * Returns the number of bits that hold its value: unsigned, or two's complement if it can be
   * negative. This is the encoding of {@code cifdatasynth}, where it bears on the result: see
   * {@code Step}.
   */
  public int bits() {
    if (lower < 0) {
      return 33 - Integer.numberOfLeadingZeros(Math.max(~lower, upper));
    }
    return Math.max(type == null ? 0 : 1, 32 - Integer.numberOfLeadingZeros(upper));
  }
}
