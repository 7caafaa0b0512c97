package org.cifmodsynth.core.internal.trace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a condition holds in some reachable state, block by block where it can.
 *
 * <p>Each block has a superset of its states, found with those below in their supersets, and a
 * core: a strongly connected set that it can get into with those below in their cores. What fails
 * on the supersets is unreachable, and what holds on the cores is reachable. A block is steerable
 * when the two are equal, for it and for all below it. Only what falls between is explored further,
 * on the blocks of its cone that are not steerable.
 */
public final class Reachability {
  /** A core is only a short cut, so it gets this part of a block's budget. */
  private static final int CORE_SHARE = 4;

  private final Cones cones;
  private final Budget budget;
  private final Environment possible;
  private final Environment cores;
  private final BitSet swept = new BitSet();
  private final BitSet steerable = new BitSet();
  private final BitSet tooLarge = new BitSet();
  private final DiagramCache<View> views =
      new DiagramCache<>(view -> view.loose.part().bdd().size());

  /** Some blocks, with those below in their supersets, and with those in their cores. */
  private final class View {
    private final Behaviour loose;
    private final Environment.View around;
    private final Environment.View calmAround;
    private @Nullable Behaviour calm;

    View(SymbolicPart part, boolean exact) {
      loose = new Behaviour(part, possible);
      calm = exact ? loose : null;
      around = possible.in(part.encoding());
      calmAround = cores.in(part.encoding());
    }

    Behaviour calm() {
      if (calm == null) {
        calm = new Behaviour(loose.part(), cores);
      }
      return calm;
    }

    boolean holds(int condition, boolean surely) {
      SymbolicPart part = loose.part();
      int[] outside = part.outsideOf(part.encoding().support(condition));
      int inside =
          part.bdd()
              .andExists(condition, (surely ? calmAround : around).states(outside), part.outside());
      return inside != Bdd.FALSE && part.bdd().meets(inside, (surely ? calm() : loose).reachable());
    }
  }

  /** Takes a problem that has an initial state. */
  public Reachability(Cones cones) {
    this.cones = cones;
    budget = cones.budget();
    possible = new Environment(cones.problem());
    cores = new Environment(cones.problem());
  }

  public Cones cones() {
    return cones;
  }

  /** Returns the states of the steerable blocks that have been looked at, among others. */
  public Environment environment() {
    return possible;
  }

  /** Returns the cores of the blocks that have been looked at. */
  public Environment cores() {
    return cores;
  }

  /** Looks at every block. */
  public void sweepAll() {
    sweep(IntStream.range(0, cones.blocks().size()).toArray());
  }

  /** Tells whether a block has been found steerable. */
  public boolean steerable(int block) {
    return steerable.get(block);
  }

  /** Tells whether a condition on an action's step can hold. */
  public boolean allows(Action action, ToIntFunction<SymbolicPart> condition) {
    return allows(action.owner(), action.touches(), condition);
  }

