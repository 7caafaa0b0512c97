package org.cifmodsynth.core.internal.trace;

import java.util.Optional;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.core.Trouble;

/**
 * Words that an automaton has no initial or no marked location, at its definition if it has one.
 */
public final class MissingLocation {
  private MissingLocation() {}

  public static Trouble initial(Automaton automaton) {
    return word(automaton, Trouble.Cause.NO_INITIAL_STATE, "initial", "that it starts in");
  }

  public static Trouble marked(Automaton automaton) {
    return word(automaton, Trouble.Cause.BLOCKING, "marked", "where it may come to rest");
  }

  private static Trouble word(Automaton automaton, Trouble.Cause cause, String word, String which) {
    return new Trouble(
        cause,
        automaton.position(),
        "'%s' has no %s location, so no supervisor exists; add '%2$s;' to the location %s"
            .formatted(automaton.name(), word, which),
        Optional.empty());
  }
}
