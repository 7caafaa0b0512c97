package org.cifmodsynth.core.internal.bdd;

import org.cifmodsynth.core.internal.budget.Work;

/**
 * Decides when a closure is interrupted to be tried in the {@link MirroredClosure}. Both sides get
 * steps in proportion to the number of relations, which is all that a linear closure needs. If the
 * mirror fails, the closure goes on where it was.
 */
final class MirrorAttempts {
  /** With fewer relations, the square of their number is no worry. */
  private static final int MANY = 200;

  /** The steps for each relation, beyond which a closure is suspected of being quadratic. */
  private static final int PATIENCE = 50;

  /** The mirror gets this many times those steps. After a failure, both get that much more. */
  private static final int FACTOR = 6;

  private static final int TRIES = 2;

  private final Relations relations;
  private final Bdd bdd;
  private final int[] members;
  private long patience;
  private int triesLeft;
  private boolean mirrorLeads;
  private long due = Work.UNLIMITED;
  private int set;
  private int within;

  MirrorAttempts(Relations relations, int[] members) {
    this.relations = relations;
    this.bdd = relations.bdd();
    this.members = members;
    if (members.length >= MANY) {
      tryAfter((long) PATIENCE * members.length);
    }
  }

  void tryAfter(long steps) {
    patience = steps;
    triesLeft = TRIES;
  }

  /** Notes the start of a closure. Where the mirror won last time, it goes first. */
  void begin(int start, int room) {
    set = start;
    within = room;
    schedule();
  }

  private void schedule() {
    due = triesLeft == 0 ? Work.UNLIMITED : bdd.work().steps() + (mirrorLeads ? 0 : patience);
  }

  /** Tries the mirror if that is due, and throws {@link Overtaken} if it finishes. */
  void consider() {
    if (bdd.work().steps() > due) {
      tryMirror();
    }
  }

  private void tryMirror() {
    MirroredClosure mirror = new MirroredClosure(relations);
    mirrorLeads = mirror.close(members, set, within, FACTOR * patience);
    if (mirrorLeads) {
      throw new Overtaken(mirror);
    }
    patience *= FACTOR;
    triesLeft--;
    schedule();
  }

  /** Ends a closure that the mirror has finished. */
  static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient MirroredClosure mirror;

    private Overtaken(MirroredClosure mirror) {
      super("the mirror has the result", null, false, false);
      this.mirror = mirror;
    }

    int result() {
      return mirror.result();
    }
  }
}
