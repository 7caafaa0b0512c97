package org.cifmodsynth.core.internal.solve;

import java.math.BigInteger;
import java.util.List;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.jspecify.annotations.Nullable;

/**
 * A supervisor for a partial problem, with what is known of the controlled behaviour.
 *
 * @param restricts whether it removes reachable states, or may do so
 * @param states their number, if they were counted
 * @param dead events that never occur under it
 * @param reachable the controlled states, if they are known and their diagram is small
 */
public record Solution(
    Supervisor supervisor,
    boolean restricts,
    @Nullable BigInteger states,
    List<Action> dead,
    @Nullable StateSet reachable) {}
