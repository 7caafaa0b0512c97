package org.cifmodsynth.core.oracle;

import org.cifmodsynth.cif.model.Name;

/**
 * A labelled transition.
 *
 * @param event the event, or the input variable that changes
 */
public record Transition(State source, Name event, boolean controllable, State target) {
  @Override
  public String toString() {
    return source + " -" + event + "-> " + target;
  }
}
