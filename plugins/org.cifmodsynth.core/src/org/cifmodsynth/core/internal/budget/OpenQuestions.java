package org.cifmodsynth.core.internal.budget;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.internal.util.ShortList;

/** Warns of what an explanation leaves unanswered. */
public final class OpenQuestions {
  private static final int NAMED = 3;

  private OpenQuestions() {}

  /** Returns the warning that a question about some subjects, if any, is left open. */
  public static Optional<Diagnostic> warning(String question, List<String> subjects) {
    if (subjects.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.warning(
            Position.NONE,
            "it takes too much work to find " + question + " " + ShortList.some(subjects, NAMED)));
  }
}
