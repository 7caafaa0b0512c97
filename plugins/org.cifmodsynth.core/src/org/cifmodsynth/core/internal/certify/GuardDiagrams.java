package org.cifmodsynth.core.internal.certify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Term;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Builds the diagrams of guards from the bottom up, however their helpers are nested.
 *
 * <p>A helper that adds a test below those of earlier helpers has a diagram that shares nothing
 * with theirs, so building each would take quadratic time. Here a conjunction hands what it knows
 * of the lower levels on to its topmost operand, which is thus never built by itself.
 */
final class GuardDiagrams {
  /** The top level of a term that reads a variable which the encoding lacks. */
  private static final int FOREIGN = -1;

  private final Encoding encoding;
  private final Bdd bdd;
  private final Map<Term, Shared> known = new HashMap<>();
  private final List<Term> byNumber = new ArrayList<>();

  /** By twice a shared term's number, plus one if it is negated: the set to conjoin it with. */
  private final TreeMap<Integer, Integer> pending = new TreeMap<>();

  private Ints found = new Ints();

  /** A shared term has a higher number than those in it. */
  private record Shared(int number, int top) {}

  GuardDiagrams(Encoding encoding) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
  }

  /** Tells whether the encoding has all that a term reads. */
  boolean covers(Term term) {
    return top(term) != FOREIGN;
  }

  /** Returns the states where a covered term holds. */
  int where(Term term) {
    boolean positive = leadsPositively(term);
    found = new Ints();
    add(term, positive, Bdd.TRUE);
    while (!pending.isEmpty()) {
      Map.Entry<Integer, Integer> last = pending.pollLastEntry();
      add(byNumber.get(last.getKey() / 2).operand(0), last.getKey() % 2 == 0, last.getValue());
    }
    int union = bdd.or(found.toArray());
    return positive ? union : bdd.not(union);
  }

  /** Helpers are disjunctions, so the work goes best with the topmost one not negated. */
  private boolean leadsPositively(Term term) {
    return switch (term.op()) {
      case NOT -> !leadsPositively(term.operand(0));
      case AND, OR -> term.arity() == 0 || leadsPositively(term.operand(topmost(term)));
      default -> true;
    };
  }

  /** Adds to the result the states of a set where a term holds, or where it does not. */
  private void add(Term term, boolean positive, int set) {
    bdd.work().step();
    if (set == Bdd.FALSE) {
      return;
    }
    boolean junction = (term.op() == Term.Op.AND || term.op() == Term.Op.OR) && term.arity() > 0;
    if (term.op() == Term.Op.NOT) {
      add(term.operand(0), !positive, set);
    } else if (term.op() == Term.Op.SHARED) {
      pending.merge(2 * shared(term).number() + (positive ? 0 : 1), set, bdd::or);
    } else if (!junction) {
      found.add(narrowed(set, term, positive));
    } else if ((term.op() == Term.Op.OR) == positive) {
      for (int i = 0; i < term.arity(); i++) {
        add(term.operand(i), positive, set);
      }
    } else {
      int topmost = topmost(term);
      int rest = set;
      for (int i = term.arity() - 1; i >= 0; i--) {
        rest = i == topmost ? rest : narrowed(rest, term.operand(i), positive);
      }
      add(term.operand(topmost), positive, rest);
    }
  }

  private int narrowed(int set, Term term, boolean positive) {
    int holds = encoding.where(term);
    return positive ? bdd.and(set, holds) : bdd.minus(set, holds);
  }

  private int topmost(Term junction) {
    int best = 0;
    int level = Integer.MAX_VALUE;
    for (int i = 0; i < junction.arity(); i++) {
      int top = top(junction.operand(i));
      if (top < level) {
        level = top;
        best = i;
      }
    }
    return best;
  }

  private int top(Term term) {
    if (term.op() == Term.Op.SHARED) {
      return shared(term).top();
    } else if (term.op() == Term.Op.VARIABLE || term.op() == Term.Op.IS) {
      return topOf(term.variable());
    }
    int top = Integer.MAX_VALUE;
    for (int i = 0; i < term.arity(); i++) {
      top = Math.min(top, top(term.operand(i)));
    }
    return top;
  }

  private int topOf(int variable) {
    if (!encoding.has(variable)) {
      return FOREIGN;
    }
    int bits = encoding.bits(variable);
    return bits == 0 ? Integer.MAX_VALUE : encoding.level(variable, bits - 1);
  }

  private Shared shared(Term term) {
    Shared shared = known.get(term);
    if (shared == null) {
      int top = top(term.operand(0));
      shared = new Shared(byNumber.size(), top);
      known.put(term, shared);
      byNumber.add(term);
    }
    return shared;
  }
}
