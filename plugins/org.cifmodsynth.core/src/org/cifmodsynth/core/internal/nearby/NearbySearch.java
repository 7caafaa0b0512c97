package org.cifmodsynth.core.internal.nearby;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.relax.RelaxedSynthesis;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Looks for a {@link WindowAbstraction} that has no supervisor: around each suspect, first on a few
 * variables and then on more. What it finds is a proof. When it finds nothing, that proves nothing.
 */
public final class NearbySearch {
  /** The sizes of the windows, in variables. */
  private static final List<Integer> SIZES = List.of(1, 4, 8, 16, 32);

  private static final int SMALL = 8;

  /** A window that takes longer than this for each of its variables is not nearby. */
  private static final int TICKS_PER_VARIABLE = 4;

  private final ProblemIndex problemIndex;
  private final Budget budget;
  private final int[] suspects;

  /** Dropping requirements empties no window, so one that failed to be a proof stays so. */
  private final Set<List<Integer>> tried = new HashSet<>();

  private int next;

  /**
   * A window without a supervisor.
   *
   * @param requirements all that it has
   * @param losing its partial problems that have none
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Proof(
      int[] variables, List<Integer> requirements, List<RelaxedSynthesis.Solved> losing) {}

  /** Prepares to look around those of some variables that are suspect. */
  public NearbySearch(ProblemIndex problemIndex, int[] variables, Budget budget) {
    this.problemIndex = problemIndex;
    this.budget = budget;
    suspects = SuspectVariables.among(problemIndex, variables);
  }

  public int suspects() {
    return suspects.length;
  }

  /** Tells whether one of the small windows is left, which cost least and show most. */
  public boolean hasNextSmall() {
    return hasNext() && SIZES.get(next / suspects.length) <= SMALL;
  }

  /** Tells whether a window is left. */
  public boolean hasNext() {
    return next < suspects.length * SIZES.size();
  }

  /**
   * Tries the next window. After a proof it stays at the same suspect, which may have more to tell
   * once the caller has dropped the cause.
   *
   * @param kept the requirements that count; no call may add one
   * @param usable the variables that may be in a window
   */
  public Optional<Proof> next(IntPredicate kept, IntPredicate usable) {
    int[] variables =
        Neighbourhood.of(
            problemIndex,
            new int[] {suspects[next % suspects.length]},
            SIZES.get(next / suspects.length),
            kept,
            usable,
            budget.work());
    List<Integer> key = Ints.boxed(variables);
    Optional<Proof> proof = tried.contains(key) ? Optional.empty() : test(variables, kept);
    if (proof.isEmpty()) {
      tried.add(key);
      next++;
    }
    return proof;
  }

  /** Returns a window of about some size around some variables, with some requirements. */
  public int[] around(int[] centre, int size, IntPredicate kept) {
    return Neighbourhood.of(problemIndex, centre, size, kept, any -> true, budget.work());
  }

  /** Tries one window, with some requirements. */
  public Optional<Proof> test(int[] variables, IntPredicate kept) {
    return test(variables, kept, RelaxedSynthesis.Solved::empty);
  }

  /**
   * Does the same for another sign of loss, such as a losing state: that too holds of the whole.
   */
  public Optional<Proof> test(
      int[] variables, IntPredicate kept, Predicate<RelaxedSynthesis.Solved> loses) {
    Part part = WindowAbstraction.of(problemIndex, variables, kept, budget.work());
    if (part.variables().length == 0) {
      return Optional.empty();
    }
    return budget
        .attempt(
            TICKS_PER_VARIABLE * (variables.length + 4L),
            () -> new RelaxedSynthesis(part, budget).select(loses))
        .filter(losing -> !losing.isEmpty())
        .map(
            losing ->
                new Proof(
                    part.variables(),
                    List.copyOf(problemIndex.requirementsOf(part, variable -> variable)),
                    losing));
  }
}
