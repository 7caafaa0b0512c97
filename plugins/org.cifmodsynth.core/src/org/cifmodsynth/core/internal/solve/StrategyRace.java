package org.cifmodsynth.core.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.WorkRace;

/**
 * Lets strategies and variable orders race for the winning states. Where the reachable states are
 * cheap, the fixpoint within them has a head start in which nearly every part is solved.
 */
final class StrategyRace {
  /** The steps in which the reachable states of a small part are found. */
  private static final long QUICK_LOOK = 100_000;

  /**
   * For a part with more bits, finding the envelope costs more than a plain fixpoint often does.
   */
  private static final int LONG_BITS = 500;

  private static final long HEAD_START = 200_000;
  private static final long HEAD_START_PER_ACTION = 600;

  /** The steps after which other orders are tried as well. */
  private static final long LATE = 20_000_000;

  private static final int SLOW = 6;

  /** Where many events read the same modes, variants of a level cost more than they save. */
  private static final int FEW_VARIANTS = 32;

  private final Behaviour first;
  private final Environment environment;

  /** Where a runner gets its diagrams. */
  enum Order {
    /** Those that the race was started with. */
    GIVEN,
    /** New ones in the same order. */
    SAME,
    /** New ones with the variables upside down. */
    REVERSED,
    /** New ones in each round of a {@link Reordering}. */
    LEARNED
  }

  StrategyRace(Behaviour first, Environment environment) {
    this.first = first;
    this.environment = environment;
  }

  /** Returns the result that takes the fewest steps, whatever the number of threads. */
  WinningStates solve(int threads, Monitor monitor) {
    long ahead = headStart();
    List<Entrant> entrants = new ArrayList<>();
    if (first.explore(QUICK_LOOK)) {
      entrants.add(new Entrant(Strategy.REACHABLE, Order.GIVEN, -10 * ahead, 1));
      entrants.add(new Entrant(Strategy.ENVELOPE, Order.SAME, 0, 2));
    } else if (first.part().encoding().levels() < 2 * LONG_BITS) {
      entrants.add(new Entrant(Strategy.SAFELY_REACHABLE, Order.GIVEN, 0, 1));
      entrants.add(new Entrant(Strategy.ENVELOPE, Order.SAME, 0, 1));
      entrants.add(new Entrant(Strategy.EVERYTHING, Order.SAME, 3 * ahead, SLOW));
    } else {
      entrants.add(new Entrant(Strategy.EVERYTHING, Order.GIVEN, -SLOW * ahead, SLOW));
      entrants.add(new Entrant(Strategy.SAFELY_REACHABLE, Order.SAME, 0, 1));
      entrants.add(new Entrant(Strategy.ENVELOPE, Order.SAME, 0, 1));
    }
    entrants.add(new Entrant(Strategy.SAFELY_REACHABLE, Order.LEARNED, 5 * ahead, 2));
    entrants.add(new Entrant(Strategy.SAFELY_REACHABLE, Order.REVERSED, LATE, SLOW));
    entrants.add(new Entrant(Strategy.ENVELOPE, Order.REVERSED, LATE, SLOW));
    return WorkRace.run(entrants, threads, monitor);
  }

  private long headStart() {
    return HEAD_START + HEAD_START_PER_ACTION * first.steps().size();
  }

  /** Runs one strategy, in an order that is learned in rounds of at first this many steps. */
  WinningStates learn(Strategy strategy, long steps, Monitor monitor) {
    return new Reordering(
            first.part().encoding().layout(), layout -> encode(layout, monitor), monitor)
        .solve(strategy, steps);
  }

  /** Returns the part in the diagrams that an order starts with. */
  Behaviour behaviour(Order order, Monitor monitor) {
    if (order == Order.GIVEN) {
      first.part().bdd().continueWith(new Work(monitor));
      return first;
    }
    List<int[]> layout = new ArrayList<>(first.part().encoding().layout());
    if (order == Order.REVERSED) {
      Collections.reverse(layout);
    }
    return encode(layout, monitor);
  }

  private Behaviour encode(List<int[]> layout, Monitor monitor) {
    Encoding encoding = new Encoding(first.part().part().problem(), layout, new Work(monitor));
    return new Behaviour(new SymbolicPart(first.part().part(), encoding), environment);
  }

  private final class Entrant implements WorkRace.Runner<WinningStates> {
    private final Strategy strategy;
    private final Order order;
    private final long startSteps;
    private final int pace;

    Entrant(Strategy strategy, Order order, long startSteps, int pace) {
      this.strategy = strategy;
      this.order = order;
      this.startSteps = startSteps;
      this.pace = pace;
    }

    @Override
    public long start() {
      return startSteps / Work.STEPS_PER_TICK;
    }

    @Override
    public int pace() {
      return pace;
    }

    @Override
    public WinningStates run(Monitor monitor) {
      if (order == Order.LEARNED) {
        return learn(strategy, headStart() / 2, monitor);
      }
      Behaviour behaviour = behaviour(order, monitor);
      if (strategy == Strategy.ENVELOPE) {
        behaviour.limitVariants(FEW_VARIANTS);
      }
      return strategy.solve(behaviour);
    }
  }
}
