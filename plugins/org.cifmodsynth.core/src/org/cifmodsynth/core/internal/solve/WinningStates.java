package org.cifmodsynth.core.internal.solve;

import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.cifmodsynth.core.internal.symbolic.Behaviour;

/**
 * States that a supervisor can allow to be in, among them all those of the controlled system.
 *
 * @param exact whether they are known to be just those
 */
record WinningStates(Behaviour behaviour, int states, boolean exact) {
  /** Tells whether there is no supervisor. */
  boolean empty() {
    return !behaviour.part().bdd().meets(behaviour.part().initial(), states);
  }

  /** Returns the size of the diagram. */
  int nodes() {
    return new DiagramNodes(behaviour.part().bdd(), states).size();
  }

  /** Keeps only the states of the controlled system, if that takes no more than some steps. */
  WinningStates narrowed(long steps) {
    if (exact) {
      return this;
    }
    int controlled =
        behaviour
            .part()
            .bdd()
            .attempt(steps, () -> behaviour.forward(behaviour.part().initial(), states));
    return controlled == Bdd.GIVEN_UP ? this : new WinningStates(behaviour, controlled, true);
  }

  /** Tells whether it takes a guard or an initial predicate to stay in these states. */
  boolean restricts() {
    if (behaviour.knowsReachable()) {
      return !behaviour.isReachable(states);
    }
    return behaviour.part().bdd().minus(behaviour.part().initial(), states) != Bdd.FALSE
        || behaviour.leaves(states);
  }
}
