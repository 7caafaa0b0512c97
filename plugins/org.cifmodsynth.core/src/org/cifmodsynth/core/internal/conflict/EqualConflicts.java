package org.cifmodsynth.core.internal.conflict;

import java.util.List;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.internal.relax.ProblemIndex;

/** Gathers the conflicts that are the same in several instances of one definition. */
final class EqualConflicts {
  private EqualConflicts() {}

  /**
   * A conflict, with its like.
   *
   * @param minimal whether all of them are
   * @param instances empty if it has no like
   */
  record Group(ConflictSet first, boolean minimal, List<Explanation.Instance> instances) {}

  static List<Group> of(ProblemIndex problemIndex, List<ConflictSet> sets) {
    return sets.stream().map(set -> new Group(set, set.minimal(), List.of())).toList();
  }
}
