package org.cifmodsynth.core.internal.trace;

import java.util.Arrays;
import java.util.Optional;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Finds a run when a shortest one is too costly. It plans in the blocks that are not steerable,
 * with the rest quantified away, and before each step steers the rest to where that step needs it.
 */
final class RunPlanner {
  private final Reachability reachability;
  private final Cones cones;
  private final Budget budget;
  private final Run run;

  private RunPlanner(Reachability reachability, Run run) {
    this.reachability = reachability;
    this.run = run;
    cones = reachability.cones();
    budget = cones.budget();
  }

  /**
   * Returns a run, extended to a target that tests some variable; or nothing if it finds no way.
   */
  static Optional<Run> extend(Reachability reachability, Run start, RunTarget target) {
    Cones cones = reachability.cones();
    Partition members = cones.blocks().units().variables();
    int[] cone = cones.below(target.variables());
    int home = members.members(cone[cone.length - 1])[0];
    Behaviour top =
        reachability.behaviour(reachability.top(home, target.variables()), target.variables());
    Run run = start.copy();
    run.mayBeLonger();
    if (!new RunPlanner(reachability, run).reach(top, target.sets().apply(top.part()))) {
      return Optional.empty();
    }
    run.involve(members.members(cone));
    return Optional.of(run);
  }

  private boolean reach(Behaviour behaviour, RunTarget.Sets sets) {
    SymbolicPart part = behaviour.part();
    Bdd bdd = part.bdd();
    int[] variables = part.part().variables();
    int target = inside(part, sets.target());
    PathSearch search =
        new PathSearch(
            behaviour,
            run.started() ? run.state(part.encoding(), variables) : part.initial(),
            inside(part, sets.within()),
            inside(part, sets.controllableFrom()));
    Optional<PathSearch.Path> path =
        budget
            .attempt(budget.allowance().search() / 2, () -> search.shortest(target))
            .orElseGet(() -> search.any(target));
    if (path.isEmpty()) {
      return false;
    }
    run.start(variables, path.get().start());
    for (PathSearch.Hop hop : path.get().hops()) {
      Step step = hop.step();
      int[] writes = step.action().writes();
      int[] written =
          Arrays.stream(writes).map(v -> hop.state()[Arrays.binarySearch(variables, v)]).toArray();
      int next = bdd.prime(part.encoding().state(writes, written), step.written());
      steer(
          part, bdd.andExists(step.transitions(), next, bdd.prime(step.written(), step.written())));
      run.take(step.action(), variables, hop.state());
    }
    steer(part, sets.target());
    return true;
  }

  /** Returns the states of a part in which those below can be steered into a set. */
  private int inside(SymbolicPart part, int set) {
    return part.bdd().exists(withinReach(part, set), part.outside());
  }

  private int withinReach(SymbolicPart part, int set) {
    int[] outside = part.outsideOf(part.encoding().support(set));
    return part.bdd().and(set, reachability.environment().in(part.encoding()).states(outside));
  }

  /** Steers the blocks below a part into a set, the highest first: that moves only lower ones. */
  private void steer(SymbolicPart part, int set) {
    Encoding encoding = part.encoding();
    Bdd bdd = part.bdd();
    int[] own = part.part().variables();
    int wanted =
        withinReach(part, bdd.andExists(set, run.state(encoding, own), encoding.cube(own)));
    int[] read = encoding.support(wanted);
    int[] blocks = cones.holding(read);
    Partition members = cones.blocks().units().variables();
    for (int i = blocks.length - 1; i >= 0; i--) {
      int block = blocks[i];
      int[] here = Arrays.stream(read).filter(v -> members.groupOf(v) == block).toArray();
      if (!bdd.meets(wanted, run.state(encoding, here))) {
        int[] others = Arrays.stream(read).filter(v -> members.groupOf(v) != block).toArray();
        Behaviour lower = reachability.behaviour(new int[] {block}, new int[0]);
        int target =
            StateSet.copy(
                encoding,
                bdd.exists(wanted, encoding.cube(others)),
                v -> v,
                lower.part().encoding());
        if (!reach(lower, RunTarget.Sets.anyWayTo(target))) {
          throw new IllegalStateException("a steerable block cannot reach one of its states");
        }
      }
      wanted = bdd.and(wanted, run.state(encoding, here));
    }
  }
}
