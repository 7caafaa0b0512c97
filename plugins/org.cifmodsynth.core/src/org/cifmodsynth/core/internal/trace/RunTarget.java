package org.cifmodsynth.core.internal.trace;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Where a run has to end, and how it may get there.
 *
 * @param variables those that the sets test
 * @param sets builds the sets in any encoding that has those variables
 * @param near further variables that a run is likely to move
 */
@SuppressWarnings("ArrayRecordComponent")
public record RunTarget(int[] variables, Function<SymbolicPart, Sets> sets, int[] near) {
  /** Makes a target that knows of no further variables. */
  public RunTarget(int[] variables, Function<SymbolicPart, Sets> sets) {
    this(variables, sets, new int[0]);
  }

  /**
   * A target as diagrams.
   *
   * @param within the states that the run may pass
   * @param controllableFrom the states where it may take a controllable event
   */
  public record Sets(int target, int within, int controllableFrom) {
    public static Sets anyWayTo(int target) {
      return new Sets(target, Bdd.TRUE, Bdd.TRUE);
    }
  }

  /**
   * Returns the target that some sets of another encoding describe, whose variables may have other
   * numbers.
   */
  static RunTarget of(Encoding source, Sets sets, IntUnaryOperator number, int[] near) {
    Ints variables = new Ints();
    for (int set : new int[] {sets.target(), sets.within(), sets.controllableFrom()}) {
      for (int variable : source.support(set)) {
        variables.add(number.applyAsInt(variable));
      }
    }
    return new RunTarget(
        variables.toSet(),
        part ->
            new Sets(
                StateSet.copy(source, sets.target(), number, part.encoding()),
                StateSet.copy(source, sets.within(), number, part.encoding()),
                StateSet.copy(source, sets.controllableFrom(), number, part.encoding())),
        near);
  }
}