  /**
   * Tells whether a condition on some variables can hold. It is first tried in the block of {@code
   * home}.
   */
  public boolean allows(int home, int[] variables, ToIntFunction<SymbolicPart> condition) {
    int[] all = Ints.union(variables, new int[] {home});
    int[] own = cones.holding(home);
    int[] holding = cones.holding(all);
    for (int block : holding) {
      sweep(block == own[0] ? cones.blocks().reads().successors(block) : new int[] {block});
    }
    // The cores of other blocks hold beside any state of this one only if none of them reads it.
    if (!tooLarge.get(own[0]) && holding[holding.length - 1] == own[0]) {
      View view = view(own, all);
      int set = condition.applyAsInt(view.loose.part());
      Optional<Boolean> answer =
          onSteerable(own, holding)
              ? Optional.of(view.holds(set, false))
              : budget
                  .attempt(budget.allowance().block(), () -> bounds(view, set))
                  .orElseGet(() -> giveUp(own[0]));
      if (answer.isPresent()) {
        return answer.get();
      }
    } else {
      sweep(own);
      View view = view(new int[0], all);
      SymbolicPart part = view.loose.part();
      Optional<Boolean> answer =
          part.part().variables().length == 0 && !hasInvariants(own[0])
              ? bounds(view, condition.applyAsInt(part))
              : Optional.empty();
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    View view = view(top(home, all), all);
    return view.holds(condition.applyAsInt(view.loose.part()), false);
  }

  private boolean hasInvariants(int block) {
    return cones.blocks().units().part(block).predicates().stream()
        .anyMatch(
            predicate ->
                predicate.role() == ControlProblem.Role.PLANT_INVARIANT
                    || predicate.role() == ControlProblem.Role.REQUIREMENT_INVARIANT);
  }

  private Optional<Boolean> giveUp(int block) {
    tooLarge.set(block);
    return Optional.empty();
  }

  private static Optional<Boolean> bounds(View view, int set) {
    if (!view.holds(set, false)) {
      return Optional.of(false);
    }
    return view.holds(set, true) ? Optional.of(true) : Optional.empty();
  }

  /**
   * Returns the block of {@code home} and the blocks of a cone that are not steerable, with any
   * between them.
   */
  int[] top(int home, int[] variables) {
    int own = cones.holding(home)[0];
    int[] holding = cones.holding(Ints.union(variables, new int[] {home}));
    for (int block : holding) {
      sweep(block == own ? cones.blocks().reads().successors(block) : new int[] {block});
    }
    Set<Integer> top = new HashSet<>();
    for (int block : cones.below(holding, lower -> lower >= own || !steerable.get(lower))) {
      if (block == own
          || !steerable.get(block)
          || Arrays.stream(cones.blocks().reads().successors(block)).anyMatch(top::contains)) {
        top.add(block);
      }
    }
    return top.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /** Returns some blocks, with those below in any state that they may be in. */
  public Behaviour behaviour(int[] blocks, int[] variables) {
    for (int block : blocks) {
      sweep(
          Arrays.stream(cones.blocks().reads().successors(block))
              .filter(lower -> !Ints.has(blocks, lower))
              .toArray());
    }
    return view(blocks, variables).loose;
  }

  /** Tells whether a block reads steerable ones only, so that its {@link #behaviour} is exact. */
  public boolean exact(int block) {
    sweep(cones.blocks().reads().successors(block));
    return onSteerable(new int[] {block}, new int[0]);
  }

  private boolean onSteerable(int[] blocks, int[] more) {
    Ints read = new Ints();
    read.addAll(more);
    for (int block : blocks) {
      read.addAll(cones.blocks().reads().successors(block));
    }
    for (int block : read.toSet()) {
      if (!steerable.get(block) && !Ints.has(blocks, block)) {
        return false;
      }
    }
    return true;
  }

  private View view(int[] blocks, int[] variables) {
    List<Integer> key = Ints.boxed(blocks);
    View view = blocks.length == 0 ? null : views.get(key);
    if (view == null || !Arrays.stream(variables).allMatch(view.loose.part().encoding()::has)) {
      int[] known = view == null ? new int[0] : view.loose.part().encoding().variables();
      view =
          new View(
              cones.encode(blocks, Ints.union(known, variables), possible),
              onSteerable(blocks, new int[0]));
      views.put(key, view);
    }
    return view;
  }

  private void sweep(int[] blocks) {
    for (int block : cones.below(blocks, lower -> !swept.get(lower))) {
      if (budget.attempt(budget.allowance().block(), () -> examine(block)).isEmpty()) {
        tooLarge.set(block);
        stayAtStart(block);
      }
      swept.set(block);
    }
  }

  private boolean examine(int block) {
    int[] own = {block};
    View view = view(own, new int[0]);
    SymbolicPart part = view.loose.part();
    StateSet states = part.export(view.loose.reachable());
    possible.put(states);
    if (onSteerable(own, new int[0]) && view.loose.stronglyConnected()) {
      steerable.set(block);
      cores.put(states);
    } else {
      budget
          .attempt(
              budget.allowance().block() / CORE_SHARE,
              () -> part.export(view.calm().trap(part.initial())))
          .ifPresentOrElse(cores::put, () -> stayAtStart(block));
    }
    return true;
  }

  /** One state is a core too. */
  private void stayAtStart(int block) {
    int[] variables = cones.blocks().units().variables().members(block);
    List<int[]> layout =
        Arrays.stream(variables).mapToObj(variable -> new int[] {variable}).toList();
    Encoding encoding = new Encoding(cones.problem(), layout, budget.work());
    cores.put(new StateSet(encoding, cones.newRun().state(encoding, variables), variables));
  }
}
