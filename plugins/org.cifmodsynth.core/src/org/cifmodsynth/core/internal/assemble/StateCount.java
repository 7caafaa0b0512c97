package org.cifmodsynth.core.internal.assemble;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.solve.Solution;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.util.Workers;

/**
 * Counts the controlled states as the product over proved parts and partial problems (Theorem 6).
 */
public final class StateCount {
  private StateCount() {}

  public static BigInteger states(
      Decomposition decomposition, List<Solution> solutions, WorkLimits limits) {
    List<BigInteger> factors = new ArrayList<>();
    List<ProvedPart> uncounted = new ArrayList<>();
    for (ProvedPart proved : decomposition.proved()) {
      BigInteger states = proved.states();
      if (states == null) {
        uncounted.add(proved);
      } else {
        factors.add(states);
      }
    }
    Environment environment = decomposition.surroundings().environment();
    factors.addAll(
        Workers.map(
            "counting states",
            uncounted.size(),
            limits.threads(),
            limits.monitor(),
            (index, monitor) -> uncounted.get(index).count(environment, monitor)));
    for (Solution solution : solutions) {
      factors.add(Objects.requireNonNull(solution.states()));
    }
    return product(factors);
  }

  /** Multiplies in pairs, as one at a time takes quadratic time. */
  private static BigInteger product(List<BigInteger> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    int half = factors.size() / 2;
    return product(factors.subList(0, half))
        .multiply(product(factors.subList(half, factors.size())));
  }
}
