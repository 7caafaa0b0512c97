package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Writes a short condition that tells two sets of states apart. States in neither set are free to
 * go either way, which is where the brevity comes from.
 *
 * <p>It first drops the variables that it can do without, then tries a disjunctive and a
 * conjunctive form. When these are too long, or their budget runs out, it writes the decision
 * diagram itself.
 */
public final class FormulaWriter {
  /** A budget that lets small problems have their shortest formulas. */
  public static final long DEFAULT_BUDGET = 1_000_000;

  private static final int MAX_PRODUCTS = 32;

  private final Encoding encoding;
  private final Bdd bdd;
  private final List<Algebraic> helpers = new ArrayList<>();
  private final DiagramFormula diagrams;
  private int yes;
  private int no;

  /** Names the algebraic variables that it makes within a scope. */
  public FormulaWriter(Encoding encoding, Name scope) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
    diagrams = new DiagramFormula(encoding, scope, helpers);
  }

  /** Returns the algebraic variables that the conditions so far use. */
  public List<Algebraic> helpers() {
    return List.copyOf(helpers);
  }

  /**
   * Returns a condition that holds in one set and not in another. Both lie within the ranges of the
   * variables that they test. The work is unlimited afterwards.
   *
   * @param budget the steps to spend on making it short
   */
  public Expr separate(int where, int whereNot, long budget) {
    if (where == Bdd.FALSE || whereNot == Bdd.FALSE) {
      return new Expr.Bool(whereNot == Bdd.FALSE);
    }
    yes = where;
    no = whereNot;
    Expr shortest = null;
    try {
      bdd.work().allow(budget);
      int[] candidates = support();
      drop(candidates, 0, candidates.length);
      int[] variables = support();
      Expr conjunctive = new Cover(encoding, variables, no, yes).find(MAX_PRODUCTS);
      shortest = conjunctive == null ? null : Formulas.not(conjunctive);
      Expr disjunctive =
          new Cover(encoding, variables, yes, no)
              .find(
                  shortest == null
                      ? MAX_PRODUCTS
                      : Math.min(MAX_PRODUCTS, Formulas.size(shortest)));
      if (disjunctive != null
          && (shortest == null || Formulas.size(disjunctive) <= Formulas.size(shortest))) {
        shortest = disjunctive;
      }
    } catch (Work.Exhausted e) {
      // What was found until then is right, only longer.
    } finally {
      bdd.work().allow(Work.UNLIMITED);
    }
    int diagram = bdd.restrict(yes, bdd.or(yes, no));
    return shortest != null && Formulas.size(shortest) <= 2 * new DiagramNodes(bdd, diagram).size()
        ? shortest
        : diagrams.of(diagram);
  }

  private int[] support() {
    return encoding.inOrder(Ints.union(encoding.support(yes), encoding.support(no)));
  }

  /**
   * Quantifies some variables out of both sets if these then stay apart, or else tries each half.
   */
  private void drop(int[] variables, int from, int to) {
    if (to - from < variables.length) {
      int cube = encoding.cube(Arrays.copyOfRange(variables, from, to));
      int wideNo = bdd.exists(no, cube);
      if (!bdd.meets(yes, wideNo)) {
        yes = bdd.exists(yes, cube);
        no = wideNo;
        return;
      }
    }
    if (to - from > 1) {
      drop(variables, from, (from + to) >>> 1);
      drop(variables, (from + to) >>> 1, to);
    }
  }
}
