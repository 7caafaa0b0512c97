package org.cifmodsynth.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.order.Sifting;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.VariableOrder;

/**
 * Runs a strategy in rounds, and learns the order for the next round from the diagrams at which one
 * was stopped. That finds variables which agree although no event touches both, such as those that
 * one sequencer sets in turn. On most models it finds nothing, and then it steps back.
 */
final class Reordering {
  /** Sifting may take this many times the steps of the round. */
  private static final int PERSISTENCE = 16;

  /** A round has paid if sifting leaves no more than this many percent of the cost. */
  private static final int PAID = 40;

  /** After one that has not, it gives this many times the round's steps to the other runners. */
  private static final int FORFEIT = 6;

  private final Function<List<int[]>, Behaviour> encoder;
  private final Monitor monitor;
  private List<int[]> layout;

  /** Takes the first layout, and what encodes the part in a layout. */
  Reordering(List<int[]> layout, Function<List<int[]>, Behaviour> encoder, Monitor monitor) {
    this.layout = layout;
    this.encoder = encoder;
    this.monitor = monitor;
  }

  /** Takes the steps of the first round, which must be more than none. */
  WinningStates solve(Strategy strategy, long firstSteps) {
    for (long steps = firstSteps; ; steps += steps / 4 + 1) {
      Behaviour behaviour = encoder.apply(layout);
      Work work = behaviour.part().bdd().work();
      try {
        work.allow(steps);
        return strategy.solve(behaviour);
      } catch (Work.Exhausted e) {
        work.allow(Work.UNLIMITED);
        if (!sift(behaviour, steps)) {
          for (long tick = FORFEIT * work.steps() / Work.STEPS_PER_TICK; tick > 0; tick--) {
            monitor.checkpoint();
          }
          steps *= 2;
        }
      } finally {
        work.allow(Work.UNLIMITED);
      }
    }
  }

  /** Sifts after a round of some steps, takes the new layout, and tells whether that paid. */
  private boolean sift(Behaviour stopped, long steps) {
    Encoding encoding = stopped.part().encoding();
    int[] widths = new int[layout.size()];
    for (int group = 0; group < widths.length; group++) {
      for (int variable : layout.get(group)) {
        widths[group] += encoding.bits(variable);
      }
    }
    Part part = stopped.part().part();
    Sifting sifting =
        new Sifting(
            encoding.bdd(),
            stopped.sample(),
            widths,
            VariableOrder.uses(part, part.activeActions(), layout));
    List<int[]> better = new ArrayList<>();
    for (int group : sifting.improve(PERSISTENCE * steps)) {
      better.add(layout.get(group));
    }
    layout = better;
    return sifting.percentLeft() <= PAID;
  }
}
