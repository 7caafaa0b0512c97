package org.cifmodsynth.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.core.internal.util.Ints;

/** An expression over numbered state variables. Terms are compared by identity. */
public final class Term {
  /** The truth value true. */
  public static final Term TRUE = new Term(Op.AND, 0, 0);

  /** The truth value false. */
  public static final Term FALSE = new Term(Op.OR, 0, 0);

  private final Op op;
  private final int variable;
  private final int value;
  private final Term[] operands;

  private Term(Op op, int variable, int value, Term... operands) {
    this.op = op;
    this.variable = variable;
    this.value = value;
    this.operands = operands;
  }

  /** The operators. Enumeration literals and locations are numbers. */
  public enum Op {
    /** A constant number. */
    NUMBER,
    /** The number that a variable holds. */
    VARIABLE,
    /** Whether a variable holds a constant. */
    IS,
    /** Its operand, which several terms have in common; walks visit it once. */
    SHARED,
    /** Negation. */
    NOT,
    /** Conjunction of any number of operands. */
    AND,
    /** Disjunction of any number of operands. */
    OR,
    /** Equality of numbers or of truth values. */
    EQUAL,
    /** Strict order. */
    LESS,
    /** Sum. */
    ADD,
    /** Difference. */
    SUBTRACT,
    /** Product. */
    MULTIPLY,
    /** Quotient by a positive constant, towards zero. */
    DIV,
    /** Remainder of that quotient. */
    MOD,
    /** A condition, the value where it holds, and the value elsewhere. */
    IF
  }

  /** Returns a constant. */
  public static Term number(int value) {
    return new Term(Op.NUMBER, 0, value);
  }

  /** Returns the value of a variable; false and true are 0 and 1. */
  public static Term valueOf(int variable) {
    return new Term(Op.VARIABLE, variable, 0);
  }

  /** Returns the test whether a variable holds a value of its range. */
  public static Term is(int variable, int value) {
    return new Term(Op.IS, variable, value);
  }

  /** Applies an operator as it stands. */
  public static Term of(Op op, Term... operands) {
    return new Term(op, 0, 0, operands);
  }

  /** Marks a term that will be used more than once. */
  public static Term shared(Term term) {
    return term.operands.length == 0 || term.op == Op.SHARED ? term : of(Op.SHARED, term);
  }

  /** Returns the negation. */
  public static Term not(Term term) {
    if (term.isConstant()) {
      return term.op == Op.AND ? FALSE : TRUE;
    }
    return term.op == Op.NOT ? term.operands[0] : of(Op.NOT, term);
  }

  /** Returns the conjunction. */
  public static Term and(List<Term> terms) {
    return junction(Op.AND, terms);
  }

  /** Returns the disjunction. */
  public static Term or(List<Term> terms) {
    return junction(Op.OR, terms);
  }

  private static Term junction(Op op, List<Term> terms) {
    Term[] kept = new Term[terms.size()];
    int count = 0;
    for (Term term : terms) {
      if (!term.isConstant()) {
        kept[count++] = term;
      } else if (term.op != op) {
        return term;
      }
    }
    if (count == 0) {
      return op == Op.AND ? TRUE : FALSE;
    }
    return count == 1 ? kept[0] : of(op, Arrays.copyOf(kept, count));
  }

  private boolean isConstant() {
    return operands.length == 0 && (op == Op.AND || op == Op.OR);
  }

  /** Tells whether this is the literal true. */
  public boolean isTrue() {
    return op == Op.AND && operands.length == 0;
  }

  /** Returns the operator. */
  public Op op() {
    return op;
  }

  /** Returns the variable of {@link Op#VARIABLE} and {@link Op#IS}. */
  public int variable() {
    return variable;
  }

  /** Returns the constant of {@link Op#NUMBER} and {@link Op#IS}. */
  public int value() {
    return value;
  }

  /** Returns the number of operands. */
  public int arity() {
    return operands.length;
  }

  /** Returns an operand. */
  public Term operand(int index) {
    return operands[index];
  }

  /** Returns the variables that it reads, ascending. */
  public int[] support() {
    Ints variables = new Ints();
    addReads(variables);
    return variables.toSet();
  }

  /** Appends the variables that it reads, in the order of the text; some may be repeated. */
  public void addReads(Ints variables) {
    addReads(variables, new HashSet<>());
  }

  private void addReads(Ints variables, Set<Term> seen) {
    if (op == Op.VARIABLE || op == Op.IS) {
      variables.add(variable);
    } else if (op != Op.SHARED || seen.add(this)) {
      for (Term operand : operands) {
        operand.addReads(variables, seen);
      }
    }
  }

  /** Returns terms whose conjunction it is, split as far as its form allows. */
  public List<Term> conjuncts() {
    List<Term> conjuncts = new ArrayList<>();
    split(true, conjuncts, new HashSet<>(), new HashSet<>());
    return conjuncts;
  }

  private void split(
      boolean positive, List<Term> conjuncts, Set<Term> seen, Set<Term> seenNegated) {
    if (op == Op.NOT) {
      operands[0].split(!positive, conjuncts, seenNegated, seen);
    } else if (op == (positive ? Op.AND : Op.OR) || op == Op.SHARED) {
      if (op != Op.SHARED || seen.add(this)) {
        for (Term operand : operands) {
          operand.split(positive, conjuncts, seen, seenNegated);
        }
      }
    } else {
      conjuncts.add(positive ? this : not(this));
    }
  }
}
