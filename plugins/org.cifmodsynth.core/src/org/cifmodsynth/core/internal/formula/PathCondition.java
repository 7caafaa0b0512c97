package org.cifmodsynth.core.internal.formula;

import java.util.List;

/**
 * A condition by cases. The path of a state through a diagram crosses a level into one node, and
 * that node says which set the state must be in. For a node that has no case, anything will do.
 *
 * @param level where no variable has bits both above and below
 */
public record PathCondition(int level, List<Case> cases) {
  /** What must hold when the path crosses into a node. */
  public record Case(int node, int then) {}
}
