package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.symbolic.Encoding;

/** Writes conditions on the states of one encoding. They share the helpers that they need. */
public final class FormulaWriter {
  /** A budget that lets small problems have their shortest formulas. */
  public static final long DEFAULT_BUDGET = 1_000_000;

  private final Encoding encoding;
  private final Bdd bdd;
  private final HelperVariables helpers;
  private final VariableBranches branches;
  private final DiagramFormula diagrams;

  /** Names the algebraic variables that it makes within a scope. */
  public FormulaWriter(Encoding encoding, Name scope) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
    helpers = new HelperVariables(scope);
    branches = new VariableBranches(encoding);
    diagrams = new DiagramFormula(branches, helpers);
  }

  /** Returns the algebraic variables that the conditions so far use. */
  public List<Algebraic> helpers() {
    return helpers.all();
  }

  /**
   * Returns a condition that holds in one set and not in another. Both lie within the ranges of the
   * variables that they test. The work is unlimited afterwards.
   *
   * @param budget the steps to spend on making it short
   */
  public Expr separate(int where, int whereNot, long budget) {
    YesNoSets sides = new YesNoSets(where, whereNot);
    bdd.work().allow(budget);
    Separator found = SeparatorSearch.find(encoding, sides);
    bdd.work().allow(Work.UNLIMITED);
    return write(List.of(found == null ? SeparatorSearch.diagram(bdd, sides) : found)).get(0);
  }

  /** Writes some conditions, with one name for each part that their diagrams have in common. */
  public List<Expr> write(List<Separator> separators) {
    for (Separator separator : separators) {
      diagrams.expect(separator.diagram());
    }
    List<Expr> written = new ArrayList<>();
    for (Separator separator : separators) {
      Expr formula = separator.formula();
      written.add(formula == null ? diagrams.whole(separator.diagram()) : formula);
    }
    return written;
  }

  /** Writes conditions for the states of a set, which depend on the path through its diagram. */
  public List<Expr> write(int set, List<PathCondition> conditions) {
    return new PathFormula(bdd, branches, diagrams, helpers, set).of(conditions);
  }
}
