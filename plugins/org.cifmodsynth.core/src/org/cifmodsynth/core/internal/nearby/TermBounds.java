package org.cifmodsynth.core.internal.nearby;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.util.Ints;

/** Bounds conditions from above and below by ones that read only some variables. */
final class TermBounds {
  private final int[] variables;
  private final Work work;
  private final Map<Term, Boolean> readsInside = new HashMap<>();
  private final Map<Term, Term> upper = new HashMap<>();
  private final Map<Term, Term> lower = new HashMap<>();

  TermBounds(int[] variables, Work work) {
    this.variables = variables;
    this.work = work;
  }

  /** Tells whether a term reads none but the variables. */
  boolean inside(Term term) {
    if (term.op() == Term.Op.VARIABLE || term.op() == Term.Op.IS) {
      return Ints.has(variables, term.variable());
    }
    Boolean known = readsInside.get(term);
    if (known == null) {
      work.step();
      known = true;
      for (int i = 0; known && i < term.arity(); i++) {
        known = inside(term.operand(i));
      }
      readsInside.put(term, known);
    }
    return known;
  }

  /** Returns a condition that holds wherever this one may, or else only where it must. */
  Term bound(Term term, boolean may) {
    if (inside(term)) {
      return term;
    }
    Map<Term, Term> known = may ? upper : lower;
    Term bound = known.get(term);
    if (bound == null) {
      bound = cut(term, may);
      known.put(term, bound);
    }
    return bound;
  }

  private Term cut(Term term, boolean may) {
    return switch (term.op()) {
      case NOT -> Term.not(bound(term.operand(0), !may));
      case SHARED -> Term.shared(bound(term.operand(0), may));
      case AND -> Term.and(operands(term, may));
      case OR -> Term.or(operands(term, may));
      case IF ->
          Term.or(
              List.of(
                  Term.and(
                      List.of(
                          Term.shared(bound(term.operand(0), may)), bound(term.operand(1), may))),
                  Term.and(
                      List.of(
                          Term.not(Term.shared(bound(term.operand(0), !may))),
                          bound(term.operand(2), may)))));
      default -> may ? Term.TRUE : Term.FALSE;
    };
  }

  private List<Term> operands(Term term, boolean may) {
    List<Term> operands = new ArrayList<>();
    for (int i = 0; i < term.arity(); i++) {
      operands.add(bound(term.operand(i), may));
    }
    return operands;
  }
}
