package org.cifmodsynth.core.internal.conflict;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.internal.relax.Dropping;
import org.cifmodsynth.core.oracle.Oracle;

/** Holds a list of conflicts against the oracle. */
final class Independence {
  private Independence() {}

  /**
   * Checks that each is a conflict, is minimal and shares no requirement, and that a complete list
   * leaves a supervisor.
   *
   * @param ample whether the work must have sufficed
   */
  static void check(Model model, Explanation.Conflicts conflicts, boolean ample) {
    boolean plantAtFault = empty(Dropping.keep(model, List.of()));
    List<Requirement> listed = new ArrayList<>();
    boolean cannotStart = false;
    for (Explanation.Conflict conflict : conflicts.all()) {
      cannotStart |= conflict.trouble().cause() == Trouble.Cause.NO_INITIAL_STATE;
      for (List<Requirement> set : sets(conflict)) {
        assertTrue(empty(Dropping.keep(model, set)), () -> "not a conflict: " + set);
        assertTrue(Collections.disjoint(listed, set), () -> "listed twice: " + set);
        listed.addAll(set);
        for (Requirement one : conflict.minimal() && !plantAtFault ? set : List.<Requirement>of()) {
          assertFalse(
              empty(Dropping.keep(model, Dropping.others(set, one))), () -> "needless: " + one);
        }
      }
    }
    if (conflicts.complete()) {
      assertFalse(
          empty(Dropping.without(model, Dropping.requirements(model), listed)), "there are more");
    }
    if (ample && !plantAtFault && !cannotStart) {
      assertTrue(conflicts.complete(), "incomplete");
      assertTrue(conflicts.all().stream().allMatch(Explanation.Conflict::minimal), "not minimal");
    }
  }

  static List<List<Requirement>> sets(Explanation.Conflict conflict) {
    return conflict.instances().isEmpty()
        ? List.of(conflict.requirements())
        : conflict.instances().stream().map(Explanation.Instance::requirements).toList();
  }

  private static boolean empty(Model model) {
    return Oracle.of(model).verdict() == Verdict.EMPTY;
  }
}
