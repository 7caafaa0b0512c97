package org.cifmodsynth.core.internal.conflict;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.relax.Relaxation;
import org.cifmodsynth.core.internal.trace.DiagramCache;
import org.cifmodsynth.core.internal.trace.FaultyPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Finds minimal sets of requirements under which a state is losing. It takes ever more of the
 * nearest requirements until they suffice, and then drops as many as it can. So most tests are on a
 * few requirements, whose parts are small.
 */
final class ConflictSearch {
  private static final int PATIENCE = 5;
  private static final int BRIEF = 16;

  private final ProblemIndex problemIndex;
  private final RequirementRanking ranking;
  private final Budget budget;
  private final DiagramCache<RelaxedSynthesis> syntheses =
      new DiagramCache<>(RelaxedSynthesis::nodes);

  /** The parts that one test's budget did not suffice for. */
  private final Set<List<Integer>> tooCostly = new HashSet<>();

  private List<Integer> last = List.of();

  /**
   * What is asked.
   *
   * @param seeds variables of which the losing part has one
   * @param loses tells whether a partial problem is losing
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Question(int[] seeds, Predicate<RelaxedSynthesis.Solved> loses) {}

  /**
   * Requirements that suffice.
   *
   * @param losing the partial problems that are losing with just these
   */
  record Found(List<Integer> requirements, List<RelaxedSynthesis.Solved> losing, boolean minimal) {}

  ConflictSearch(ProblemIndex problemIndex, List<Subproblem> layered, Budget budget) {
    ranking = new RequirementRanking(problemIndex, layered);
    this.problemIndex = problemIndex;
    this.budget = budget;
  }

  /**
   * Returns a conflict, or nothing if even all requirements leave a way.
   *
   * @param ticks the work after which a conflict that may not be minimal will do
   */
  Optional<Found> find(Question question, long ticks) {
    long end = budget.used() + ticks;
    Optional<Found> found =
        earlier(question).or(() -> grow(question, end)).map(start -> shrink(question, start, end));
    found.filter(Found::minimal).ifPresent(conflict -> last = conflict.requirements());
    return found;
  }

  /** Returns the variables that all requirements together connect to some. */
  int[] connectedTo(int[] variables) {
    Relaxation all =
        new Relaxation(problemIndex, ranking.first(variables, Integer.MAX_VALUE), new int[0]);
    return Ints.union(all.around(variables).stream().map(Part::variables).toArray(int[][]::new));
  }

  /** Returns what is losing with all requirements, at any cost. */
  Optional<Found> withAll(Question question) {
    List<Integer> all = ranking.first(question.seeds(), Integer.MAX_VALUE);
    List<RelaxedSynthesis.Solved> losing =
        losing(question, all, question.seeds(), false).orElseThrow();
    return losing.isEmpty() ? Optional.empty() : Optional.of(new Found(all, losing, false));
  }

  /** Neighbouring guards often have one cause, whose synthesis is still at hand. */
  private Optional<Found> earlier(Question question) {
    return losing(question, last, question.seeds(), true)
        .filter(losing -> !losing.isEmpty())
        .map(losing -> new Found(last, losing, false));
  }

  private Optional<Found> grow(Question question, long end) {
    for (int count = 0; budget.used() < end; count = Math.max(4, 2 * count)) {
      List<Integer> kept = count == 0 ? List.of() : ranking.first(question.seeds(), count);
      if (kept.size() < count) {
        break;
      }
      Optional<List<RelaxedSynthesis.Solved>> losing =
          losing(question, kept, question.seeds(), true);
      if (losing.isPresent() && !losing.get().isEmpty()) {
        return Optional.of(new Found(kept, losing.get(), false));
      }
    }
    return withAll(question);
  }

  /**
   * Drops the furthest requirements, in runs that double while it works and halve when it fails.
   */
  private Found shrink(Question question, Found start, long end) {
    Found found = narrowed(question, start);
    Set<Integer> needed = new HashSet<>();
    boolean minimal = true;
    for (int run = Math.max(1, found.requirements().size() / 2); ; ) {
      List<Integer> open = found.requirements().stream().filter(r -> !needed.contains(r)).toList();
      if (open.isEmpty() || budget.used() > end || (!minimal && tooCostly.size() >= PATIENCE)) {
        return new Found(found.requirements(), found.losing(), minimal && open.isEmpty());
      }
      run = Math.min(run, open.size());
      Set<Integer> dropped = new HashSet<>(open.subList(open.size() - run, open.size()));
      List<Integer> kept = found.requirements().stream().filter(r -> !dropped.contains(r)).toList();
      Optional<List<RelaxedSynthesis.Solved>> losing =
          losing(question, kept, question.seeds(), true);
      if (losing.isPresent() && !losing.get().isEmpty()) {
        found = narrowed(question, new Found(kept, losing.get(), false));
        run *= 2;
      } else if (run > 1) {
        run /= 2;
      } else {
        needed.addAll(dropped);
        minimal &= losing.isPresent();
      }
    }
  }

  /** Tries the requirements of one losing partial problem alone. */
  private Found narrowed(Question question, Found found) {
    FaultyPart fault = found.losing().get(0).fault();
    Set<Integer> own = problemIndex.requirementsOf(fault.behaviour().part().part(), fault.number());
    List<Integer> kept = found.requirements().stream().filter(own::contains).toList();
    if (kept.size() == found.requirements().size()) {
      return found;
    }
    List<RelaxedSynthesis.Solved> losing =
        losing(question, kept, fault.variables(), true).orElse(List.of());
    return losing.isEmpty() ? found : new Found(kept, losing, false);
  }

  /**
   * Returns the losing partial problems of the first part that has any; nothing if that stays
   * unknown.
   */
  private Optional<List<RelaxedSynthesis.Solved>> losing(
      Question question, List<Integer> kept, int[] seeds, boolean bounded) {
    Relaxation relaxation = new Relaxation(problemIndex, kept, new int[0]);
    boolean known = true;
    for (Part part : relaxation.around(seeds)) {
      List<Integer> key = relaxation.key(part);
      Optional<List<RelaxedSynthesis.Solved>> losing =
          bounded && tooCostly.contains(key)
              ? Optional.empty()
              : budget.attempt(
                  bounded ? ticks(part) : Long.MAX_VALUE,
                  () -> relaxedSynthesis(key, part).select(question.loses()));
      if (losing.isEmpty()) {
        tooCostly.add(key);
        known = false;
      } else {
        tooCostly.remove(key);
        if (!losing.get().isEmpty()) {
          return losing;
        }
      }
    }
    return known ? Optional.of(List.of()) : Optional.empty();
  }

  /** A model whose relaxations keep being too costly gets only brief tests. */
  private long ticks(Part part) {
    return budget.allowance().test() / (tooCostly.size() < PATIENCE ? 1 : BRIEF)
        + part.variables().length;
  }

  private RelaxedSynthesis relaxedSynthesis(List<Integer> key, Part part) {
    budget.charge(1);
    RelaxedSynthesis relaxedSynthesis = syntheses.get(key);
    return relaxedSynthesis == null
        ? syntheses.put(key, new RelaxedSynthesis(part, budget))
        : relaxedSynthesis;
  }
}
