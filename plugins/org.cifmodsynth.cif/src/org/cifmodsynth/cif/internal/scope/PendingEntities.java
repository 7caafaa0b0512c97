package org.cifmodsynth.cif.internal.scope;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.cifmodsynth.cif.internal.text.ReadLimit;

/**
 * The entities whose type or value is being worked out, each for the one before. It finds cycles.
 */
public final class PendingEntities {
  private static final int LONGEST_CYCLE_SHOWN = 8;

  private final DiagnosticLog problems;
  private final ScopeReporter reporter;
  private final List<Entity> waiting = new ArrayList<>();

  /**
   * Those that are no algebraic variables. A chain of these may be written in any order, so it has
   * no limit.
   */
  private int limited;

  PendingEntities(DiagnosticLog problems, ScopeReporter reporter) {
    this.problems = problems;
    this.reporter = reporter;
  }

  /** Starts work on an entity; returns false, with an error, if that work has started already. */
  public boolean enter(Entity entity) {
    if (entity.busy) {
      StringBuilder cycle = new StringBuilder();
      int first = waiting.lastIndexOf(entity);
      for (int i = first; i < Math.min(waiting.size(), first + LONGEST_CYCLE_SHOWN); i++) {
        cycle.append(waiting.get(i).name()).append(" -> ");
      }
      cycle
          .append(waiting.size() - first > LONGEST_CYCLE_SHOWN ? "... -> " : "")
          .append(entity.name());
      reporter.invalid(
          entity.symbol.at(),
          entity.scope,
          entity.symbol.quoted() + " is defined in terms of itself: " + cycle);
      return false;
    }
    problems.limit(ReadLimit.WAITING, limited, entity.symbol.at());
    limited += entity.isAlgebraic() ? 0 : 1;
    entity.busy = true;
    waiting.add(entity);
    return true;
  }

  public void leave(Entity entity) {
    entity.busy = false;
    limited -= entity.isAlgebraic() ? 0 : 1;
    waiting.remove(waiting.size() - 1);
  }
}
