package org.cifmodsynth.core.internal.controller.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Step;

/** A copy of a diagram that is read for one state at a time, and needs its encoding no longer. */
public final class StateLookup {
  private static final int WIDTH = 7;
  private static final int LEVEL = 0;
  private static final int VARIABLE = 1;
  private static final int OFFSET = 2;
  private static final int BIT = 3;
  private static final int WEIGHT = 4;
  private static final int LOW = 5;

  /** The fields above for each node, and then its high child. The constants are nodes 0 and 1. */
  private final int[] nodes;

  private final int root;

  /** The values of the written variables when all their bits are 0. */
  private final int[] offsets;

  private final NextBit[] nextBits;

  /** A bit of the next value of the written variable with an index, and what it adds to it. */
  private record NextBit(int level, int index, int weight) {}

  /** Copies a set of states. */
  public StateLookup(Encoding encoding, int set) {
    this(encoding, set, new int[0]);
  }

  /** Copies the transitions of a step. */
  StateLookup(Encoding encoding, Step step) {
    this(encoding, step.transitions(), step.action().writes());
  }

  private StateLookup(Encoding encoding, int diagram, int[] writes) {
    Bdd bdd = encoding.bdd();
    DiagramNodes walk = new DiagramNodes(bdd, diagram);
    nodes = new int[WIDTH * (walk.size() + 2)];
    nodes[WIDTH * Bdd.FALSE + LEVEL] = Integer.MAX_VALUE;
    nodes[WIDTH * Bdd.TRUE + LEVEL] = Integer.MAX_VALUE;
    for (int i = 0; i < walk.size(); i++) {
      int node = walk.get(i);
      int at = WIDTH * (i + 2);
      nodes[at + LEVEL] = bdd.level(node);
      nodes[at + VARIABLE] = encoding.variableAt(bdd.level(node));
      nodes[at + OFFSET] = encoding.offset(nodes[at + VARIABLE]);
      nodes[at + BIT] = encoding.bitAt(bdd.level(node));
      nodes[at + WEIGHT] = weight(encoding, nodes[at + VARIABLE], nodes[at + BIT]);
      nodes[at + LOW] = walk.number(bdd.low(node));
      nodes[at + LOW + 1] = walk.number(bdd.high(node));
    }
    root = walk.number(diagram);
    offsets = new int[writes.length];
    TreeMap<Integer, NextBit> byLevel = new TreeMap<>();
    for (int i = 0; i < writes.length; i++) {
      offsets[i] = encoding.offset(writes[i]);
      for (int bit = 0; bit < encoding.bits(writes[i]); bit++) {
        int level = encoding.level(writes[i], bit) + 1;
        byLevel.put(level, new NextBit(level, i, weight(encoding, writes[i], bit)));
      }
    }
    nextBits = byLevel.values().toArray(new NextBit[0]);
  }

  private static int weight(Encoding encoding, int variable, int bit) {
    return (bit == encoding.bits(variable) - 1 && encoding.signed(variable) ? -1 : 1) << bit;
  }

  /**
   * Returns the values of some variables in a state of a set that is not empty and tests no others.
   * From the top down, each bit is that of the preferred value where the set allows it.
   */
  public static int[] nearest(
      Encoding encoding, int set, int[] variables, IntUnaryOperator preferred) {
    Bdd bdd = encoding.bdd();
    BitSet flipped = new BitSet();
    for (int node = set; node > Bdd.TRUE; ) {
      int variable = encoding.variableAt(bdd.level(node));
      int stored = preferred.applyAsInt(variable) - encoding.offset(variable);
      boolean one = (stored >> encoding.bitAt(bdd.level(node)) & 1) == 1;
      boolean flip = (one ? bdd.high(node) : bdd.low(node)) == Bdd.FALSE;
      flipped.set(bdd.level(node), flip);
      node = one != flip ? bdd.high(node) : bdd.low(node);
    }
    int[] values = new int[variables.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = encoding.offset(variables[i]);
      int stored = preferred.applyAsInt(variables[i]) - values[i];
      for (int bit = 0; bit < encoding.bits(variables[i]); bit++) {
        if (((stored >> bit & 1) == 1) != flipped.get(encoding.level(variables[i], bit))) {
          values[i] += weight(encoding, variables[i], bit);
        }
      }
    }
    return values;
  }

  /** Tells whether a set has a state. */
  public boolean has(IntUnaryOperator state) {
    return descend(root, Integer.MAX_VALUE, state) == Bdd.TRUE;
  }

  /**
   * Returns new values for a few of the variables that may change, which bring a state into a set;
   * none if it is in the set already, or cannot be brought there.
   */
  public Map<Integer, Integer> changesInto(IntUnaryOperator state, IntPredicate mayChange) {
    Map<Integer, Integer> changes = new TreeMap<>();
    if (!has(state)) {
      leadsIn(root, state, mayChange, new BitSet(), changes);
    }
    return changes;
  }

  private boolean leadsIn(
      int node,
      IntUnaryOperator state,
      IntPredicate mayChange,
      BitSet tried,
      Map<Integer, Integer> changes) {
    if (node <= Bdd.TRUE || tried.get(node)) {
      return node == Bdd.TRUE;
    }
    tried.set(node);
    int at = WIDTH * node;
    int variable = nodes[at + VARIABLE];
    int value = state.applyAsInt(variable);
    int bit = (value - nodes[at + OFFSET]) >> nodes[at + BIT] & 1;
    if (leadsIn(nodes[at + LOW + bit], state, mayChange, tried, changes)) {
      return true;
    }
    if (mayChange.test(variable)
        && leadsIn(nodes[at + LOW + 1 - bit], state, mayChange, tried, changes)) {
      int weight = nodes[at + WEIGHT];
      changes.put(variable, changes.getOrDefault(variable, value) + (bit == 0 ? weight : -weight));
      return true;
    }
    return false;
  }

  /** Returns the values of the written variables after at most so many transitions from a state. */
  List<int[]> targets(IntUnaryOperator state, int most) {
    int node = descend(root, levelOf(0), state);
    if (node == Bdd.FALSE) {
      return List.of();
    }
    List<int[]> found = new ArrayList<>(0);
    collect(node, 0, offsets.clone(), state, most, found);
    return found;
  }

  private int levelOf(int nextBit) {
    return nextBit == nextBits.length ? Integer.MAX_VALUE : nextBits[nextBit].level();
  }

  private int descend(int from, int level, IntUnaryOperator state) {
    int node = from;
    while (nodes[WIDTH * node + LEVEL] < level) {
      int at = WIDTH * node;
      int stored = state.applyAsInt(nodes[at + VARIABLE]) - nodes[at + OFFSET];
      node = nodes[at + LOW + (stored >> nodes[at + BIT] & 1)];
    }
    return node;
  }

  private void collect(
      int from, int decided, int[] values, IntUnaryOperator state, int most, List<int[]> found) {
    int node = descend(from, levelOf(decided), state);
    if (node == Bdd.FALSE || found.size() == most) {
      return;
    }
    if (decided == nextBits.length) {
      found.add(values.clone());
      return;
    }
    NextBit bit = nextBits[decided];
    boolean tested = nodes[WIDTH * node + LEVEL] == bit.level();
    int before = found.size();
    collect(tested ? nodes[WIDTH * node + LOW] : node, decided + 1, values, state, most, found);
    if (tested || found.size() > before) {
      values[bit.index()] += bit.weight();
      collect(
          tested ? nodes[WIDTH * node + LOW + 1] : node, decided + 1, values, state, most, found);
      values[bit.index()] -= bit.weight();
    }
  }
}
