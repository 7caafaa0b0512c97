package org.cifmodsynth.core.internal.reduce;

import java.math.BigInteger;
import java.util.List;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.jspecify.annotations.Nullable;

/**
 * A part that is proved to need no synthesis.
 *
 * @param states the number of its reachable states, or null if the proof does not give it
 * @param dead events of the part that never occur; all of them, when the states are known
 */
public record ProvedPart(Part part, @Nullable BigInteger states, List<Action> dead) {
  /** Returns the number of its reachable states, for which it may have to be explored. */
  public BigInteger count(Environment environment, Monitor monitor) {
    if (states != null) {
      return states;
    }
    SymbolicPart symbolic = new SymbolicPart(part, environment, new Work(monitor));
    return symbolic.count(new Behaviour(symbolic, environment).reachable());
  }

  /** Reads the figures off a behaviour whose reachable states are exactly those of the model. */
  public static ProvedPart exactly(Behaviour behaviour) {
    return new ProvedPart(
        behaviour.part().part(),
        behaviour.part().count(behaviour.reachable()),
        behaviour.deadWithin(behaviour.reachable()));
  }
}
