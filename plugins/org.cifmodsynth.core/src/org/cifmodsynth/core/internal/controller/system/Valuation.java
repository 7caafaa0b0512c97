package org.cifmodsynth.core.internal.controller.system;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * One state of the whole system. It asks for a variable's value only when that is first needed, so
 * that its cost follows the part that is looked at.
 */
public final class Valuation implements IntUnaryOperator {
  private final IntUnaryOperator source;
  private final Map<Integer, Integer> values = new HashMap<>();

  Valuation(IntUnaryOperator source) {
    this.source = source;
  }

  @Override
  public int applyAsInt(int variable) {
    Integer value = values.get(variable);
    if (value == null) {
      value = source.applyAsInt(variable);
      values.put(variable, value);
    }
    return value;
  }

  /** Returns the values of some variables. */
  public int[] of(int[] variables) {
    int[] found = new int[variables.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = applyAsInt(variables[i]);
    }
    return found;
  }

  /** Returns a copy that knows no variable yet. This state must not change while that is in use. */
  public Valuation fork() {
    return new Valuation(this);
  }

  /** Returns the variables that it, or a copy, was asked for or has changed; ascending. */
  public int[] known() {
    Ints variables = new Ints();
    for (int variable : values.keySet()) {
      variables.add(variable);
    }
    return variables.toSet();
  }

  /** Takes a transition. */
  public void take(Firing firing) {
    set(firing.action().writes(), firing.values());
  }

  /** Changes some variables. */
  public void set(int[] variables, int[] next) {
    for (int i = 0; i < variables.length; i++) {
      // The state before is asked too, so that it knows all that a run changes.
      applyAsInt(variables[i]);
      values.put(variables[i], next[i]);
    }
  }

  /** Returns a copy that has taken a transition. */
  public Valuation after(Firing firing) {
    Valuation next = fork();
    next.take(firing);
    return next;
  }
}
