package org.cifmodsynth.core.internal.symbolic;

import java.util.HashMap;
import java.util.Map;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Term;

/** Turns terms into diagrams of one encoding. */
final class TermDiagrams {
  private final Encoding encoding;
  private final Bdd bdd;
  private final BitVectors arithmetic;
  private final Map<Integer, int[]> replaced;
  private final Map<Term, int[]> shared = new HashMap<>();

  /** Takes values that stand in for the current ones of some variables. */
  TermDiagrams(Encoding encoding, Bdd bdd, Map<Integer, int[]> replaced) {
    this.replaced = replaced;
    this.encoding = encoding;
    this.bdd = bdd;
    arithmetic = new BitVectors(bdd);
  }

  /** Returns a term's value in the form of {@link BitVectors}. */
  int[] value(Term term) {
    return switch (term.op()) {
      case NUMBER -> BitVectors.constant(term.value());
      case VARIABLE ->
          replaced.containsKey(term.variable())
              ? replaced.get(term.variable())
              : encoding.value(term.variable());
      case SHARED -> sharedValue(term);
      case ADD -> arithmetic.add(value(term.operand(0)), value(term.operand(1)));
      case SUBTRACT -> arithmetic.subtract(value(term.operand(0)), value(term.operand(1)));
      case MULTIPLY -> arithmetic.multiply(value(term.operand(0)), value(term.operand(1)));
      case DIV, MOD ->
          arithmetic.divide(
              value(term.operand(0)), value(term.operand(1)), term.op() == Term.Op.MOD);
      case IF ->
          arithmetic.choose(where(term.operand(0)), value(term.operand(1)), value(term.operand(2)));
      case IS, NOT, AND, OR, EQUAL, LESS -> new int[] {where(term), Bdd.FALSE};
    };
  }

  private int[] sharedValue(Term term) {
    int[] value = shared.get(term);
    if (value == null) {
      value = value(term.operand(0));
      shared.put(term, value);
    }
    return value;
  }

  /** Returns the states where a truth-valued term holds. */
  int where(Term term) {
    return switch (term.op()) {
      case IS ->
          replaced.containsKey(term.variable())
              ? arithmetic.equal(replaced.get(term.variable()), BitVectors.constant(term.value()))
              : encoding.is(term.variable(), term.value());
      case NOT -> bdd.not(where(term.operand(0)));
      case AND -> bdd.and(operands(term));
      case OR -> bdd.or(operands(term));
      case EQUAL -> arithmetic.equal(value(term.operand(0)), value(term.operand(1)));
      case LESS -> arithmetic.less(value(term.operand(0)), value(term.operand(1)));
      default -> value(term)[0];
    };
  }

  private int[] operands(Term term) {
    int[] parts = new int[term.arity()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = where(term.operand(i));
    }
    return parts;
  }
}
