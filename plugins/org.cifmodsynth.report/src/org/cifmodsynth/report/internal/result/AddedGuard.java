package org.cifmodsynth.report.internal.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;

/**
 * A guard of a synthesis, with what it prevents.
 *
 * @param prevents absent when that was not asked for, or took too much work to find
 */
public record AddedGuard(Synthesis.Guard guard, Optional<Explanation.Conflict> prevents) {
  /** Returns every guard of the synthesis, also those that the reasons leave out. */
  public static List<AddedGuard> of(Synthesis synthesis, List<Explanation.GuardReason> reasons) {
    Map<List<?>, Explanation.Conflict> conflicts = new HashMap<>();
    for (Explanation.GuardReason reason : reasons) {
      conflicts.put(key(reason.guard()), reason.conflict());
    }
    List<AddedGuard> guards = new ArrayList<>();
    for (Synthesis.Guard guard : synthesis.guards()) {
      guards.add(new AddedGuard(guard, Optional.ofNullable(conflicts.get(key(guard)))));
    }
    return guards;
  }

  /** Leaves out the condition, which can be too deep to hash. */
  private static List<?> key(Synthesis.Guard guard) {
    return List.of(guard.supervisor(), guard.event());
  }
}
