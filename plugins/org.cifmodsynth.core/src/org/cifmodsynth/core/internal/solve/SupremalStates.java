package org.cifmodsynth.core.internal.solve;

import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/**
 * Finds the reachable states of the maximally permissive safe, controllable and nonblocking
 * supervisor (Ouedraogo, Kumar, Malik and Åkesson, 2011). It starts from the reachable states, and
 * in turn removes those that block and those from which uncontrollable events lead to a removed
 * one.
 */
public final class SupremalStates {
  private SupremalStates() {}

  /**
   * Returns the reachable states of plants and requirements that a supervisor can allow to be in.
   */
  public static int winning(Behaviour behaviour) {
    SymbolicPart part = behaviour.part();
    Bdd bdd = part.bdd();
    for (int goal = 0; goal < part.part().goals().size(); goal++) {
      if (behaviour.goal(goal) == Bdd.FALSE) {
        return Bdd.FALSE;
      }
    }
    int states = behaviour.reachable();
    int lost = behaviour.badIn(states);
    if (lost == Bdd.FALSE) {
      lost = bdd.minus(states, behaviour.coreachable());
    }
    if (lost == Bdd.FALSE) {
      lost = missingGoals(behaviour, states);
    }
    while (lost != Bdd.FALSE) {
      states = bdd.minus(states, behaviour.backwardUncontrollably(lost, states));
      lost = bdd.minus(states, behaviour.backward(bdd.and(states, part.marked()), states));
      if (lost == Bdd.FALSE) {
        lost = missingGoals(behaviour, states);
      }
    }
    return states;
  }

  /** Returns states of a set that miss a goal within it; none only if there are none. */
  private static int missingGoals(Behaviour behaviour, int states) {
    Bdd bdd = behaviour.part().bdd();
    int kept = states;
    for (int goal : behaviour.goalsInDoubt(states)) {
      kept = behaviour.backward(bdd.and(kept, behaviour.goal(goal)), kept);
    }
    return bdd.minus(states, kept);
  }

  /** Returns the states of the controlled system; none if there is no supervisor. */
  public static int controlled(Behaviour behaviour) {
    int winning = winning(behaviour);
    return winning == behaviour.reachable()
        ? winning
        : behaviour.forward(behaviour.part().initial(), winning);
  }
}
