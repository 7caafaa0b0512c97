package org.cifmodsynth.core.internal.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.util.Ints;

/** Gives the bits of some state variables their levels, and builds sets of their states. */
public final class Encoding {
  private final List<StateVariable> all;
  private final Bdd bdd;
  private final BitVectors arithmetic;
  private final List<int[]> layout;
  private final int[] order;

  /** The index in {@link #order} of each variable, whose number is raised by one for a key. */
  private final IntMap rank = new IntMap();

  /** For each variable in order, the level of each bit, lowest bit first. */
  private final int[][] levels;

  private final Ints variableAt = new Ints();
  private final Ints bitAt = new Ints();
  private final TermDiagrams terms;

  /** Takes the variables from top to bottom. The bits of those in one array are interleaved. */
  public Encoding(ControlProblem problem, List<int[]> layout, Work work) {
    all = problem.variables();
    this.layout = List.copyOf(layout);
    bdd = new Bdd(work);
    arithmetic = new BitVectors(bdd);
    terms = new TermDiagrams(this, bdd, Map.of());
    Ints flat = new Ints();
    for (int[] group : layout) {
      flat.addAll(group);
    }
    order = flat.toArray();
    levels = new int[order.length][];
    for (int i = 0; i < order.length; i++) {
      rank.put(order[i] + 1, i);
      levels[i] = new int[bits(order[i])];
    }
    for (int[] group : layout) {
      place(group);
    }
  }

  private void place(int[] group) {
    int width = 0;
    for (int variable : group) {
      width = Math.max(width, levels(variable).length);
    }
    for (int bit = width - 1; bit >= 0; bit--) {
      for (int variable : group) {
        if (bit < levels(variable).length) {
          levels(variable)[bit] = 2 * variableAt.size();
          variableAt.add(variable);
          bitAt.add(bit);
        }
      }
    }
  }

  /** Returns the diagrams. */
  public Bdd bdd() {
    return bdd;
  }

  /** Returns the layout that it was made with. */
  public List<int[]> layout() {
    return layout;
  }

  /** Returns the number of levels, current and next. */
  public int levels() {
    return 2 * variableAt.size();
  }

  /** Returns what a variable is. */
  public StateVariable describe(int variable) {
    return all.get(variable);
  }

  /** Returns the number of bits that hold a variable. */
  public int bits(int variable) {
    return bits(all.get(variable));
  }

  /** Returns the bits that any encoding gives a variable. They follow the size of its range. */
  public static int bits(StateVariable variable) {
    return variable.lower() > 0 || variable.upper() < 0
        ? Math.max(1, 32 - Integer.numberOfLeadingZeros(variable.upper() - variable.lower()))
        : variable.bits();
  }

  /** Returns what is added to the number in a variable's bits to get its value. */
  public int offset(int variable) {
    StateVariable declared = all.get(variable);
    return bits(declared) < declared.bits() ? declared.lower() : 0;
  }

  /** Tells whether a variable's bits are a two's complement. Its offset is then 0. */
  public boolean signed(int variable) {
    return all.get(variable).lower() < 0 && offset(variable) == 0;
  }

  /** Tells whether it has a variable. */
  public boolean has(int variable) {
    return rank.get(variable + 1) != IntMap.ABSENT;
  }

  /** Returns its variables, from top to bottom. */
  public int[] variables() {
    return order.clone();
  }

