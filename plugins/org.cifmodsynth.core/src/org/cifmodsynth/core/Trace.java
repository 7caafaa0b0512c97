package org.cifmodsynth.core;

import java.util.List;
import org.cifmodsynth.cif.model.Name;

/**
 * A run of plants and requirements together, over the part of the model that it involves. Every
 * other part stays in one of its initial states.
 *
 * @param initial the state that it starts in
 * @param shortest false when a shortest run took too much work to find, so that this may be longer
 */
public record Trace(List<Value> initial, List<Step> steps, boolean shortest) {
  /**
   * The location of an automaton, or the value of a variable.
   *
   * @param text the location's name, or the value in CIF
   * @param matters whether it bears on the trouble, so that a short account should show it
   */
  public record Value(Name subject, String text, boolean matters) {}

  /**
   * One transition.
   *
   * @param event the event, or the input variable that changes
   */
  public record Step(Name event, boolean controllable, List<Value> changes) {}
}
