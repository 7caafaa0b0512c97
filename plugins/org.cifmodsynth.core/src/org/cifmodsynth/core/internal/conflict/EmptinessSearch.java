package org.cifmodsynth.core.internal.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.nearby.NearbySearch;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.relax.RelaxedSynthesis;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Finds the independent conflicts behind an empty supervisor. It takes one at a time, and drops its
 * requirements before it looks for the next: first those that a few automata show, and then those
 * that take a synthesis of the rest.
 */
final class EmptinessSearch {
  /** What a suspect adds to the ticks for looking nearby, so that a large model has enough. */
  private static final int TICKS_PER_SUSPECT = 16;

  /** Once there is a conflict to mend, the rest gets this part of the ticks for one. */
  private static final int REST_SHARE = 8;

  private final ProblemIndex problemIndex;
  private final Budget budget;
  private final int[] seeds;
  private final RelaxationTests tests;
  private final ConflictSearch search;
  private final BitSet dropped = new BitSet();
  private final List<ConflictSet> found = new ArrayList<>();

  /** The variables of the windows that showed a conflict. */
  private final Ints involved = new Ints();

  private boolean complete;

  /** Takes the layered reduction's partial problems, and searches. */
  EmptinessSearch(ProblemIndex problemIndex, List<Subproblem> layered, Budget budget) {
    this.problemIndex = problemIndex;
    this.budget = budget;
    Ints variables = new Ints();
    // A predicate that reads nothing goes with the first variable.
    variables.add(0);
    layered.forEach(subproblem -> variables.addAll(subproblem.part().variables()));
    seeds = variables.toSet();
    tests = new RelaxationTests(problemIndex, budget);
    search = new ConflictSearch(problemIndex, layered, tests, this::kept, budget);
    NearbySearch nearby = new NearbySearch(problemIndex, seeds, budget);
    long ticks = budget.allowance().conflict() + (long) TICKS_PER_SUSPECT * nearby.suspects();
    long end = budget.used() + Math.min(ticks, budget.left() / 2);
    lookNearby(nearby, nearby::hasNextSmall, end);
    complete =
        !found.isEmpty()
            && budget.attempt(ticksForTheRest(), this::restHasSupervisor).orElse(false);
    if (!complete) {
      lookNearby(nearby, nearby::hasNext, end);
      lookAtTheRest();
    }
  }

  /** Returns the conflicts: those of the plants alone, and then by their first requirement. */
  List<ConflictSet> conflicts() {
    return found.stream()
        .sorted(
            Comparator.comparingInt(
                set -> set.requirements().stream().min(Integer::compare).orElse(-1)))
        .toList();
  }

  /** Tells whether a supervisor is known to exist without the requirements of all conflicts. */
  boolean complete() {
    return complete && found.stream().noneMatch(set -> set.requirements().isEmpty());
  }

  private boolean kept(int requirement) {
    return !dropped.get(requirement);
  }

  private void lookNearby(NearbySearch nearby, BooleanSupplier more, long end) {
    while (more.getAsBoolean() && budget.used() < end) {
      budget.announce("finding the conflicts", found.size(), 0);
      nearby
          .next(this::kept, variable -> !tests.isSetAside(variable))
          .ifPresent(proof -> add(minimal(nearby, proof)));
    }
  }

  /**
   * A window can only show that requirements suffice. That each is needed takes the whole model.
   */
  private ConflictSet minimal(NearbySearch nearby, NearbySearch.Proof proof) {
    involved.addAll(proof.variables());
    long end = budget.used() + budget.allowance().conflict();
    ConflictSet local = ConflictSet.of(proof);
    // Of several conflicts in one window, one that needs no controllable event is the plainest.
    if (proof.losing().stream().anyMatch(RelaxedSynthesis.Solved::forcedIntoTrouble)) {
      local =
          ConflictMinimizer.minimizeNearby(
              nearby,
              proof.variables(),
              local,
              RelaxedSynthesis.Solved::forcedIntoTrouble,
              () -> budget.used() > end);
    }
    local =
        ConflictMinimizer.minimizeNearby(
            nearby,
            proof.variables(),
            local,
            RelaxedSynthesis.Solved::empty,
            () -> budget.used() > end);
    int[] restricted = problemIndex.variablesOf(local.requirements());
    return ConflictMinimizer.minimize(
        local,
        kept -> tests.empty(kept, restricted, proof.variables()),
        UnaryOperator.identity(),
        decided -> budget.used() > end);
  }

  private void lookAtTheRest() {
    ConflictSearch.Question question =
        new ConflictSearch.Question(seeds, RelaxedSynthesis.Solved::empty);
    if (found.isEmpty()) {
      search.find(question, budget.allowance().conflict()).ifPresent(this::add);
    }
    long end = budget.used() + ticksForTheRest();
    int known = 0;
    while (found.size() > known) {
      known = found.size();
      budget.announce("finding the conflicts", known, 0);
      complete = budget.attempt(end - budget.used(), () -> noneLeft(question, end)).orElse(false);
    }
  }

  private long ticksForTheRest() {
    return Math.min(budget.allowance().conflict() / REST_SHARE + seeds.length, budget.left() / 2);
  }

  private boolean restHasSupervisor() {
    return tests
        .empty(search.allAround(seeds), seeds, involved.toSet())
        .filter(List::isEmpty)
        .isPresent();
  }

  private boolean noneLeft(ConflictSearch.Question question, long end) {
    if (restHasSupervisor()) {
      return true;
    }
    Optional<ConflictSet> next = search.find(question, (end - budget.used()) / 2);
    next.ifPresent(this::add);
    return next.isEmpty() && !tests.hasSetAside();
  }

  private void add(ConflictSet conflict) {
    found.add(conflict);
    conflict.requirements().forEach(dropped::set);
    if (conflict.requirements().isEmpty()) {
      setAside(conflict.fault().variables());
    }
    for (int requirement : conflict.requirements()) {
      // Dropping does not mend an automaton that cannot start, for those who read it.
      int[] variables = problemIndex.variablesOf(List.of(requirement));
      if (problemIndex.problem().requirements().get(requirement).automaton()
          && conflict.fault().behaviour().part().initial() == Bdd.FALSE) {
        tests.setAside(
            Arrays.stream(variables).filter(v -> problemIndex.owner(v) == requirement).toArray());
      }
    }
  }

  /** Goes on without a plant that is at fault by itself, and the requirements that involve it. */
  private void setAside(int[] variables) {
    tests.setAside(variables);
    ControlProblem problem = problemIndex.problem();
    List<Clause> clauses = new ArrayList<>();
    for (int variable : variables) {
      for (int index : problemIndex.actionsAt(variable)) {
        Action action = problem.actions().get(index);
        boolean moves = Ints.has(problemIndex.movingAt(variable), index);
        action.requirements().stream()
            .filter(clause -> moves || Ints.has(clause.support(), variable))
            .forEach(clauses::add);
      }
      for (int index : problemIndex.predicatesAt(variable)) {
        clauses.add(problem.predicates().get(index).clause());
      }
      for (int index : problemIndex.goalsAt(variable)) {
        clauses.add(problem.goals().get(index));
      }
    }
    clauses.stream().mapToInt(Clause::requirement).filter(r -> r >= 0).forEach(dropped::set);
  }
}
