package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;

/** The algebraic variables that name parts of conditions. Each uses only earlier ones. */
final class HelperVariables {
  /** A part with more tests gets a name even if it is used once, which keeps nesting shallow. */
  private static final int MAX_INLINE_TESTS = 12;

  /** Other tools recurse over the operands of a junction, so a longer one is cut into pieces. */
  private static final int MAX_OPERANDS = 100;

  private final Name scope;
  private final List<Algebraic> all = new ArrayList<>();

  HelperVariables(Name scope) {
    this.scope = scope;
  }

  List<Algebraic> all() {
    return List.copyOf(all);
  }

  /** Returns what to write for a part in each of the places that use it. */
  Expr reference(Expr part, int uses) {
    return Formulas.size(part) > (uses > 1 ? 1 : MAX_INLINE_TESTS) ? name(part) : part;
  }

  private Expr name(Expr part) {
    Name name = scope.child("c" + (all.size() + 1));
    all.add(new Algebraic(name, Type.BOOL, part, Position.NONE));
    return new Expr.AlgebraicRef(name);
  }

  /** Returns the disjunction of any number of parts. */
  Expr any(List<Expr> options) {
    if (options.size() <= MAX_OPERANDS) {
      return Formulas.or(options);
    }
    List<Expr> pieces = new ArrayList<>();
    for (int from = 0; from < options.size(); from += MAX_OPERANDS) {
      int to = Math.min(options.size(), from + MAX_OPERANDS);
      pieces.add(reference(Formulas.or(options.subList(from, to)), 1));
    }
    return any(pieces);
  }
}
