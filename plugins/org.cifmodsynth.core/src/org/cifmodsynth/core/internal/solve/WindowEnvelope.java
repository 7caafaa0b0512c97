package org.cifmodsynth.core.internal.solve;

import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.LevelWindow;
import org.cifmodsynth.core.internal.bdd.Relations;
import org.cifmodsynth.core.internal.bdd.Saturation;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * A cheap set that holds every state which is reachable and can reach a marked one. A run of the
 * part is also a run of each window of neighbouring bits, with the other bits forgotten. So a state
 * that one window cannot reach, or in which it blocks, lies outside. Within the envelope, a search
 * wastes no work on jammed machines or on locations that exclude each other.
 */
final class WindowEnvelope {
  /** A window that takes more steps is left out. */
  private static final long WINDOW_STEPS = 100_000;

  private final Behaviour behaviour;
  private final SymbolicPart part;
  private final Bdd bdd;

  /** The first level of each stride, and then the end twice. */
  private final Ints cuts = new Ints();

  /** For each window, the steps that write in it. */
  private final Ints[] writers;

  /** A window reaches over two strides, so that each overlaps with the next. */
  WindowEnvelope(Behaviour behaviour, int strideBits) {
    this.behaviour = behaviour;
    part = behaviour.part();
    bdd = part.bdd();
    Encoding encoding = part.encoding();
    int[] strideOf = new int[encoding.levels() / 2];
    for (int bit = 0; bit < strideOf.length; bit++) {
      boolean due = bit == 0 || 2 * bit - cuts.get(cuts.size() - 1) >= 2 * strideBits;
      if (due && (bit == 0 || encoding.variableAt(2 * bit) != encoding.variableAt(2 * bit - 2))) {
        cuts.add(2 * bit);
      }
      strideOf[bit] = cuts.size() - 1;
    }
    writers = Ints.lists(Math.max(1, cuts.size() - 1));
    cuts.addAll(new int[] {encoding.levels(), encoding.levels(), encoding.levels()});
    for (int step = 0; step < behaviour.steps().size(); step++) {
      for (int cube = behaviour.steps().get(step).written();
          cube != Bdd.TRUE;
          cube = bdd.high(cube)) {
        int stride = strideOf[bdd.level(cube) / 2];
        writers[Math.max(0, stride - 1)].add(step);
        writers[Math.min(writers.length - 1, stride)].add(step);
      }
    }
  }

  /** Returns the envelope. */
  int states() {
    int[] parts = new int[writers.length];
    int initial = part.initial();
    int marked = part.marked();
    for (int index = 0; index < writers.length; index++) {
      LevelWindow window = new LevelWindow(part.relations(), cuts.get(index), cuts.get(index + 2));
      initial = window.fromHere(initial);
      marked = window.fromHere(marked);
      int from = window.set(initial);
      int to = window.set(marked);
      int[] steps = writers[index].toSet();
      int found = bdd.attempt(WINDOW_STEPS, () -> between(window, steps, from, to));
      parts[index] = found == Bdd.GIVEN_UP ? Bdd.TRUE : found;
    }
    return bdd.and(bdd.and(parts), part.encoding().range(part.part().variables()));
  }

  private int between(LevelWindow window, int[] steps, int initial, int marked) {
    Relations relations = part.relations();
    int[] forward = new int[steps.length];
    int[] backward = new int[steps.length];
    for (int i = 0; i < steps.length; i++) {
      forward[i] = window.relation(behaviour.relation(steps[i]));
      backward[i] = relations.reverse(forward[i]);
    }
    int reachable = new Saturation(relations, forward).close(initial, Bdd.TRUE);
    return new Saturation(relations, backward).close(marked, reachable);
  }
}