  /** Sorts distinct variables from top to bottom. */
  public int[] inOrder(int[] variables) {
    int[] sorted = new int[variables.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = rank.get(variables[i] + 1);
    }
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = order[sorted[i]];
    }
    return sorted;
  }

  private int[] levels(int variable) {
    return levels[rank.get(variable + 1)];
  }

  /** Returns the level of the current value of a variable's bit. */
  public int level(int variable, int bit) {
    return levels(variable)[bit];
  }

  /** Returns the variable that a level belongs to. */
  public int variableAt(int level) {
    return variableAt.get(level / 2);
  }

  /** Returns which bit of its variable a level is. */
  public int bitAt(int level) {
    return bitAt.get(level / 2);
  }

  private BitSet currentLevels(int[] variables) {
    BitSet set = new BitSet();
    for (int variable : variables) {
      for (int level : levels(variable)) {
        set.set(level);
      }
    }
    return set;
  }

  /** Returns the cube of the current levels of some variables. */
  public int cube(int[] variables) {
    return bdd.cube(currentLevels(variables));
  }

  /** Returns the variables that a set of states tests, from top to bottom. */
  public int[] support(int set) {
    Ints found = new Ints();
    BitSet tested = new DiagramNodes(bdd, set).support();
    for (int level = tested.nextSetBit(0); level >= 0; level = tested.nextSetBit(level + 1)) {
      found.add(variableAt(level));
    }
    return inOrder(found.toSet());
  }

  /** Counts the states of some variables in a set that tests no others. */
  public BigInteger count(int set, int[] variables) {
    return new DiagramNodes(bdd, set).count(currentLevels(variables));
  }

  /** Returns the values that some variables have in one state of a set that is not empty. */
  public int[] pick(int set, int[] variables) {
    BitSet ones = new BitSet();
    for (int node = set; node > Bdd.TRUE; ) {
      boolean one = bdd.low(node) == Bdd.FALSE;
      ones.set(bdd.level(node), one);
      node = one ? bdd.high(node) : bdd.low(node);
    }
    int[] values = new int[variables.length];
    for (int i = 0; i < values.length; i++) {
      int[] bits = levels(variables[i]);
      for (int bit = 0; bit < bits.length; bit++) {
        boolean sign = bit == bits.length - 1 && signed(variables[i]);
        values[i] |= ones.get(bits[bit]) ? (sign ? -1 : 1) << bit : 0;
      }
      values[i] += offset(variables[i]);
    }
    return values;
  }

  /** Returns one state of some variables, taken from a set that is not empty. */
  public int oneOf(int set, int[] variables) {
    return state(variables, pick(set, variables));
  }

  /** Returns the states where some variables have these values. */
  public int state(int[] variables, int[] values) {
    int[] parts = new int[variables.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = is(variables[i], values[i]);
    }
    return bdd.and(parts);
  }

  /** Returns the states where a variable has a value of its range. */
  public int is(int variable, int value) {
    int[] bits = levels(variable);
    int stored = value - offset(variable);
    int set = Bdd.TRUE;
    for (int bit = 0; bit < bits.length; bit++) {
      set =
          (stored >> bit & 1) == 1
              ? bdd.node(bits[bit], Bdd.FALSE, set)
              : bdd.node(bits[bit], set, Bdd.FALSE);
    }
    return set;
  }

  /** Returns the states where a variable lies between two bounds, both included. */
  public int between(int variable, int lower, int upper) {
    return between(value(variable), lower, upper);
  }

  int between(int[] value, int lower, int upper) {
    return bdd.not(
        bdd.or(
            arithmetic.less(value, BitVectors.constant(lower)),
            arithmetic.less(BitVectors.constant(upper), value)));
  }

  /** Returns the states where a variable is within its range. */
  public int range(int variable) {
    StateVariable declared = all.get(variable);
    boolean full = (long) declared.upper() - declared.lower() + 1 == 1L << bits(declared);
    return full ? Bdd.TRUE : between(variable, declared.lower(), declared.upper());
  }

  /** Returns the states where some variables are within their ranges. */
  public int range(int[] variables) {
    int[] parts = inOrder(variables);
    for (int i = 0; i < parts.length; i++) {
      parts[i] = range(parts[i]);
    }
    return bdd.and(parts);
  }

  /** Returns the states where a term's value fits the bits that cifdatasynth gives a variable. */
  int fits(int variable, int[] value) {
    int width = all.get(variable).bits();
    int extension = all.get(variable).lower() < 0 ? BitVectors.bit(value, width - 1) : Bdd.FALSE;
    int fits = Bdd.TRUE;
    for (int bit = Math.min(width, value.length - 1); bit < value.length; bit++) {
      fits = bdd.minus(fits, bdd.xor(value[bit], extension));
    }
    return fits;
  }

  /** Returns the transitions that give a variable a value, of which it keeps the low bits. */
  int becomes(int variable, int[] value) {
    int[] bits = levels(variable);
    int offset = offset(variable);
    int[] stored = offset == 0 ? value : arithmetic.subtract(value, BitVectors.constant(offset));
    int relation = Bdd.TRUE;
    for (int bit = 0; bit < bits.length; bit++) {
      int one = bdd.node(bits[bit] + 1, Bdd.FALSE, Bdd.TRUE);
      int zero = bdd.node(bits[bit] + 1, Bdd.TRUE, Bdd.FALSE);
      relation = bdd.and(relation, bdd.ite(BitVectors.bit(stored, bit), one, zero));
    }
    return relation;
  }

  int[] value(int variable) {
    return valueAt(variable, 0);
  }

  int[] nextValue(int variable) {
    return valueAt(variable, 1);
  }

  private int[] valueAt(int variable, int shift) {
    int[] bits = levels(variable);
    int[] stored = new int[bits.length + (signed(variable) ? 0 : 1)];
    for (int bit = 0; bit < bits.length; bit++) {
      stored[bit] = bdd.variable(bits[bit] + shift);
    }
    int offset = offset(variable);
    return offset == 0 ? stored : arithmetic.add(stored, BitVectors.constant(offset));
  }

  int[] value(Term term) {
    return terms.value(term);
  }

  /** Returns the states where a truth-valued term holds. */
  public int where(Term term) {
    return terms.where(term);
  }

  /** Returns the states where all clauses hold. */
  public int where(List<Clause> clauses) {
    int[] parts = new int[clauses.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = where(clauses.get(i).term());
    }
    return bdd.and(parts);
  }
}
