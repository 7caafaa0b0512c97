package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.symbolic.Encoding;

/** Reads a diagram one variable at a time, where that can be done, and words the tests. */
final class VariableBranches {
  /** An integer of more bits is tested bit by bit, as its values could fall into too many runs. */
  private static final int MAX_BITS_BY_VALUE = 5;

  private final Encoding encoding;
  private final Bdd bdd;
  private final Literals literals;
  private final Map<Long, Expr> tests = new HashMap<>();

  /** What is left of a node for a set of values of its top variable or bit. */
  record Branch(int child, int values) {}

  VariableBranches(Encoding encoding) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
    this.literals = new Literals(encoding);
  }

  /** Only integers are ever interleaved with other variables. */
  private boolean byValue(int variable) {
    int bits = encoding.bits(variable);
    return !(encoding.describe(variable).type() instanceof Type.Range)
        || (bits <= MAX_BITS_BY_VALUE
            && encoding.level(variable, 0) - encoding.level(variable, bits - 1) == 2 * (bits - 1));
  }

  /** Returns the branches of an inner node, each with another child. */
  List<Branch> of(int node) {
    int variable = encoding.variableAt(bdd.level(node));
    if (!byValue(variable)) {
      int bit = bdd.variable(bdd.level(node));
      return List.of(new Branch(bdd.high(node), bit), new Branch(bdd.low(node), bdd.not(bit)));
    }
    Map<Integer, Integer> values = new LinkedHashMap<>();
    StateVariable declared = encoding.describe(variable);
    for (int i = 0; i <= declared.upper() - declared.lower(); i++) {
      int value = declared.lower() + i;
      int child = child(node, variable, value - encoding.offset(variable));
      values.put(
          child, bdd.or(values.getOrDefault(child, Bdd.FALSE), encoding.is(variable, value)));
    }
    List<Branch> branches = new ArrayList<>(values.size());
    for (Map.Entry<Integer, Integer> entry : values.entrySet()) {
      branches.add(new Branch(entry.getKey(), entry.getValue()));
    }
    return branches;
  }

  private int child(int node, int variable, int stored) {
    int child = node;
    for (int bit = encoding.bits(variable) - 1; bit >= 0; bit--) {
      int level = encoding.level(variable, bit);
      child = (stored >> bit & 1) == 1 ? bdd.high(child, level) : bdd.low(child, level);
    }
    return child;
  }

  /** Returns the values that lead to a child. */
  static int valuesTo(int child, List<Branch> branches) {
    for (Branch branch : branches) {
      if (branch.child() == child) {
        return branch.values();
      }
    }
    return Bdd.FALSE;
  }

  /**
   * Words the test for some values at the top of a node; for those in {@code either} it may go
   * either way.
   */
  Expr test(int node, int values, int either) {
    int level = bdd.level(node);
    int variable = encoding.variableAt(level);
    int others = bdd.not(bdd.or(values, either));
    if (others == Bdd.FALSE) {
      return Expr.TRUE;
    }
    long key = YesNoSets.key(values, others);
    Expr test = tests.get(key);
    if (test == null) {
      if (byValue(variable)) {
        test = literals.separate(variable, values, others).expr();
      } else {
        Expr bit = literals.bit(variable, encoding.bitAt(level));
        test = values == bdd.variable(level) ? bit : Formulas.not(bit);
      }
      tests.put(key, test);
    }
    return test;
  }
}
