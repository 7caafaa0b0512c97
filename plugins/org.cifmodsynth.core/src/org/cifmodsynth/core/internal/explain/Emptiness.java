package org.cifmodsynth.core.internal.explain;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Piece;
import org.cifmodsynth.core.internal.util.Ints;

/** Says why no supervisor exists. */
final class Emptiness {
  private Emptiness() {}

  /** Takes the layered reduction's partial problems; gives nothing if a supervisor exists. */
  static Optional<Explanation.Conflict> of(
      ControlProblem problem, List<Piece> pieces, Budget budget) {
    if (pieces.isEmpty()) {
      return Optional.empty();
    }
    budget.announce("finding the conflict", 0, 0);
    Footprints footprints = new Footprints(problem);
    Ints seeds = new Ints();
    seeds.add(0);
    for (Piece piece : pieces) {

      seeds.addAll(piece.part().variables());
    }
    Conflicts conflicts = new Conflicts(footprints, pieces, budget);
    Conflicts.Question question = new Conflicts.Question(seeds.toSet(), Outlook.Solved::empty);
    Conflicts.Found found = conflicts.find(question, budget.effort().conflict()).orElse(null);
    if (found == null) {
      return Optional.empty();
    }
    Cones cones = new Cones(problem, budget);
    Downfall downfall = new Downfall(footprints, new Tracer(cones), conflicts);
    Optional<Trouble> unstarted =
        found.losing().stream()
            .map(piece -> piece.fault().behaviour().part())
            .filter(part -> part.initial() == Bdd.FALSE)
            .findFirst()
            .map(NoInitialState::of)
            .or(() -> NoInitialState.of(cones, pieces));
    return Optional.of(
        unstarted.isPresent()
            ? downfall.conflict(found, unstarted.get())
            : downfall.of(cones.newRun(), question, found));
  }
}
