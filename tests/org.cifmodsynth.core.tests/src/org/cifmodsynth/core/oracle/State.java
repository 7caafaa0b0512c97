package org.cifmodsynth.core.oracle;

import java.util.Arrays;
import java.util.StringJoiner;
import org.cifmodsynth.cif.model.Name;

/** A location for each automaton and a value for each variable. Compare within one layout only. */
public final class State {
  final int[] values;
  private final Layout layout;
  private final int hash;

  State(Layout layout, int[] values) {
    this.layout = layout;
    this.values = values;
    this.hash = Arrays.hashCode(values);
  }

  /** Returns the index of an automaton's location, or the number of a variable's value. */
  public int value(Name subject) {
    return values[layout.indexOf(subject)];
  }

  /** Returns the name of an automaton's location, or a variable's value in CIF. */
  public String text(Name subject) {
    int slot = layout.indexOf(subject);
    return layout.slots().get(slot).text(values[slot]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof State state && Arrays.equals(values, state.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    layout.slots().forEach(slot -> text.add(slot.name() + "=" + text(slot.name())));
    return text.toString();
  }
}
