package org.cifmodsynth.cif.internal.scope;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.Diagnostic.Note;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;

/**
 * Reports a fault in a scope, with the instantiations that lead to it, and counts the work done.
 */
public final class ScopeReporter {
  private static final int MOST_NOTES = 10;

  private final DiagnosticLog problems;
  private final Monitor monitor;
  private long steps;

  ScopeReporter(DiagnosticLog problems, Monitor monitor) {
    this.problems = problems;
    this.monitor = monitor;
  }

  public long steps() {
    return steps;
  }

  /** Takes one step, at which the monitor may stop the reading. */
  public void step() {
    if ((++steps & 0x3FF) == 0) {
      monitor.checkpoint();
    }
  }

  /** Reports what is not CIF. */
  public void invalid(int at, Scope scope, String message) {
    problems.invalid(at, message, instantiations(scope));
  }

  /** Refuses what synthesis does not take, unless it is in a definition that nothing uses. */
  public void unsupported(int at, Scope scope, String what) {
    if (!scope.trial) {
      problems.unsupported(at, "synthesis does not support " + what, instantiations(scope));
    }
  }

  /** Returns a note for each instantiation around a scope, the innermost first. */
  public List<Note> instantiations(Scope innermost) {
    List<Note> notes = new ArrayList<>();
    Scope scope = innermost;
    while (scope != null && !scope.trial && notes.size() < MOST_NOTES) {
      Entity instance = scope.instance;
      if (instance != null) {
        String message =
            "in \"" + scope.name + "\", an instance of \"" + scope.table.body.name() + "\"";
        notes.add(new Note(problems.position(instance.symbol.at()), message));
      }
      scope = instance != null ? instance.scope : scope.outer;
    }
    return notes;
  }
}
