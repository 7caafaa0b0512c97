package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.symbolic.Encoding;

/**
 * Words diagrams as they are, one variable at a time. A part that is used twice becomes an
 * algebraic variable, so the text stays in proportion to the diagrams.
 */
final class DiagramFormula {
  /** An integer of more bits is tested bit by bit, as its values could fall into too many runs. */
  private static final int MAX_BITS_BY_VALUE = 5;

  /** A part with more tests gets a name even if it is used once, which keeps nesting shallow. */
  private static final int MAX_INLINE_TESTS = 12;

  private final Encoding encoding;
  private final Bdd bdd;
  private final Literals literals;
  private final Name scope;
  private final List<Algebraic> helpers;
  private final Map<Integer, Expr> worded = new HashMap<>();
  private final Map<Long, Expr> tests = new HashMap<>();

  /** Adds the algebraic variables that it makes to a list, named within a scope. */
  DiagramFormula(Encoding encoding, Name scope, List<Algebraic> helpers) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
    this.literals = new Literals(encoding);
    this.scope = scope;
    this.helpers = helpers;
  }

  /** Returns an expression that equals a set within the ranges of the variables. */
  Expr of(int set) {
    IntMap uses = new IntMap();
    countUses(set, uses);
    return unfold(set, uses);
  }

  private void countUses(int node, IntMap uses) {
    if (node > Bdd.TRUE
        && !worded.containsKey(node)
        && uses.put(node, Math.max(0, uses.get(node)) + 1) == 1) {
      for (int child : branches(node).keySet()) {
        countUses(child, uses);
      }
    }
  }

  private boolean byValue(int variable) {
    StateVariable declared = encoding.describe(variable);
    return !(declared.type() instanceof Type.Range) || encoding.bits(variable) <= MAX_BITS_BY_VALUE;
  }

  /** Returns what is left of a node for the values of its top variable, each with those values. */
  private Map<Integer, Integer> branches(int node) {
    Map<Integer, Integer> branches = new LinkedHashMap<>();
    int variable = encoding.variableAt(bdd.level(node));
    if (!byValue(variable)) {
      branches.put(bdd.high(node), bdd.variable(bdd.level(node)));
      branches.put(bdd.low(node), bdd.not(bdd.variable(bdd.level(node))));
      return branches;
    }
    StateVariable declared = encoding.describe(variable);
    for (int i = 0; i <= declared.upper() - declared.lower(); i++) {
      int value = declared.lower() + i;
      int stored = value - encoding.offset(variable);
      int child = node;
      for (int bit = encoding.bits(variable) - 1; bit >= 0; bit--) {
        int level = encoding.level(variable, bit);
        child = (stored >> bit & 1) == 1 ? bdd.high(child, level) : bdd.low(child, level);
      }
      branches.put(
          child, bdd.or(branches.getOrDefault(child, Bdd.FALSE), encoding.is(variable, value)));
    }
    return branches;
  }

  private Expr reference(int node, IntMap uses) {
    Expr expr = worded.get(node);
    if (expr == null) {
      expr = unfold(node, uses);
      if (Formulas.size(expr) > (uses.get(node) > 1 ? 1 : MAX_INLINE_TESTS)) {
        Name name = scope.child("c" + (helpers.size() + 1));
        helpers.add(new Algebraic(name, Type.BOOL, expr, Position.NONE));
        expr = new Expr.AlgebraicRef(name);
      }
      if (Formulas.size(expr) == 1) {
        worded.put(node, expr);
      }
    }
    return expr;
  }

  private Expr unfold(int node, IntMap uses) {
    if (node <= Bdd.TRUE) {
      return new Expr.Bool(node == Bdd.TRUE);
    }
    Map<Integer, Integer> branches = branches(node);
    int always = branches.getOrDefault(Bdd.TRUE, Bdd.FALSE);
    List<Expr> options = new ArrayList<>();
    for (Map.Entry<Integer, Integer> branch : branches.entrySet()) {
      if (branch.getKey() == Bdd.TRUE) {
        options.add(0, test(bdd.level(node), always, Bdd.FALSE));
      } else if (branch.getKey() != Bdd.FALSE) {
        options.add(
            Formulas.and(
                List.of(
                    test(bdd.level(node), branch.getValue(), always),
                    reference(branch.getKey(), uses))));
      }
    }
    return Formulas.or(options);
  }

  /**
   * Words the test for some values of the variable at a level; for those in {@code either} it may
   * go either way.
   */
  private Expr test(int level, int values, int either) {
    int variable = encoding.variableAt(level);
    int others = bdd.not(bdd.or(values, either));
    if (!byValue(variable)) {
      Expr bit = literals.bit(variable, encoding.bitAt(level));
      return others == Bdd.FALSE
          ? Expr.TRUE
          : values == bdd.variable(level) ? bit : Formulas.not(bit);
    }
    long key = (long) values << 32 | others;
    Expr test = tests.get(key);
    if (test == null) {
      test = literals.separate(variable, values, others).expr();
      tests.put(key, test);
    }
    return test;
  }
}
