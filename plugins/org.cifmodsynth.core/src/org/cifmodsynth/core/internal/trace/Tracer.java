package org.cifmodsynth.core.internal.trace;

import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Extends runs of a control problem to a target, looking only at the cone of what the target tests.
 */
public final class Tracer {
  private static final int LEAST_PATIENCE = 8;
  private static final int MANY_BLOCKS = 50;

  private final Reachability reachability;
  private final Cones cones;
  private final Budget budget;
  private final Environment anything;
  private final DiagramCache<Cone> encoded =
      new DiagramCache<>(cone -> cone.behaviour().part().bdd().size());

  /** The ticks for a shortest run. One search that fails tells that the next may too. */
  private long patience;

  /** Short cuts are given up once so many more have failed than succeeded. */
  private int shortcutCredit = 8;

  private record Cone(Behaviour behaviour, PathSearch fromStart) {}

  /**
   * What a search found.
   *
   * @param run absent when there is no way, or when the search gave up
   */
  public record Result(Optional<Run> run, boolean gaveUp) {}

  public Tracer(Cones cones) {
    this.cones = cones;
    reachability = new Reachability(cones);
    budget = cones.budget();
    patience = budget.allowance().search();
    anything = new Environment(cones.problem());
  }

  public Cones cones() {
    return cones;
  }

  public Reachability reachability() {
    return reachability;
  }

  /** Extends a copy of a run by as few steps as possible, or if that is too costly by any. */
  public Result extend(Run run, RunTarget target) {
    int[] blocks = cones.below(target.variables());
    if (blocks.length == 0) {
      return new Result(shortest(cone(blocks), run, target), false);
    }
    Optional<Run> near = shortcut(run, target, blocks);
    if (near.filter(Run::shortest).isPresent()) {
      return new Result(near, false);
    }
    // Many small blocks make breadth-first layers large, and plans good.
    long ticks = blocks.length > MANY_BLOCKS ? patience / 2 : patience;
    Optional<Optional<Run>> found =
        budget
            .attempt(budget.allowance().search(), () -> cone(blocks))
            .flatMap(cone -> budget.attempt(ticks, () -> shortest(cone, run, target)));
    if (found.isEmpty()) {
      patience = Math.max(patience / 4, budget.allowance().search() / LEAST_PATIENCE);
      found =
          near.isPresent()
              ? Optional.of(near)
              : budget.attempt(
                  budget.allowance().stage(), () -> RunPlanner.extend(reachability, run, target));
    }
    return new Result(found.orElse(Optional.empty()), found.isEmpty());
  }

  private Optional<Run> shortcut(Run run, RunTarget target, int[] blocks) {
    Partition all = cones.blocks().vertices().variables();
    int[] vertices = all.groupsOf(Ints.union(target.variables(), target.near()));
    int size = all.members(vertices).length;
    if (shortcutCredit <= 0
        || 2 * size > cones.blocks().units().variables().members(blocks).length) {
      return Optional.empty();
    }
    Optional<Run> near =
        budget
            .attempt(
                budget.allowance().search() / LEAST_PATIENCE,
                () -> NearbyRunSearch.extend(cones, vertices, run, target))
            .orElse(Optional.empty());
    shortcutCredit += near.filter(Run::shortest).isPresent() ? 1 : -1;
    return near;
  }

  private Optional<Run> shortest(Cone cone, Run start, RunTarget target) {
    SymbolicPart part = cone.behaviour().part();
    int[] variables = part.part().variables();
    RunTarget.Sets sets = target.sets().apply(part);
    PathSearch search =
        !start.started() && sets.equals(RunTarget.Sets.anyWayTo(sets.target()))
            ? cone.fromStart()
            : PathSearch.from(start, cone.behaviour(), sets);
    return search.shortest(sets.target()).map(path -> path.after(start, variables));
  }

  private Cone cone(int[] blocks) {
    List<Integer> key = Ints.boxed(blocks);
    Cone cone = encoded.get(key);
    if (cone != null) {
      return cone;
    }
    SymbolicPart part = cones.encode(blocks, new int[0], anything);
    Behaviour behaviour = new Behaviour(part, anything);
    return encoded.put(
        key, new Cone(behaviour, new PathSearch(behaviour, part.initial(), Bdd.TRUE, Bdd.TRUE)));
  }
}
