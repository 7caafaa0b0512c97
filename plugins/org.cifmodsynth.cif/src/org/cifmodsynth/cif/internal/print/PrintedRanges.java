package org.cifmodsynth.cif.internal.print;

import java.util.HashMap;
import java.util.Map;
import org.cifmodsynth.cif.internal.flat.Interval;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Expr.Operator;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The range that CIF's type checker gives a printed integer expression. Evaluating constants can
 * narrow it, and writing {@code min} as an {@code if} can widen it, so that a value which fitted
 * its variable in the source would no longer do so.
 */
final class PrintedRanges {
  private static final Type.Range ALL = new Type.Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

  private final Map<Name, Type.Range> ranges = new HashMap<>();

  PrintedRanges(Model model) {
    for (Variable variable : model.variables()) {
      declare(variable.name(), variable.type());
    }
    for (Algebraic algebraic : model.algebraics()) {
      declare(algebraic.name(), algebraic.type());
    }
    for (Event event : model.events()) {
      declare(event.name(), event.data());
    }
  }

  private void declare(Name name, @Nullable Type type) {
    if (type instanceof Type.Range range) {
      ranges.put(name, range);
    }
  }

  /** Returns the range of a variable or channel; that of all integers if it has none. */
  Type.Range declared(Name name) {
    return ranges.getOrDefault(name, ALL);
  }

  /** Takes the channel whose value is {@code ?}. What is no integer has the range of all. */
  Type.Range of(Expr expr, Name channel) {
    if (expr instanceof Expr.Int integer) {
      return new Type.Range(integer.value(), integer.value());
    } else if (expr instanceof Expr.VariableRef reference) {
      return declared(reference.variable());
    } else if (expr instanceof Expr.AlgebraicRef reference) {
      return declared(reference.algebraic());
    } else if (expr instanceof Expr.Negate negate) {
      return apply(Operator.SUBTRACT, new Type.Range(0, 0), of(negate.operand(), channel));
    } else if (expr instanceof Expr.Binary binary
        && binary.operator().compareTo(Operator.ADD) >= 0) {
      return apply(binary.operator(), of(binary.left(), channel), of(binary.right(), channel));
    } else if (expr instanceof Expr.If choice) {
      Type.Range range = of(choice.otherwise(), channel);
      for (Expr.Branch branch : choice.branches()) {
        Type.Range next = of(branch.value(), channel);
        range =
            new Type.Range(
                Math.min(range.lower(), next.lower()), Math.max(range.upper(), next.upper()));
      }
      return range;
    }
    return expr instanceof Expr.Received ? declared(channel) : ALL;
  }

  static boolean isAll(Type.Range range) {
    return range.lower() == Integer.MIN_VALUE && range.upper() == Integer.MAX_VALUE;
  }

  private static Type.Range apply(Operator operator, Type.Range left, Type.Range right) {
    if (isAll(left) || isAll(right)) {
      return ALL;
    }
    Interval result =
        new Interval(left.lower(), left.upper())
            .apply(operator, new Interval(right.lower(), right.upper()));
    return result.fitsInt() ? new Type.Range((int) result.least(), (int) result.most()) : ALL;
  }
}
