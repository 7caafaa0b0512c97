package org.cifmodsynth.core.internal.formula;

import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Finds a short condition that tells two sets of states apart. States in neither set are free to go
 * either way, which is where the brevity comes from.
 *
 * <p>It first drops the variables that it can do without. Then it takes the shortest of the
 * decision diagram, with its nodes merged, a comparison of integers, a conjunctive and a
 * disjunctive form.
 */
public final class SeparatorSearch {
  private static final int MAX_PRODUCTS = 32;
  private static final int FEW_VARIABLES = 8;
  private static final int WORTH_MERGING = 24;

  /** With more variables no form is much shorter than the diagram, and a cover is slow. */
  private static final int MAX_VARIABLES = 48;

  private final Encoding encoding;
  private final Bdd bdd;
  private @Nullable Separator best;

  private SeparatorSearch(Encoding encoding) {
    this.encoding = encoding;
    this.bdd = encoding.bdd();
  }

  /** Returns the best that it found before the work ran out; null if that is nothing. */
  public static @Nullable Separator find(Encoding encoding, YesNoSets sides) {
    if (sides.yes() == Bdd.FALSE || sides.no() == Bdd.FALSE) {
      return Separator.of(new Expr.Bool(sides.no() == Bdd.FALSE));
    }
    SeparatorSearch search = new SeparatorSearch(encoding);
    try {
      search.tryForms(NeededVariables.only(encoding, sides, sides.support(encoding)));
    } catch (Work.Exhausted e) {
      // What was found until then is right, only longer.
    }
    return search.best;
  }

  /** Returns a diagram that has one set and avoids the other. */
  public static Separator diagram(Bdd bdd, YesNoSets sides) {
    return Separator.of(bdd, bdd.restrict(sides.yes(), bdd.or(sides.yes(), sides.no())));
  }

  private void tryForms(YesNoSets sides) {
    best = diagram(bdd, sides);
    int[] variables = sides.support(encoding);
    if (best.size() > WORTH_MERGING) {
      offer(Separator.of(bdd, NodeMerging.between(bdd, sides)));
    }
    if (variables.length > MAX_VARIABLES) {
      return;
    }
    Expr comparison = IntegerComparison.find(encoding, variables, sides);
    if (comparison != null) {
      offer(Separator.of(comparison, variables.length));
    }
    Expr conjunctive = new Cover(encoding, variables, sides.no(), sides.yes()).find(products());
    if (conjunctive != null) {
      offer(Separator.of(Formulas.not(conjunctive)));
    }
    if (conjunctive == null && best.size() > 2 * MAX_PRODUCTS && variables.length > FEW_VARIABLES) {
      // What has no short conjunctive form and no small diagram hardly ever has a short cover.
      return;
    }
    Expr disjunctive = new Cover(encoding, variables, sides.yes(), sides.no()).find(products());
    if (disjunctive != null) {
      offer(Separator.of(disjunctive));
    }
  }

  private int products() {
    return best == null ? MAX_PRODUCTS : Math.min(MAX_PRODUCTS, best.size());
  }

  /** Of two that are equally long, the later one is the plainer. */
  private void offer(Separator found) {
    if (best == null || found.size() <= best.size()) {
      best = found;
    }
  }
}
