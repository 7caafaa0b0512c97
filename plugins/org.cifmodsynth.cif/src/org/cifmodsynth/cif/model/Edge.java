package org.cifmodsynth.cif.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edge, which stands for one transition for each of its labels.
 *
 * @param guard the conjunction of its guards
 * @param target the index of the location that it leads to, also for a self-loop
 * @param urgent whether it has {@code now}, which synthesis ignores and the controlled system keeps
 */
public record Edge(
    List<Label> labels,
    Expr guard,
    List<Update> updates,
    int target,
    boolean urgent,
    Position position) {
  /** Makes an edge that is not urgent. */
  public Edge(List<Label> labels, Expr guard, List<Update> updates, int target, Position position) {
    this(labels, guard, updates, target, false, position);
  }

  /**
   * One event on an edge.
   *
   * @param value what is sent; null unless the role is to send over a channel with data
   */
  public record Label(Name event, Role role, @Nullable Expr value) {}

  /** How an edge takes part in an event. */
  public enum Role {
    /** Together with every automaton that has the event in its alphabet. */
    SYNCHRONIZE,
    /** As the one sender. */
    SEND,
    /** As the one receiver. */
    RECEIVE
  }
}
