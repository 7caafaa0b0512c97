package org.cifmodsynth.core.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Finds paths from one set of states, breadth-first from both ends. The forward layers are kept, as
 * the guards of one part all search from the same start.
 */
final class PathSearch {
  private static final int COLLECT_ABOVE = 400_000;

  private final Behaviour behaviour;
  private final SymbolicPart part;
  private final Bdd bdd;
  private final int within;
  private final int controllableFrom;
  private final StepImages images;
  private final Front forward;
  private int mark;
  private int collectAt;

  /** A step, and the values of the part's variables after it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Hop(Step step, int[] state) {}

  /** The values of the part's variables at the start, and the steps from there. */
  @SuppressWarnings("ArrayRecordComponent")
  record Path(int[] start, List<Hop> hops) {
    /** Returns a copy of a run, with this path on the part's variables appended. */
    Run after(Run before, int[] variables) {
      Run run = before.copy();
      run.start(variables, start);
      for (Hop hop : hops) {
        run.take(hop.step().action(), variables, hop.state());
      }
      return run;
    }
  }

  /** The states at each distance from one end. */
  private static final class Front {
    private final List<Integer> layers = new ArrayList<>();
    private int seen;
    private long lastCost;

    Front(int end) {
      layers.add(end);
      seen = end;
    }

    int edge() {
      return layers.get(layers.size() - 1);
    }
  }

  PathSearch(Behaviour behaviour, int start, int within, int controllableFrom) {
    this.behaviour = behaviour;
    this.within = within;
    this.controllableFrom = controllableFrom;
    part = behaviour.part();
    bdd = part.bdd();
    images = new StepImages(behaviour);
    forward = new Front(bdd.and(start, within));
  }

  /** Searches from the end of a run, or from all initial states if it has not started. */
  static PathSearch from(Run run, Behaviour behaviour, RunTarget.Sets sets) {
    SymbolicPart part = behaviour.part();
    int start =
        run.started() ? run.state(part.encoding(), part.part().variables()) : part.initial();
    return new PathSearch(behaviour, start, sets.within(), sets.controllableFrom());
  }

  /** Returns a shortest path into a set, or nothing if there is no path. */
  Optional<Path> shortest(int target) {
    Front backward = new Front(bdd.and(target, within));
    for (int depth = 0; depth < forward.layers.size(); depth++) {
      if (bdd.meets(forward.layers.get(depth), backward.edge())) {
        return Optional.of(join(depth, backward));
      }
    }
    mark = bdd.size();
    collectAt = mark + COLLECT_ABOVE;
    long lead = 0;
    try {
      while (forward.edge() != Bdd.FALSE && backward.edge() != Bdd.FALSE) {
        boolean ahead = forward.lastCost + lead < backward.lastCost;
        lead += ahead ? expand(forward, true) : -expand(backward, false);
        if (bdd.meets(forward.edge(), backward.edge())) {
          return Optional.of(join(forward.layers.size() - 1, backward));
        }
        if (bdd.size() > collectAt) {
          collect(List.of(forward, backward));
        }
      }
      return Optional.empty();
    } finally {
      if (bdd.size() - mark > Math.max(mark, COLLECT_ABOVE) / 4) {
        collect(List.of(forward));
      }
    }
  }

  /** Adds a layer, and returns the steps that this took. */
  private long expand(Front front, boolean ahead) {
    long before = bdd.work().steps();
    int[] tested = ahead ? new int[0] : Ints.union(part.encoding().support(front.edge()));
    IntPredicate useful = step -> ahead || writesAny(step, tested);
    int edge = front.edge();
    int image;
    if (controllableFrom == Bdd.TRUE) {
      image = images.of(edge, ahead, useful);
    } else {
      IntPredicate controllable = step -> behaviour.steps().get(step).action().controllable();
      int chosen =
          images.of(
              ahead ? bdd.and(edge, controllableFrom) : edge,
              ahead,
              step ->
                  controllableFrom != Bdd.FALSE && controllable.test(step) && useful.test(step));
      image =
          bdd.or(
              ahead ? chosen : bdd.and(chosen, controllableFrom),
              images.of(edge, ahead, useful.and(controllable.negate())));
    }
    int layer = bdd.minus(bdd.and(image, within), front.seen);
    front.seen = bdd.or(front.seen, layer);
    front.layers.add(layer);
    front.lastCost = bdd.work().steps() - before + 1;
    return front.lastCost;
  }

