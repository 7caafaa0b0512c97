package org.cifmodsynth.core.internal.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.relax.Relaxation;
import org.cifmodsynth.core.internal.relax.RelaxedSynthesis;
import org.cifmodsynth.core.internal.trace.DiagramCache;
import org.cifmodsynth.core.internal.util.Ints;

/** Decides whether parts of relaxations are losing, and remembers what that took. */
final class RelaxationTests {
  private static final int PATIENCE = 5;
  private static final int BRIEF = 16;

  private final ProblemIndex problemIndex;
  private final Budget budget;
  private final DiagramCache<RelaxedSynthesis> syntheses =
      new DiagramCache<>(RelaxedSynthesis::nodes);

  /** The parts that one test's budget did not suffice for. */
  private final Set<List<Integer>> tooCostly = new HashSet<>();

  /**
   * Plants that have no supervisor by themselves. A part with one says nothing of its requirements.
   */
  private final BitSet hopeless = new BitSet();

  RelaxationTests(ProblemIndex problemIndex, Budget budget) {
    this.problemIndex = problemIndex;
    this.budget = budget;
  }

  /** Leaves the parts with one of some variables undecided from now on. */
  void setAside(int[] variables) {
    Arrays.stream(variables).forEach(hopeless::set);
  }

  boolean hasSetAside() {
    return !hopeless.isEmpty();
  }

  boolean isSetAside(int variable) {
    return hopeless.get(variable);
  }

  /** Tells whether so many tests were too costly that further ones are kept brief. */
  boolean impatient() {
    return tooCostly.size() >= PATIENCE;
  }

  /**
   * Returns the losing partial problems of the first part around some variables that has any;
   * nothing if that stays unknown.
   */
  Optional<List<RelaxedSynthesis.Solved>> losing(
      Predicate<RelaxedSynthesis.Solved> loses, List<Integer> kept, int[] seeds, boolean bounded) {
    return firstLosing(kept, seeds, (key, part) -> test(loses, key, part, bounded));
  }

  /**
   * Does the same for having no supervisor. A large part is first tried with the controllable
   * events of all but some variables disabled: what is safe then is safe with them too.
   */
  Optional<List<RelaxedSynthesis.Solved>> empty(List<Integer> kept, int[] seeds, int[] moving) {
    return firstLosing(
        kept,
        seeds,
        (key, part) ->
            syntheses.get(key) == null && hasSupervisorAtRest(part, moving)
                ? Optional.of(List.of())
                : test(RelaxedSynthesis.Solved::empty, key, part, true));
  }

  private boolean hasSupervisorAtRest(Part part, int[] moving) {
    List<Action> actions = new ArrayList<>(part.actions());
    actions.removeIf(
        action ->
            action.controllable()
                && Arrays.stream(action.writes())
                    .noneMatch(variable -> Ints.has(moving, variable)));
    Part resting =
        new Part(part.problem(), part.variables(), actions, part.predicates(), part.goals());
    return actions.size() < part.actions().size()
        && budget
            .attempt(
                budget.allowance().test() / BRIEF + part.variables().length,
                () ->
                    new RelaxedSynthesis(resting, budget)
                        .select(RelaxedSynthesis.Solved::empty)
                        .isEmpty())
            .orElse(false);
  }

  private Optional<List<RelaxedSynthesis.Solved>> firstLosing(
      List<Integer> kept,
      int[] seeds,
      BiFunction<List<Integer>, Part, Optional<List<RelaxedSynthesis.Solved>>> test) {
    Relaxation relaxation = new Relaxation(problemIndex, kept, new int[0]);
    boolean known = true;
    for (Part part : relaxation.around(seeds)) {
      Optional<List<RelaxedSynthesis.Solved>> losing =
          Arrays.stream(part.variables()).anyMatch(hopeless::get)
              ? Optional.empty()
              : test.apply(relaxation.key(part), part);
      if (losing.isPresent() && !losing.get().isEmpty()) {
        return losing;
      }
      known &= losing.isPresent();
    }
    return known ? Optional.of(List.of()) : Optional.empty();
  }

  private Optional<List<RelaxedSynthesis.Solved>> test(
      Predicate<RelaxedSynthesis.Solved> loses, List<Integer> key, Part part, boolean bounded) {
    if (bounded && tooCostly.contains(key)) {
      return Optional.empty();
    }
    long ticks = budget.allowance().test() / (impatient() ? BRIEF : 1) + part.variables().length;
    Optional<List<RelaxedSynthesis.Solved>> losing =
        budget.attempt(bounded ? ticks : Long.MAX_VALUE, () -> synthesis(key, part).select(loses));
    if (losing.isEmpty()) {
      tooCostly.add(key);
    } else {
      tooCostly.remove(key);
    }
    return losing;
  }

  private RelaxedSynthesis synthesis(List<Integer> key, Part part) {
    budget.charge(1);
    RelaxedSynthesis known = syntheses.get(key);
    return known == null ? syntheses.put(key, new RelaxedSynthesis(part, budget)) : known;
  }
}
