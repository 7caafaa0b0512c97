package org.cifmodsynth.core.internal.guards;

import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.symbolic.Behaviour;

/** Where the engine gets the supervisor for the states that it has found. */
public interface GuardSource {
  /** Words new guards. */
  GuardSource WRITTEN = Guards::of;

  /** Returns a supervisor with a guard for each event that can leave a set of winning states. */
  Supervisor of(Behaviour behaviour, int states);
}
