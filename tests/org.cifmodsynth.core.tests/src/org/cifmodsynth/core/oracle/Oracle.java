package org.cifmodsynth.core.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Verdict;

/**
 * Supervisor synthesis by listing states. Supervisors in the model count as requirements, so it
 * also judges a controlled system. Not for use from several threads.
 */
public final class Oracle {
  private final Semantics semantics;
  private final List<Predicate<State>> targets = new ArrayList<>();
  private final Map<State, List<Move>> moves = new HashMap<>();
  private final StateSpace composition;
  private Set<State> good;
  private StateSpace controlled;

  private Oracle(Model model) {
    semantics = new Semantics(model);
    targets.add(semantics::marked);
    model.goals().forEach(goal -> targets.add(state -> semantics.holds(goal.predicate(), state)));
    composition =
        new StateSpace(
            semantics.initialStates().stream().filter(semantics::safe).toList(),
            state -> transitions(state, Move::inComposition));
  }

  /**
   * Explores a model.
   *
   * @throws IllegalArgumentException if it has more than a few hundred thousand states
   */
  public static Oracle of(Model model) {
    return new Oracle(model);
  }

  /** Returns the meaning of single states. */
  public Semantics semantics() {
    return semantics;
  }

  /** Returns every move from a state, also those that an invariant or range rules out. */
  public List<Move> moves(State state) {
    return moves.computeIfAbsent(state, semantics::moves);
  }

  /** Returns what plants and requirements can do together. */
  public StateSpace composition() {
    return composition;
  }

  /** Returns the controlled system, which has no states if no supervisor exists. */
  public StateSpace controlled() {
    if (controlled == null) {
      controlled = composition.within(good());
    }
    return controlled;
  }

  /** Returns how the controlled system relates to the composition. */
  public Verdict verdict() {
    if (controlled().states().isEmpty()) {
      return Verdict.EMPTY;
    }
    return controlled().states().equals(composition.states())
        ? Verdict.UNRESTRICTED
        : Verdict.RESTRICTED;
  }

  /** Tells whether an uncontrollable event can break a requirement or a range in a state. */
  public boolean bad(State state) {
    return moves(state).stream().anyMatch(Move::harmful);
  }

  /**
   * Returns the states of the composition from which it cannot reach a marked state, or some goal.
   */
  public Set<State> blocking() {
    Set<State> blocking = new HashSet<>();
    for (Predicate<State> target : targets) {
      Set<State> reaching = composition.reaching(target, step -> true);
      composition.states().stream().filter(s -> !reaching.contains(s)).forEach(blocking::add);
    }
    return blocking;
  }

  /** Returns the states of the composition from which a supervisor can keep it safe and live. */
  public Set<State> good() {
    if (good == null) {
      good = largestGoodSet();
    }
    return good;
  }

  private Set<State> largestGoodSet() {
    Set<State> kept = new HashSet<>(composition.states());
    kept.removeIf(this::bad);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Predicate<State> target : targets) {
        changed |= kept.retainAll(composition.reaching(target, t -> kept.contains(t.target())));
      }
      changed |=
          kept.removeAll(composition.reaching(s -> !kept.contains(s), t -> !t.controllable()));
    }
    return kept;
  }

  private List<Transition> transitions(State state, Predicate<Move> taken) {
    return moves(state).stream()
        .filter(taken)
        .map(move -> new Transition(state, move.event(), move.controllable(), move.target()))
        .toList();
  }
}
