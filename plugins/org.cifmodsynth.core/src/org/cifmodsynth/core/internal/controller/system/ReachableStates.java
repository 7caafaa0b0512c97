package org.cifmodsynth.core.internal.controller.system;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.trace.Reachability;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Finds a reachable state in a set. Most sets are decided on the supersets and cores of the blocks,
 * as {@link Reachability} has them; only for the rest are blocks explored together.
 */
public final class ReachableStates {
  private final Cones cones;
  private final Reachability blocks;

  /** Some variables, and states of them that are reachable beside any core of another block. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Factor(Encoding encoding, int states, int[] variables) {}

  /**
   * The reachable states that were found in a set.
   *
   * @param explored the blocks that were explored together for it, if any
   */
  private record Found(int states, Optional<Factor> explored) {}

  /** Explores each block of a system that has an initial state. */
  public ReachableStates(Reachability blocks) {
    this.blocks = blocks;
    cones = blocks.cones();
    blocks.sweepAll();
  }

  /** Returns a superset of the states of each block. No transition leaves their product. */
  public Environment possible() {
    return blocks.environment();
  }

  /**
   * Tells whether a block can be steered into each state of its superset, whatever the rest does.
   */
  public boolean steerable(int block) {
    return blocks.steerable(block);
  }

  /** Tells whether a set has a reachable state. */
  public boolean meet(Encoding encoding, int set) {
    return search(encoding, set).states() != Bdd.FALSE;
  }

  /**
   * Returns a reachable state of a set, near an initial one. It may be asked for the variables of
   * the encoding, and for all below them.
   */
  public Optional<Valuation> find(Encoding encoding, int set) {
    Found found = search(encoding, set);
    if (found.states() == Bdd.FALSE) {
      return Optional.empty();
    }
    Map<Integer, Integer> values = new HashMap<>();
    choose(new Factor(encoding, found.states(), encoding.support(found.states())), values);
    found.explored().ifPresent(factor -> choose(factor, values));
    return Optional.of(
        new Valuation(
            variable -> {
              if (!values.containsKey(variable)) {
                choose(core(cones.holding(variable)), values);
              }
              return Objects.requireNonNull(values.get(variable));
            }));
  }

  /**
   * Returns a superset of the reachable states that is exact on the blocks that are not steerable.
   */
  public int beyondSteerable(Encoding encoding) {
    Factor top = explore(encoding);
    return StateSet.copy(top.encoding(), top.states(), variable -> variable, encoding);
  }

  private Found search(Encoding encoding, int set) {
    Bdd bdd = encoding.bdd();
    int[] tested = encoding.support(set);
    int maybe = bdd.and(set, possible().in(encoding).states(tested));
    boolean exact = true;
    for (int block : cones.holding(tested)) {
      exact &= steerable(block);
    }
    int surely =
        exact || maybe == Bdd.FALSE
            ? maybe
            : bdd.and(set, blocks.cores().in(encoding).states(tested));
    if (surely != Bdd.FALSE || maybe == Bdd.FALSE) {
      return new Found(surely, Optional.empty());
    }
    return new Found(bdd.and(maybe, beyondSteerable(encoding)), Optional.of(explore(encoding)));
  }

  /** Explores the blocks below an encoding's variables that are not steerable, over the others. */
  private Factor explore(Encoding encoding) {
    int[] top = cones.below(cones.holding(encoding.variables()), block -> !steerable(block));
    Behaviour together = blocks.behaviour(top, new int[0]);
    SymbolicPart part = together.part();
    return new Factor(part.encoding(), together.reachable(), part.part().variables());
  }

  private Factor core(int[] block) {
    SymbolicPart part = blocks.behaviour(block, new int[0]).part();
    int[] variables = part.part().variables();
    return new Factor(
        part.encoding(), blocks.cores().in(part.encoding()).states(variables), variables);
  }

  /** Gives a value to each variable of a factor that has none yet. */
  private void choose(Factor factor, Map<Integer, Integer> values) {
    Encoding encoding = factor.encoding();
    Ints fixed = new Ints();
    for (int variable : encoding.inOrder(factor.variables())) {
      Integer value = values.get(variable);
      if (value != null) {
        fixed.add(encoding.is(variable, value));
      }
    }
    int left = encoding.bdd().and(factor.states(), encoding.bdd().and(fixed.toArray()));
    if (left == Bdd.FALSE) {
      throw new IllegalStateException("a reachable state cannot be completed");
    }
    int[] chosen = StateLookup.nearest(encoding, left, factor.variables(), cones::initialValue);
    for (int i = 0; i < chosen.length; i++) {
      values.put(factor.variables()[i], chosen[i]);
    }
  }
}
