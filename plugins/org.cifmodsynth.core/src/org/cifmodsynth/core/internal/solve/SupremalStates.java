package org.cifmodsynth.core.internal.solve;

import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/**
 * Finds the states of the maximally permissive safe, controllable and nonblocking supervisor
 * (Ouedraogo, Kumar, Malik and Åkesson, 2011). It in turn removes the states that block or miss a
 * goal, and those from which uncontrollable events lead to a removed one. Any set that holds the
 * controlled states will do as a start: {@link Strategy} has the choices.
 */
public final class SupremalStates {
  private SupremalStates() {}

  /**
   * Returns the reachable states of plants and requirements that a supervisor can allow to be in.
   */
  public static int winning(Behaviour behaviour) {
    if (hasEmptyGoal(behaviour)) {
      return Bdd.FALSE;
    }
    int states = behaviour.reachable();
    return within(behaviour, without(behaviour, states, behaviour.badIn(states)));
  }

  /** Returns the states of the controlled system; none if there is no supervisor. */
  public static int controlled(Behaviour behaviour) {
    int winning = winning(behaviour);
    return winning == Bdd.FALSE || behaviour.isReachable(winning)
        ? winning
        : behaviour.forward(behaviour.part().initial(), winning);
  }

  /** Tells whether some goal holds in no state, so that there is no supervisor. */
  static boolean hasEmptyGoal(Behaviour behaviour) {
    for (int goal = 0; goal < behaviour.part().part().goals().size(); goal++) {
      if (behaviour.goal(goal) == Bdd.FALSE) {
        return true;
      }
    }
    return false;
  }

  /** Returns the winning states of a set without bad states, that no uncontrollable step leaves. */
  static int within(Behaviour behaviour, int safe) {
    SymbolicPart part = behaviour.part();
    Bdd bdd = part.bdd();
    int states = safe;
    while (true) {
      int nonblocking =
          behaviour.isReachable(states)
              ? behaviour.coreachable()
              : behaviour.backward(bdd.and(states, part.marked()), states);
      states = without(behaviour, states, bdd.minus(states, nonblocking));
      // A path to a marked state has only such states, so a set of just those needs no new search.
      if (states == nonblocking) {
        int missing = missingGoals(behaviour, states);
        if (missing == Bdd.FALSE) {
          return states;
        }
        states = without(behaviour, states, missing);
      }
    }
  }

  /** Removes some states, and all from which uncontrollable events lead to them. */
  private static int without(Behaviour behaviour, int states, int lost) {
    return lost == Bdd.FALSE
        ? states
        : behaviour.part().bdd().minus(states, behaviour.backwardUncontrollably(lost, states));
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
}
