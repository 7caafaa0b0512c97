package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.IntMap;
import org.cifmodsynth.core.internal.formula.VariableBranches.Branch;

/**
 * Words diagrams as they are, one variable at a time. A part that is used twice becomes a helper,
 * so the text stays in proportion to the diagrams. An expression equals its set within the ranges
 * of the variables.
 */
final class DiagramFormula {
  private final VariableBranches branches;
  private final HelperVariables helpers;
  private final IntMap uses = new IntMap();
  private final Map<Integer, Expr> worded = new HashMap<>();

  DiagramFormula(VariableBranches branches, HelperVariables helpers) {
    this.branches = branches;
    this.helpers = helpers;
  }

  /** Announces one use of a set. Sets that are announced before any is worded share their parts. */
  void expect(int set) {
    if (set > Bdd.TRUE
        && !worded.containsKey(set)
        && uses.put(set, Math.max(0, uses.get(set)) + 1) == 1) {
      for (Branch branch : branches.of(set)) {
        expect(branch.child());
      }
    }
  }

  /** Words an announced set that is a condition by itself. */
  Expr whole(int set) {
    if (set <= Bdd.TRUE || uses.get(set) > 1 || worded.containsKey(set)) {
      return part(set);
    }
    uses.put(set, 0);
    return unfold(set);
  }

  /** Words an announced set that is part of a condition. */
  Expr part(int set) {
    if (set <= Bdd.TRUE) {
      return new Expr.Bool(set == Bdd.TRUE);
    }
    Expr expr = worded.get(set);
    if (expr == null) {
      expr = helpers.reference(unfold(set), uses.get(set));
      uses.put(set, 0);
      if (Formulas.size(expr) == 1) {
        worded.put(set, expr);
      }
    }
    return expr;
  }

  private Expr unfold(int node) {
    List<Branch> all = branches.of(node);
    int always = VariableBranches.valuesTo(Bdd.TRUE, all);
    List<Expr> options = new ArrayList<>();
    for (Branch branch : all) {
      if (branch.child() == Bdd.TRUE) {
        options.add(0, branches.test(node, always, Bdd.FALSE));
      } else if (branch.child() != Bdd.FALSE) {
        options.add(
            Formulas.and(
                List.of(branches.test(node, branch.values(), always), part(branch.child()))));
      }
    }
    return Formulas.or(options);
  }
}
