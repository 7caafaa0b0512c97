package org.cifmodsynth.core.internal.standalone;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.flat.Rewriter;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Update;
import org.cifmodsynth.core.internal.formula.Literals;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.problem.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * Copies expressions into a stand-alone model, and gathers the declarations that they need. What
 * lies outside the part becomes a constant, so it may only be given expressions whose value does
 * not depend on that.
 */
final class ExpressionCopier extends Rewriter {
  private final Part part;
  private final Symbols symbols;
  private final Map<Name, Algebraic> algebraics = new LinkedHashMap<>();
  private final Map<Name, Type.Enumeration> enumerations = new LinkedHashMap<>();

  ExpressionCopier(Part part) {
    this.part = part;
    this.symbols = part.problem().symbols();
  }

  @Override
  protected Expr leaf(Expr leaf) {
    if (leaf instanceof Expr.LocationRef ref && !part.has(symbols.number(ref.automaton()))) {
      return Expr.FALSE;
    } else if (leaf instanceof Expr.VariableRef ref && !part.has(symbols.number(ref.variable()))) {
      StateVariable variable = part.problem().variables().get(symbols.number(ref.variable()));
      return leaf(Literals.constant(variable, variable.lower()));
    } else if (leaf instanceof Expr.Literal literal) {
      declare(literal.type());
    } else if (leaf instanceof Expr.AlgebraicRef ref && !algebraics.containsKey(ref.algebraic())) {
      Algebraic original = symbols.algebraic(ref.algebraic());
      declare(original.type());
      algebraics.put(
          original.name(),
          new Algebraic(
              original.name(), original.type(), rewrite(original.value()), original.position()));
    }
    return leaf;
  }

  void declare(@Nullable Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      enumerations.put(enumeration.name(), enumeration);
    }
  }

  /** Copies updates, without those of variables outside the part: no transition has them. */
  List<Update> updates(List<Update> updates) {
    List<Update> copies = new ArrayList<>();
    for (Map.Entry<Name, Expr> entry : PlainAssignments.of(updates).entrySet()) {
      if (part.has(symbols.number(entry.getKey()))) {
        copies.add(new Update.Assign(entry.getKey(), rewrite(entry.getValue())));
      }
    }
    return List.copyOf(copies);
  }

  List<Algebraic> algebraics() {
    return List.copyOf(algebraics.values());
  }

  List<Type.Enumeration> enumerations() {
    return List.copyOf(enumerations.values());
  }
}
