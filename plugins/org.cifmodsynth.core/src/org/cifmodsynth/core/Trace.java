package org.cifmodsynth.core;

import java.util.List;
import java.util.OptionalInt;
import org.cifmodsynth.cif.model.Name;

/**
 * A run of plants and requirements together, over the part of the model that it involves. Every
 * other part stays in one of its initial states.
 *
 * @param initial the state that it starts in
 * @param shortest false when a shortest run took too much work to find, so that this may be longer
 * @param refused in the reason for a guard, the index in {@code steps} of the step that the guard
 *     refuses; the steps after it show what would follow
 */
public record Trace(List<Value> initial, List<Step> steps, boolean shortest, OptionalInt refused) {
  /** Makes a trace in which no step is refused. */
  public Trace(List<Value> initial, List<Step> steps, boolean shortest) {
    this(initial, steps, shortest, OptionalInt.empty());
  }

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