  private boolean writesAny(int step, int[] variables) {
    for (int variable : behaviour.steps().get(step).action().writes()) {
      if (Ints.has(variables, variable)) {
        return true;
      }
    }
    return false;
  }

  private void collect(List<Front> fronts) {
    Ints roots = new Ints();
    for (Front front : fronts) {
      roots.add(front.seen);
      front.layers.forEach(roots::add);
    }
    int[] kept = roots.toArray();
    bdd.keepOnly(mark, kept);
    int next = 0;
    for (Front front : fronts) {
      front.seen = kept[next++];
      for (int i = 0; i < front.layers.size(); i++) {
        front.layers.set(i, kept[next++]);
      }
    }
    collectAt = 2 * bdd.size() + COLLECT_ABOVE;
  }

  private int after(int step, int set) {
    return behaviour.after(step, bdd.and(set, sources(step)));
  }

  private int before(int step, int set) {
    return sources(step) == Bdd.FALSE
        ? Bdd.FALSE
        : bdd.and(behaviour.before(step, set), sources(step));
  }

  private int sources(int step) {
    return behaviour.steps().get(step).action().controllable() ? controllableFrom : Bdd.TRUE;
  }

  /** Walks from a state where the fronts meet to both ends. */
  private Path join(int depth, Front backward) {
    int middle = part.oneOf(bdd.and(forward.layers.get(depth), backward.edge()));
    List<Hop> hops = new ArrayList<>();
    int first = middle;
    for (int layer = depth - 1; layer >= 0; layer--) {
      int step = 0;
      while (!bdd.meets(before(step, first), forward.layers.get(layer))) {
        step++;
      }
      hops.add(hop(step, first));
      first = part.oneOf(bdd.and(before(step, first), forward.layers.get(layer)));
    }
    Collections.reverse(hops);
    int last = middle;
    for (int layer = backward.layers.size() - 2; layer >= 0; layer--) {
      int step = 0;
      while (!bdd.meets(after(step, last), backward.layers.get(layer))) {
        step++;
      }
      last = part.oneOf(bdd.and(after(step, last), backward.layers.get(layer)));
      hops.add(hop(step, last));
    }
    return new Path(values(first), hops);
  }

  /**
   * Returns some path into a set, or nothing if there is none. Each step at once builds on what the
   * steps before it found, which keeps the diagrams far smaller than layers of equal distance do.
   */
  Optional<Path> any(int target) {
    Front found = new Front(forward.layers.get(0));
    Ints causes = new Ints();
    mark = bdd.size();
    collectAt = mark + COLLECT_ABOVE;
    int count = behaviour.steps().size();
    for (int step = 0, idle = 0; !bdd.meets(found.edge(), target); step = (step + 1) % count) {
      if (idle++ == count) {
        return Optional.empty();
      }
      int more = bdd.or(found.edge(), bdd.and(after(step, found.edge()), within));
      if (more != found.edge()) {
        found.layers.add(more);
        causes.add(step);
        idle = 0;
      }
      if (bdd.size() > collectAt) {
        collect(List.of(found));
      }
    }
    List<Hop> hops = new ArrayList<>();
    int state = part.oneOf(bdd.and(found.edge(), target));
    for (int layer = causes.size() - 1; layer >= 0; layer--) {
      if (!bdd.meets(state, found.layers.get(layer))) {
        hops.add(hop(causes.get(layer), state));
        state = part.oneOf(bdd.and(before(causes.get(layer), state), found.layers.get(layer)));
      }
    }
    Collections.reverse(hops);
    return Optional.of(new Path(values(state), hops));
  }

  private Hop hop(int step, int state) {
    return new Hop(behaviour.steps().get(step), values(state));
  }

  private int[] values(int state) {
    return part.encoding().pick(state, part.part().variables());
  }
}
