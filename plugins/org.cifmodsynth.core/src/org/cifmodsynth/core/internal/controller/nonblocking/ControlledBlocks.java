package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.Arrays;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.Saturation;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Some blocks, run as a controller runs them: an uncontrollable action waits until no controllable
 * event of theirs is possible. What they read outside can have any of its states at any time. So
 * what blocks here blocks in the whole system (Theorem C5), and with nothing outside but silent
 * inputs the answer is exact.
 */
final class ControlledBlocks {
  private final EncodedActions frozen;
  private final EncodedActions loose;
  private final Bdd bdd;
  private final int within;

  /** The states where the outside can be such that no controllable event is possible. */
  private final int quiet;

  /** The states of the outside that its marker predicates allow. */
  private final int markedOutside;

  private final int blocked;

  ControlledBlocks(ExploredSystem explored, int[] blocks) {
    frozen = explored.system().encode(blocks, explored.reachable().possible());
    SymbolicPart part = frozen.part();
    Encoding encoding = part.encoding();
    bdd = part.bdd();
    int[] outside = Ints.union(part.outsideOf(encoding.variables()));
    loose = frozen.hiding(outside);
    within = loose.states();
    int around = frozen.statesOf(outside);
    int marked = around;
    for (ControlProblem.Predicate marker : explored.system().predicatesOn(outside, true)) {
      if (Arrays.stream(marker.clause().support()).allMatch(encoding::has)) {
        marked = bdd.and(marked, encoding.where(marker.clause().term()));
      }
    }
    markedOutside = marked;
    int calm = frozen.quiet(Bdd.TRUE);
    quiet = bdd.and(within, bdd.andExists(calm, around, part.outside()));
    int home = bdd.and(part.marked(), bdd.andExists(calm, markedOutside, part.outside()));
    blocked = bdd.minus(within, leadingTo(bdd.and(home, within)));
  }

  private int leadingTo(int target) {
    Saturation controllably = loose.closure(true, true);
    Saturation uncontrollably = loose.closure(false, true);
    int found = controllably.close(target, within);
    for (int before = Bdd.FALSE; found != before; ) {
      before = found;
      int waiting = bdd.and(found, quiet);
      for (int step = 0; step < loose.steps().size(); step++) {
        if (!loose.steps().get(step).action().controllable()) {
          waiting = bdd.or(waiting, loose.before(step, found, quiet));
        }
      }
      found = controllably.close(bdd.or(found, uncontrollably.close(waiting, quiet)), within);
    }
    return found;
  }

  /** Returns the states that can be reached from a set. */
  int ahead(int start) {
    Saturation controllably = loose.closure(true, false);
    Saturation uncontrollably = loose.closure(false, false);
    int found = controllably.close(start, within);
    for (int before = Bdd.FALSE; found != before; ) {
      before = found;
      int waiting = uncontrollably.close(bdd.and(found, quiet), quiet);
      for (int step = 0; step < loose.steps().size(); step++) {
        if (!loose.steps().get(step).action().controllable()) {
          found = bdd.or(found, loose.after(step, waiting));
        }
      }
      found = controllably.close(bdd.or(found, waiting), within);
    }
    return found;
  }

  /** Returns the blocks with their outside frozen. */
  EncodedActions encoded() {
    return frozen;
  }

  int markedOutside() {
    return markedOutside;
  }

  /** Returns the states from which no marked state at rest can be reached. */
  int blocked() {
    return blocked;
  }
}
