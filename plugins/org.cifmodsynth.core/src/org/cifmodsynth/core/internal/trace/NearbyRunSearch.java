package org.cifmodsynth.core.internal.trace;

import java.util.Optional;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;

/**
 * Looks for a run that moves only a few variables, however large their cone is. With the rest held
 * still, each run is a real one. With the rest free to be anywhere, no real run is missed. Where
 * the two searches agree in length, the run is a shortest.
 */
final class NearbyRunSearch {
  private NearbyRunSearch() {}

  /** Returns the run with the rest held still, which is marked if it may not be a shortest. */
  static Optional<Run> extend(Cones cones, int[] vertices, Run start, RunTarget target) {
    Environment anything = new Environment(cones.problem());
    SymbolicPart part =
        cones.encode(cones.blocks().vertices().part(vertices), new int[0], anything);
    Encoding encoding = part.encoding();
    int[] outside = part.outsideOf(encoding.variables());
    Environment still = new Environment(cones.problem());
    for (int variable : outside) {
      int[] one = {variable};
      still.put(new StateSet(encoding, start.state(encoding, one), one));
    }
    RunTarget.Sets sets = target.sets().apply(part);
    Optional<PathSearch.Path> path =
        PathSearch.from(start, new Behaviour(part, still), sets).shortest(sets.target());
    if (path.isEmpty()) {
      return Optional.empty();
    }
    Run run = path.get().after(start, part.part().variables());
    run.involve(outside);
    PathSearch.Path bound =
        PathSearch.from(start, new Behaviour(part, anything), sets)
            .shortest(sets.target())
            .orElseThrow();
    if (bound.hops().size() < path.get().hops().size()) {
      run.mayBeLonger();
    }
    return Optional.of(run);
  }
}
