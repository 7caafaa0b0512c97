package org.cifmodsynth.core.internal.nearby;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.solve.SupremalStates;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.trace.FaultyPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Why an event never occurs in the controlled system, as a {@link WindowAbstraction} shows it: none
 * of its transitions joins two controlled states.
 *
 * @param requirements some that suffice, none of them needless in that window
 * @param trouble what the event would lead to; absent if it is not even possible in those states
 */
public record NearbyEventCause(List<Integer> requirements, Optional<Trouble> trouble) {
  private static final List<Integer> SIZES = List.of(3, 6, 12);

  /** Gives nothing if the few automata around the event do not show it. */
  public static Optional<NearbyEventCause> of(
      ProblemIndex problemIndex, Action action, Budget budget) {
    for (int size : action.writes().length == 0 ? List.<Integer>of() : SIZES) {
      int[] variables =
          Neighbourhood.of(
              problemIndex,
              Ints.union(action.writes(), new int[] {action.owner()}),
              size,
              any -> true,
              any -> true,
              budget.work());
      Trial trial =
          new Trial(
              problemIndex, action, variables, new Environment(problemIndex.problem()), budget);
      if (trial.trouble(any -> true).isPresent()) {
        Part part = WindowAbstraction.of(problemIndex, variables, any -> true, budget.work());
        return Optional.of(
            trial.shrink(List.copyOf(problemIndex.requirementsOf(part, variable -> variable))));
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Trial(
      ProblemIndex problemIndex,
      Action action,
      int[] variables,
      Environment anything,
      Budget budget) {
    NearbyEventCause shrink(List<Integer> all) {
      Set<Integer> kept = new TreeSet<>(all);
      for (Integer requirement : all) {
        kept.remove(requirement);
        if (trouble(kept::contains).isEmpty()) {
          kept.add(requirement);
        }
      }
      return new NearbyEventCause(List.copyOf(kept), trouble(kept::contains).orElseThrow().get());
    }

    /** Gives nothing if the event can occur, and else the trouble on request. */
    Optional<Supplier<Optional<Trouble>>> trouble(IntPredicate kept) {
      Part part = WindowAbstraction.of(problemIndex, variables, kept, budget.work());
      // An event that changes nothing in a window has no step there.
      if (!part.hasAll(action.writes())) {
        return Optional.empty();
      }
      Behaviour behaviour =
          new Behaviour(new SymbolicPart(part, anything, budget.work()), anything);
      Bdd bdd = behaviour.part().bdd();
      int winning = SupremalStates.winning(behaviour);
      int controlled = behaviour.forward(bdd.and(behaviour.part().initial(), winning), winning);
      int after = Bdd.FALSE;
      for (int step = 0; step < behaviour.steps().size(); step++) {
        if (behaviour.steps().get(step).action().name().equals(action.name())) {
          after = bdd.or(after, behaviour.after(step, controlled));
        }
      }
      if (bdd.meets(after, winning)) {
        return Optional.empty();
      }
      int lost = after;
      return Optional.of(
          () ->
              lost == Bdd.FALSE
                  ? Optional.empty()
                  : Optional.of(
                      word(
                          new FaultyPart(behaviour, variable -> variable, budget), lost, winning)));
    }

    private static Trouble word(FaultyPart fault, int after, int winning) {
      Behaviour behaviour = fault.behaviour();
      Bdd bdd = behaviour.part().bdd();
      if (bdd.minus(after, fault.nonblocking()) != Bdd.FALSE || behaviour.firstBadIn(after) >= 0) {
        return fault.wording(true).among(after);
      }
      int doomed = bdd.and(after, fault.doomed());
      int ahead =
          doomed == Bdd.FALSE
              ? behaviour.forward(after, bdd.not(winning))
              : behaviour.forward(doomed, fault.doomed());
      return fault.wording(true).among(ahead);
    }
  }
}
