package org.cifmodsynth.core.internal.conflict;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.nearby.NearbySearch;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.relax.Relaxation;
import org.cifmodsynth.core.internal.relax.RelaxedSynthesis;
import org.cifmodsynth.core.internal.trace.FaultyPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Finds minimal sets of requirements under which a state is losing. It takes ever more of the
 * nearest requirements until they suffice, and then drops as many as it can. So most tests are on a
 * few requirements, whose parts are small.
 */
final class ConflictSearch {
  private static final List<Integer> WINDOWS = List.of(4, 10);

  private final ProblemIndex problemIndex;
  private final RequirementRanking ranking;
  private final Budget budget;
  private final RelaxationTests tests;
  private final IntPredicate available;
  private final NearbySearch nearby;
  private List<Integer> last = List.of();

  /** Windows are given up once so many more have failed than succeeded. */
  private int nearbyCredit = 4;

  /**
   * What is asked.
   *
   * @param seeds variables of which the losing part has one
   * @param loses tells whether a partial problem is losing
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Question(int[] seeds, Predicate<RelaxedSynthesis.Solved> loses) {}

  /** Takes all requirements. */
  ConflictSearch(ProblemIndex problemIndex, List<Subproblem> layered, Budget budget) {
    this(
        problemIndex,
        layered,
        new RelaxationTests(problemIndex, budget),
        requirement -> true,
        budget);
  }

  /** Takes only the requirements that are available at the time of each question. */
  ConflictSearch(
      ProblemIndex problemIndex,
      List<Subproblem> layered,
      RelaxationTests tests,
      IntPredicate available,
      Budget budget) {
    ranking = new RequirementRanking(problemIndex, layered);
    this.problemIndex = problemIndex;
    this.tests = tests;
    nearby = new NearbySearch(problemIndex, new int[0], budget);
    this.available = available;
    this.budget = budget;
  }

  /**
   * Returns a conflict, or nothing if even all requirements leave a way.
   *
   * @param ticks the work after which a conflict that may not be minimal will do
   */
  Optional<ConflictSet> find(Question question, long ticks) {
    long end = budget.used() + ticks;
    Optional<ConflictSet> found =
        earlier(question)
            .or(() -> nearby(question, end))
            .or(() -> grow(question, end))
            .map(start -> shrink(question, start, end));
    found.filter(ConflictSet::minimal).ifPresent(conflict -> last = conflict.requirements());
    return found;
  }

  /** Returns the variables that all requirements together connect to some. */
  int[] connectedTo(int[] variables) {
    Relaxation all = new Relaxation(problemIndex, allAround(variables), new int[0]);
    return Ints.union(all.around(variables).stream().map(Part::variables).toArray(int[][]::new));
  }

  /** Returns the requirements that are connected to some variables, nearest first. */
  List<Integer> allAround(int[] variables) {
    return availableOf(ranking.first(variables, Integer.MAX_VALUE));
  }

  private List<Integer> availableOf(List<Integer> requirements) {
    return requirements.stream().filter(available::test).toList();
  }

  /** Returns what is losing with all requirements, at any cost. */
  Optional<ConflictSet> withAll(Question question) {
    return test(question, allAround(question.seeds()), question.seeds(), false);
  }

  private Optional<ConflictSet> test(
      Question question, List<Integer> kept, int[] seeds, boolean bounded) {
    return tests
        .losing(question.loses(), kept, seeds, bounded)
        .filter(losing -> !losing.isEmpty())
        .map(losing -> new ConflictSet(kept, losing, false));
  }

  /** Neighbouring guards often have one cause, whose synthesis is still at hand. */
  private Optional<ConflictSet> earlier(Question question) {
    return test(question, availableOf(last), question.seeds(), true);
  }

  /** Most states are losing for a reason that a few automata show, at a fraction of the cost. */
  private Optional<ConflictSet> nearby(Question question, long end) {
    if (nearbyCredit <= 0
        || tests.hasSetAside()
        || question.seeds().length == 0
        || question.seeds().length > WINDOWS.get(0)) {
      return Optional.empty();
    }
    for (int size : WINDOWS) {
      int[] window = nearby.around(question.seeds(), size, available);
      Optional<NearbySearch.Proof> proof = nearby.test(window, available, question.loses());
      if (proof.isPresent()) {
        nearbyCredit++;
        ConflictSet local =
            ConflictMinimizer.minimizeNearby(
                nearby,
                window,
                ConflictSet.of(proof.get()),
                question.loses(),
                () -> budget.used() > end);
        return test(question, local.requirements(), question.seeds(), true)
            .or(() -> Optional.of(local));
      }
    }
    nearbyCredit--;
    return Optional.empty();
  }

  private Optional<ConflictSet> grow(Question question, long end) {
    for (int count = 0; budget.used() < end; count = Math.max(4, 2 * count)) {
      List<Integer> nearest = count == 0 ? List.of() : ranking.first(question.seeds(), count);
      if (nearest.size() < count) {
        break;
      }
      Optional<ConflictSet> found = test(question, availableOf(nearest), question.seeds(), true);
      if (found.isPresent()) {
        return found;
      }
    }
    return withAll(question);
  }

  private ConflictSet shrink(Question question, ConflictSet start, long end) {
    return ConflictMinimizer.minimize(
        start,
        kept -> tests.losing(question.loses(), kept, question.seeds(), true),
        found -> narrowed(question, found),
        decided -> budget.used() > end || (!decided && tests.impatient()));
  }

  /** Tries the requirements of one losing partial problem alone. */
  private ConflictSet narrowed(Question question, ConflictSet found) {
    FaultyPart fault = found.fault();
    Set<Integer> own = problemIndex.requirementsOf(fault.behaviour().part().part(), fault.number());
    List<Integer> kept = found.requirements().stream().filter(own::contains).toList();
    return kept.size() == found.requirements().size()
        ? found
        : test(question, kept, fault.variables(), true).orElse(found);
  }
}
