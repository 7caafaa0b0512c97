package org.cifmodsynth.core.internal.solve;

import java.util.Optional;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.guards.GuardSource;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.reduce.TimeOuts;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/** Solves a problem that is cut no further: winning states, controlled states, guards. */
record DirectSolver(GuardSource guards, boolean count, int threads, Monitor monitor) {
  /** A larger set is not worth copying just to find events that change nothing and never occur. */
  private static final int MAX_EXPORTED_NODES = 20_000;

  private static final long LEAST_LAST_PASS = 1_000_000;
  private static final long MOST_LAST_PASS = 8_000_000;
  private static final long LAST_PASS_PER_ACTION = 1000;

  /** A pass takes at least about this many steps for each node, so with fewer it is not begun. */
  private static final long LAST_PASS_PER_NODE = 20;

  private static final int FEW_NODES = 5000;

  /** Gives nothing if there is no supervisor. */
  Optional<Solution> solve(Subproblem piece) {
    String phase = "encoding";
    try {
      Behaviour behaviour = piece.behaviour(monitor);
      phase = "finding the safe and nonblocking states of";
      WinningStates winning =
          new StrategyRace(behaviour, piece.environment()).solve(threads, monitor);
      if (winning.empty()) {
        return Optional.empty();
      }
      phase = "finding the reachable states of";
      WinningStates narrow = winning.narrowed(lastPassSteps(winning));
      WinningStates best = count ? narrow.narrowed(Work.UNLIMITED) : narrow;
      phase = "writing the guards of";
      return Optional.of(solution(forGuards(winning, narrow), best));
    } catch (ModelException e) {
      throw TimeOuts.located(e, phase, piece.part());
    }
  }

  /**
   * The last forward pass shortens guards and finds dead events, but the supervisor is right
   * without it. It may take as long as the fixpoint did, within bounds.
   */
  private static long lastPassSteps(WinningStates winning) {
    Behaviour behaviour = winning.behaviour();
    long spent = behaviour.part().bdd().work().steps();
    long steps =
        LAST_PASS_PER_ACTION * behaviour.steps().size()
            + Math.max(LEAST_LAST_PASS, Math.min(spent, MOST_LAST_PASS));
    return winning.exact() || steps < LAST_PASS_PER_NODE * winning.nodes() ? 0 : steps;
  }

  /** Fewer states leave guards more freedom, but guards from a far larger diagram cost more. */
  private static WinningStates forGuards(WinningStates winning, WinningStates narrow) {
    if (winning.states() == narrow.states()) {
      return narrow;
    }
    int nodes = narrow.nodes();
    return nodes > FEW_NODES && nodes > 2 * winning.nodes() ? winning : narrow;
  }

  /**
   * Words a result. Counting changes no guard, except to drop those that it shows to be needless.
   *
   * @param best the same states, or the exact ones where they are to be counted
   */
  Solution solution(WinningStates winning, WinningStates best) {
    Behaviour behaviour = winning.behaviour();
    SymbolicPart part = behaviour.part();
    boolean restricts = best.restricts();
    boolean exported =
        best.exact()
            && part.part().activeActions().size() < part.part().actions().size()
            && best.nodes() <= MAX_EXPORTED_NODES;
    return new Solution(
        guards.of(behaviour, restricts ? winning.states() : best.states()),
        restricts,
        count ? part.count(best.states()) : null,
        behaviour.deadWithin(best.states()),
        exported ? part.export(best.states()) : null);
  }
}
