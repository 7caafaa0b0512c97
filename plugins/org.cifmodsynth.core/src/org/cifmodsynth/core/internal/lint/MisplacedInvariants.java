package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.problem.ControlProblem;

/**
 * Finds invariants on an event in a location that has no edge for it. One that is written after the
 * last location belongs to that location, however it is indented.
 */
final class MisplacedInvariants {
  private MisplacedInvariants() {}

  static List<Mistake> of(ControlProblem problem) {
    List<Mistake> mistakes = new ArrayList<>();
    for (Invariant invariant : problem.model().invariants()) {
      Name event = invariant.event();
      if (event == null || invariant.location() < 0 || invariant.kind() == Kind.SUPERVISOR) {
        continue;
      }
      Automaton automaton =
          problem.model().automata().get(problem.symbols().automaton(invariant.scope()));
      Location location = automaton.locations().get(invariant.location());
      if (automaton.locations().size() > 1
          && automaton.alphabet().contains(event)
          && !automaton.monitored().contains(event)
          && location.edges().stream()
              .flatMap(edge -> edge.labels().stream())
              .noneMatch(label -> label.event().equals(event))
          && (automaton.kind() == Kind.PLANT || invariant.kind() != Kind.PLANT)) {
        mistakes.add(
            new Mistake(
                Mistake.Kind.NO_EFFECT,
                invariant.position(),
                event,
                "this invariant has no effect: it belongs to location '"
                    + automaton.name().child(location.name())
                    + "', which has no edge for '"
                    + event
                    + "'",
                "to have it hold everywhere, move it above the first location"));
      }
    }
    return mistakes;
  }
}
