package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Words a set of values of one variable with location names, enumeration literals and comparisons.
 */
public final class Literals {
  private final Encoding encoding;
  private final Bdd bdd;

  Literals(Encoding encoding) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
  }

  /** Returns the test whether a variable has a value. */
  public static Expr is(StateVariable variable, int value) {
    if (variable.type() == null) {
      return new Expr.LocationRef(variable.name(), value);
    }
    Expr reference = new Expr.VariableRef(variable.name());
    if (variable.type() instanceof Type.Bool) {
      return value == 1 ? reference : new Expr.Not(reference);
    }
    return new Expr.Binary(Expr.Operator.EQUAL, reference, constant(variable, value));
  }

  /** Returns a value of a variable that is not a location. */
  public static Expr constant(StateVariable variable, int value) {
    if (variable.type() instanceof Type.Enumeration enumeration) {
      return new Expr.Literal(enumeration, value);
    }
    return variable.type() instanceof Type.Bool ? new Expr.Bool(value == 1) : new Expr.Int(value);
  }

  /** Returns the runs of consecutive values within the range that a set has, as pairs of bounds. */
  int[] runs(int variable, int set) {
    int inRange = bdd.and(set, encoding.range(variable));
    int bit = encoding.bits(variable) - 1;
    Ints runs = new Ints();
    if (encoding.signed(variable)) {
      int level = encoding.level(variable, bit);
      collect(variable, bdd.high(inRange, level), bit - 1, -(1L << bit), runs);
      collect(variable, bdd.low(inRange, level), bit - 1, 0, runs);
    } else {
      collect(variable, inRange, bit, encoding.offset(variable), runs);
    }
    return runs.toArray();
  }

  private void collect(int variable, int set, int bit, long base, Ints runs) {
    bdd.work().step();
    if (set == Bdd.TRUE) {
      if (runs.size() > 0 && runs.get(runs.size() - 1) == base - 1) {
        runs.pop();
      } else {
        runs.add((int) base);
      }
      runs.add((int) (base + (1L << (bit + 1)) - 1));
    } else if (set != Bdd.FALSE) {
      int level = encoding.level(variable, bit);
      collect(variable, bdd.low(set, level), bit - 1, base, runs);
      collect(variable, bdd.high(set, level), bit - 1, base + (1L << bit), runs);
    }
  }

  /** Returns a short test that holds for the values in one set and not for those in another. */
  Test separate(int variable, int yes, int no) {
    StateVariable declared = encoding.describe(variable);
    int[] wanted = runs(variable, yes);
    int[] unwanted = runs(variable, no);
    if (wanted.length == 0 || unwanted.length == 0) {
      return wanted.length == 0 ? new Test(Bdd.FALSE, Expr.FALSE) : new Test(Bdd.TRUE, Expr.TRUE);
    }
    if (declared.type() instanceof Type.Range) {
      wanted = widen(wanted, unwanted, declared);
      unwanted = widen(unwanted, wanted, declared);
    }
    Expr positive = anyOf(declared, wanted);
    Expr negative = Formulas.not(anyOf(declared, unwanted));
    return Formulas.size(negative) < Formulas.size(positive)
        ? new Test(bdd.not(set(variable, unwanted)), negative)
        : new Test(set(variable, wanted), positive);
  }

  private int set(int variable, int[] runs) {
    int set = Bdd.FALSE;
    for (int i = 0; i < runs.length; i += 2) {
      set = bdd.or(set, encoding.between(variable, runs[i], runs[i + 1]));
    }
    return set;
  }

  /** A test on one variable, with the states where it holds. */
  record Test(int set, Expr expr) {}

  /**
   * Joins runs that no other run lies between, and stretches the outer ones to the range's ends.
   */
  private static int[] widen(int[] runs, int[] others, StateVariable declared) {
    Ints wide = new Ints();
    int other = 0;
    for (int i = 0; i < runs.length; i += 2) {
      int passed = other;
      while (other < others.length && others[other] < runs[i]) {
        other += 2;
      }
      if (i > 0 && other == passed) {
        wide.pop();
      } else {
        wide.add(other == 0 ? declared.lower() : runs[i]);
      }
      wide.add(other == others.length ? declared.upper() : runs[i + 1]);
    }
    return wide.toArray();
  }

  private static Expr anyOf(StateVariable variable, int[] runs) {
    List<Expr> options = new ArrayList<>();
    for (int i = 0; i < runs.length; i += 2) {
      if (variable.type() instanceof Type.Range && runs[i] < runs[i + 1]) {
        Expr reference = new Expr.VariableRef(variable.name());
        Expr from =
            runs[i] == variable.lower()
                ? Expr.TRUE
                : new Expr.Binary(Expr.Operator.GREATER_EQUAL, reference, new Expr.Int(runs[i]));
        Expr to =
            runs[i + 1] == variable.upper()
                ? Expr.TRUE
                : new Expr.Binary(Expr.Operator.LESS_EQUAL, reference, new Expr.Int(runs[i + 1]));
        options.add(Formulas.and(List.of(from, to)));
      } else {
        for (long value = runs[i]; value <= runs[i + 1]; value++) {
          options.add(is(variable, (int) value));
        }
      }
    }
    return Formulas.or(options);
  }

  /** Returns the test whether one bit of an integer variable is set. */
  Expr bit(int variable, int bit) {
    StateVariable declared = encoding.describe(variable);
    Expr value = new Expr.VariableRef(declared.name());
    if (!encoding.signed(variable)) {
      int offset = encoding.offset(variable);
      return digit(
          offset == 0
              ? value
              : new Expr.Binary(Expr.Operator.SUBTRACT, value, new Expr.Int(offset)),
          bit,
          1);
    }
    Expr negative = new Expr.Binary(Expr.Operator.LESS, value, new Expr.Int(0));
    if (bit == encoding.bits(variable) - 1) {
      return negative;
    }
    // The bits of a negative x are those of -1 - x, inverted.
    Expr inverted = digit(new Expr.Binary(Expr.Operator.SUBTRACT, new Expr.Int(-1), value), bit, 0);
    return new Expr.If(List.of(new Expr.Branch(negative, inverted)), digit(value, bit, 1));
  }

  private static Expr digit(Expr value, int bit, int expected) {
    Expr shifted =
        bit == 0 ? value : new Expr.Binary(Expr.Operator.DIV, value, new Expr.Int(1 << bit));
    return new Expr.Binary(
        Expr.Operator.EQUAL,
        new Expr.Binary(Expr.Operator.MOD, shifted, new Expr.Int(2)),
        new Expr.Int(expected));
  }
}
