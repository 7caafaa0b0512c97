package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Expr.Operator;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one comparison of integers that tells two sets apart, such as {@code x + y <= 7},
 * {@code x + 1 != y} or, for positions on a ring, {@code (x + 1) mod 12 != y}. Tests on single
 * variables would have to list the values.
 */
final class IntegerComparison {
  /** With more variables, only their plain sum is tried. */
  private static final int MAX_SIGNED = 4;

  private final Encoding encoding;
  private final Bdd bdd;
  private final int[] variables;
  private final YesNoSets sides;

  private IntegerComparison(Encoding encoding, int[] variables, YesNoSets sides) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
    this.variables = variables;
    this.sides = sides;
  }

  /** Takes sets that are not empty and test just the given variables; null if there is none. */
  static @Nullable Expr find(Encoding encoding, int[] variables, YesNoSets sides) {
    long magnitude = 0;
    for (int variable : variables) {
      StateVariable declared = encoding.describe(variable);
      if (!(declared.type() instanceof Type.Range)) {
        return null;
      }
      magnitude += Math.max(-(long) declared.lower(), declared.upper());
    }
    // No part of the comparison may overflow, with its constant on either side.
    return variables.length < 2 || magnitude >= Integer.MAX_VALUE / 4
        ? null
        : new IntegerComparison(encoding, variables, sides).find();
  }

  private @Nullable Expr find() {
    int[] inside = encoding.pick(sides.yes(), variables);
    int[] outside = encoding.pick(sides.no(), variables);
    int patterns = variables.length <= MAX_SIGNED ? 1 << (variables.length - 1) : 1;
    Expr found = null;
    for (int pattern = 0; pattern < patterns && found == null; pattern++) {
      found = new Sum(pattern).separate(inside, outside);
    }
    return found == null && variables.length == 2 ? onRing(inside, outside) : found;
  }

  /** Tries the distance of two variables that both count from 0 to the same bound. */
  private @Nullable Expr onRing(int[] inside, int[] outside) {
    StateVariable first = encoding.describe(variables[0]);
    StateVariable second = encoding.describe(variables[1]);
    if (first.lower() != 0 || second.lower() != 0 || first.upper() != second.upper()) {
      return null;
    }
    int size = first.upper() + 1;
    Expr equal = ahead(size, inside, sides.yes(), sides.no());
    Expr unequal = equal == null ? ahead(size, outside, sides.no(), sides.yes()) : null;
    return unequal == null ? equal : Formulas.not(unequal);
  }

  /** Returns the test for a sample's distance, if that holds in all of one set and in no other. */
  private @Nullable Expr ahead(int size, int[] sample, int all, int none) {
    int behind = 2 * Math.floorMod(sample[1] - sample[0], size) <= size ? 0 : 1;
    int distance = Math.floorMod(sample[1 - behind] - sample[behind], size);
    Term moved = Term.of(Term.Op.ADD, Term.valueOf(variables[behind]), Term.number(distance));
    int holds =
        encoding.where(
            Term.of(
                Term.Op.EQUAL,
                Term.of(Term.Op.MOD, moved, Term.number(size)),
                Term.valueOf(variables[1 - behind])));
    if (!exactly(holds, all, none)) {
      return null;
    }
    Expr sum = plus(List.of(reference(behind)), distance);
    return new Expr.Binary(
        Operator.EQUAL,
        new Expr.Binary(Operator.MOD, sum, new Expr.Int(size)),
        reference(1 - behind));
  }

  private boolean exactly(int holds, int all, int none) {
    return !bdd.meets(holds, none) && !bdd.meets(bdd.not(holds), all);
  }

  private Expr reference(int index) {
    return new Expr.VariableRef(encoding.describe(variables[index]).name());
  }

  private static Expr plus(List<Expr> summands, int constant) {
    if (summands.isEmpty()) {
      return new Expr.Int(constant);
    }
    Expr sum = summands.get(0);
    for (Expr summand : summands.subList(1, summands.size())) {
      sum = new Expr.Binary(Operator.ADD, sum, summand);
    }
    return constant == 0 ? sum : new Expr.Binary(Operator.ADD, sum, new Expr.Int(constant));
  }

  /** The variables, each added or subtracted. The first is added. */
  private final class Sum {
    private final int signs;
    private final Term term;

    Sum(int signs) {
      this.signs = signs;
      Term sum = Term.valueOf(variables[0]);
      for (int i = 1; i < variables.length; i++) {
        sum =
            Term.of(
                subtracted(i) ? Term.Op.SUBTRACT : Term.Op.ADD, sum, Term.valueOf(variables[i]));
      }
      term = Term.shared(sum);
    }

    private boolean subtracted(int index) {
      return index > 0 && index < MAX_SIGNED && (signs >> (index - 1) & 1) == 1;
    }

    private int at(int[] sample) {
      int value = 0;
      for (int i = 0; i < sample.length; i++) {
        value += subtracted(i) ? -sample[i] : sample[i];
      }
      return value;
    }

    @Nullable Expr separate(int[] inside, int[] outside) {
      int yes = at(inside);
      int no = at(outside);
      if (yes == no) {
        return null;
      }
      Integer bound =
          yes < no
              ? bound(sides.yes(), yes, sides.no(), no)
              : bound(sides.no(), no, sides.yes(), yes);
      if (bound != null) {
        return yes < no
            ? word(Operator.LESS_EQUAL, bound)
            : word(Operator.GREATER_EQUAL, bound + 1);
      }
      if (exactly(is(yes), sides.yes(), sides.no())) {
        return word(Operator.EQUAL, yes);
      }
      return exactly(is(no), sides.no(), sides.yes()) ? word(Operator.UNEQUAL, no) : null;
    }

    private int is(int value) {
      return encoding.where(Term.of(Term.Op.EQUAL, term, Term.number(value)));
    }

    /** Bisects between two samples for a value that one set stays within, and the other above. */
    private @Nullable Integer bound(int small, int smallSample, int large, int largeSample) {
      int from = smallSample;
      int to = largeSample - 1;
      while (from <= to) {
        int middle = from + (to - from) / 2;
        int above = encoding.where(Term.of(Term.Op.LESS, Term.number(middle), term));
        boolean tooLow = bdd.meets(above, small);
        boolean tooHigh = bdd.meets(bdd.not(above), large);
        if (tooLow == tooHigh) {
          return tooLow ? null : middle;
        }
        from = tooLow ? middle + 1 : from;
        to = tooHigh ? middle - 1 : to;
      }
      return null;
    }

    /** Moves what is subtracted to the right, and the constant to where it is positive. */
    private Expr word(Operator operator, int constant) {
      List<Expr> left = new ArrayList<>();
      List<Expr> right = new ArrayList<>();
      for (int i = 0; i < variables.length; i++) {
        (subtracted(i) ? right : left).add(reference(i));
      }
      if (!right.isEmpty() && operator == Operator.LESS_EQUAL && constant == -1) {
        return word(Operator.LESS, 0);
      } else if (!right.isEmpty() && operator == Operator.GREATER_EQUAL && constant == 1) {
        return word(Operator.GREATER, 0);
      }
      boolean onLeft = constant < 0 && !right.isEmpty();
      return new Expr.Binary(
          operator, plus(left, onLeft ? -constant : 0), plus(right, onLeft ? 0 : constant));
    }
  }
}
