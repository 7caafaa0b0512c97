package org.cifmodsynth.core.internal.solve;

import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/**
 * The sets that the fixpoint can start from. All give the same controlled system, and each is the
 * fastest by far on some models.
 */
enum Strategy {
  /** The reachable states. */
  REACHABLE,

  /** All states. */
  EVERYTHING,

  /** The {@link WindowEnvelope}. */
  ENVELOPE,

  /** The states that can be reached without leaving the safe ones of the envelope. */
  SAFELY_REACHABLE;

  /** The steps for finding the safe states before the reachable ones, and more for each action. */
  private static final long SAFE_STEPS = 2_500_000;

  private static final long SAFE_STEPS_PER_ACTION = 500;

  private static final int STRIDE_BITS = 12;

  /** Runs the fixpoint. */
  WinningStates solve(Behaviour behaviour) {
    return solve(
        behaviour, SAFE_STEPS + SAFE_STEPS_PER_ACTION * behaviour.steps().size(), STRIDE_BITS);
  }

  WinningStates solve(Behaviour behaviour, long safeSteps, int strideBits) {
    if (SupremalStates.hasEmptyGoal(behaviour)) {
      return new WinningStates(behaviour, Bdd.FALSE, true);
    }
    if (this == REACHABLE) {
      int winning = SupremalStates.winning(behaviour);
      return new WinningStates(behaviour, winning, behaviour.isReachable(winning));
    }
    SymbolicPart part = behaviour.part();
    int range = part.encoding().range(part.part().variables());
    int start = this == EVERYTHING ? range : new WindowEnvelope(behaviour, strideBits).states();
    if (this != SAFELY_REACHABLE) {
      return new WinningStates(
          behaviour, SupremalStates.within(behaviour, behaviour.safeIn(start)), false);
    }
    int safe = part.bdd().attempt(safeSteps, () -> behaviour.safeIn(start));
    int reached = behaviour.forward(part.initial(), safe == Bdd.GIVEN_UP ? start : safe);
    int winning =
        SupremalStates.within(
            behaviour, safe == Bdd.GIVEN_UP ? behaviour.safeIn(reached) : reached);
    return new WinningStates(behaviour, winning, winning == reached);
  }
}
