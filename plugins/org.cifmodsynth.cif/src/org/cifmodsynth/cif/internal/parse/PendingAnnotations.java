package org.cifmodsynth.cif.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.syntax.Annotated;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.WrittenAnnotation;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;

/** The annotations that were read, and wait for the statement that they stand on. */
final class PendingAnnotations {
  private final DiagnosticLog problems;
  private final List<WrittenAnnotation> pending = new ArrayList<>();

  /** Whether their statement has begun. It may declare several things, which all get them. */
  private boolean taken;

  PendingAnnotations(DiagnosticLog problems) {
    this.problems = problems;
  }

  void add(WrittenAnnotation annotation) {
    pending.add(annotation);
  }

  /** Ties them to what is at an offset. Only what is in a location takes {@code @@}. */
  void attach(int subject, boolean inLocation, List<Member> members) {
    if (pending.isEmpty()) {
      return;
    }
    List<WrittenAnnotation> fitting = new ArrayList<>();
    for (WrittenAnnotation annotation : pending) {
      if (annotation.doubled() && !inLocation) {
        stray(annotation);
      } else {
        fitting.add(annotation);
      }
    }
    members.add(new Annotated(subject, List.copyOf(fitting)));
    taken = true;
  }

  /** Reports those that stand before something which takes none. */
  void reject() {
    if (!taken) {
      for (WrittenAnnotation annotation : pending) {
        stray(annotation);
      }
      pending.clear();
    }
  }

  private void stray(WrittenAnnotation annotation) {
    String message =
        annotation.doubled()
            ? annotation.quoted()
                + " belongs at the top of a file, or before an edge or invariant in a location; write one \"@\" before a component or declaration"
            : annotation.quoted() + " stands before something that takes no annotation";
    if (annotation.isRequirement()) {
      problems.invalid(annotation.at(), message);
    } else {
      problems.warn(annotation.at(), message + ". It is left out of the result");
    }
  }

  void endStatement() {
    if (taken) {
      pending.clear();
      taken = false;
    }
  }

  /** Returns the offset of a last one with a single {@code @} that is still waiting, or -1. */
  int dangling() {
    WrittenAnnotation last = taken || pending.isEmpty() ? null : pending.get(pending.size() - 1);
    return last == null || last.doubled() ? -1 : last.at();
  }
}
