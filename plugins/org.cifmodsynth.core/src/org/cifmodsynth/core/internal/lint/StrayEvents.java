package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;

/** Finds conditions on events that no plant has: most often the wrong one of two names. */
final class StrayEvents {
  private static final int SUGGESTED = 3;

  private final ControlProblem problem;
  private final Set<Name> ofAny = new HashSet<>();
  private final Map<String, List<Name>> ofPlants = new HashMap<>();

  private final BitSet readByInvariants = new BitSet();

  private StrayEvents(ControlProblem problem) {
    this.problem = problem;
  }

  static List<Mistake> of(ControlProblem problem) {
    return new StrayEvents(problem).find();
  }

  private List<Mistake> find() {
    List<Action> withoutPlant = new ArrayList<>();
    for (Action action : problem.actions()) {
      ofAny.add(action.name());
      if (!action.input() && !hasPlant(action)) {
        withoutPlant.add(action);
      }
    }
    List<Mistake> mistakes = new ArrayList<>();
    for (Invariant invariant : problem.model().invariants()) {
      Name event = invariant.event();
      if (event != null && invariant.kind() != Kind.SUPERVISOR && !ofAny.contains(event)) {
        String what = invariant.kind() == Kind.PLANT ? "invariant" : "requirement";
        mistakes.add(
            mistake(
                invariant.position(),
                event,
                "is in no alphabet, so it never occurs and this " + what + " has no effect"));
      }
    }
    for (Action action : withoutPlant) {
      Action.Party party = action.parties().get(0);
      Automaton automaton = problem.model().automata().get(party.automata()[0]);
      if (automaton.kind() == Kind.REQUIREMENT && !switchesMode(action)) {
        mistakes.add(
            mistake(
                party.moves().get(0).position(),
                action.name(),
                "is in the alphabet of requirement '"
                    + automaton.name()
                    + "' but of no plant, so it moves no plant"));
      }
    }
    return mistakes;
  }

  /**
   * Tells whether an event is the controller's own: it switches a mode that other requirements
   * read, and no plant has an event that it could be mistaken for.
   */
  private boolean switchesMode(Action action) {
    if (readByInvariants.isEmpty()) {
      List<Clause> clauses =
          new ArrayList<>(
              problem.predicates().stream().map(ControlProblem.Predicate::clause).toList());
      problem.actions().forEach(other -> clauses.addAll(other.requirements()));
      clauses.stream()
          .filter(clause -> clause.origin() instanceof Invariant)
          .flatMapToInt(clause -> Arrays.stream(clause.support()))
          .forEach(readByInvariants::set);
    }
    return action.controllable()
        && namesakes(action.name()).isEmpty()
        && Arrays.stream(action.writes()).anyMatch(readByInvariants::get);
  }

  private boolean hasPlant(Action action) {
    for (Action.Party party : action.parties()) {
      if (party.automata().length == 0
          || problem.model().automata().get(party.automata()[0]).kind() == Kind.PLANT) {
        return true;
      }
    }
    return false;
  }

  private List<Name> namesakes(Name event) {
    if (ofPlants.isEmpty()) {
      for (Action action : problem.actions()) {
        if (hasPlant(action)) {
          ofPlants
              .computeIfAbsent(action.name().last(), last -> new ArrayList<>())
              .add(action.name());
        }
      }
    }
    return ofPlants.getOrDefault(event.last(), List.of());
  }

  private Mistake mistake(Position position, Name event, String fault) {
    List<String> alike =
        namesakes(event).stream().limit(SUGGESTED).map(name -> "'" + name + "'").toList();
    return new Mistake(
        Mistake.Kind.NO_EFFECT,
        position,
        event,
        "event '" + event + "' " + fault,
        alike.isEmpty()
            ? "put it on an edge of a plant"
            : "did you mean " + String.join(" or ", alike) + "?");
  }
}
