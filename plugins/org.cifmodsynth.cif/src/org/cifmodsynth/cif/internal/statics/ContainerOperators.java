package org.cifmodsynth.cif.internal.statics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.jspecify.annotations.Nullable;

/** Literals of lists, sets, dictionaries and tuples, and the operators on them and on strings. */
record ContainerOperators(Evaluator evaluator, ExprContext env) {
  CheckedExpr literal(WrittenTerm term, DataType hint) {
    Shape shape =
        switch (term.op()) {
          case LIST -> Shape.LIST;
          case TUPLE -> Shape.TUPLE;
          case DICT -> Shape.DICT;
          default -> term.parts().isEmpty() && hint.is(Shape.DICT) ? Shape.DICT : Shape.SET;
        };
    int width = shape == Shape.TUPLE ? term.parts().size() : shape == Shape.DICT ? 2 : 1;
    List<DataType> parts = new ArrayList<>(Collections.nCopies(width, DataType.NOTHING));
    List<CheckedExpr> elements = new ArrayList<>();
    for (WrittenTerm part : term.parts()) {
      int column = elements.size() % width;
      DataType sofar = parts.get(column);
      boolean hinted =
          hint.is(shape)
              && hint.parts.size() == width
              && hint.part(column).takes(sofar, DataType.Fit.ANY_RANGE);
      CheckedExpr element =
          evaluator.expressions().check(part, env, hinted ? hint.part(column).join(sofar) : sofar);
      if (!sofar.takes(element.type(), DataType.Fit.ANY_RANGE)) {
        element =
            evaluator.invalid(
                part.start(),
                env.scope(),
                "this has type " + element.type() + ", but an earlier element has type " + sofar);
      }
      parts.set(column, sofar.join(element.type()));
      elements.add(element);
    }
    if (CheckedExpr.anyError(elements)) {
      return CheckedExpr.ERROR;
    } else if ((shape == Shape.SET || shape == Shape.DICT) && !parts.get(0).hasEquality()) {
      return evaluator.invalid(
          term.at(), env.scope(), "values of type " + parts.get(0) + " cannot be compared");
    }
    DataType type = DataType.of(shape, parts, List.of());
    type = shape == Shape.LIST ? type.within(elements.size(), elements.size()) : type;
    return CheckedExpr.allKnown(elements)
        ? gather(term, type, elements)
        : CheckedExpr.refused(
            type, term, env, "a list, set, dictionary or tuple that holds variables", elements);
  }

  private CheckedExpr gather(WrittenTerm term, DataType type, List<CheckedExpr> elements) {
    List<Object> values = new ArrayList<>();
    for (CheckedExpr element : elements) {
      values.add(element.value());
    }
    // Counted first, as hashing a value takes as long as the value is large.
    CheckedExpr list = evaluator.made(type, values, term);
    if (!type.is(Shape.DICT)) {
      return type.is(Shape.SET) ? CheckedExpr.known(type, new LinkedHashSet<>(values)) : list;
    }
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i += 2) {
      if (map.put(values.get(i), values.get(i + 1)) != null) {
        return CheckedExpr.failed(type, term.part(i), env, "this key is given twice");
      }
    }
    return CheckedExpr.known(type, map);
  }

  CheckedExpr apply(Op op, WrittenTerm term, CheckedExpr left, CheckedExpr right) {
    List<CheckedExpr> operands = List.of(left, right);
    DataType type = result(op, left.type(), right.type());
    if (type == null) {
      return evaluator.expressions().misapplied(op.symbol(), term, env, operands);
    } else if (!CheckedExpr.allKnown(operands)) {
      return CheckedExpr.refused(type, term, env, "\"" + op.symbol() + "\" on variables", operands);
    }
    evaluator.work(
        StaticValues.size(List.of(left.value(), right.value()), 2L * ReadLimit.VALUE_SIZE.most()),
        term);
    return evaluator.made(type, compute(op, left.value(), right.value()), term);
  }

  private static @Nullable DataType result(Op op, DataType a, DataType b) {
    boolean alike = a.takes(b, DataType.Fit.ANY_RANGE);
    boolean container = b.is(Shape.LIST) || b.is(Shape.SET) || b.is(Shape.DICT);
    return switch (op) {
      case IN ->
          container && a.hasEquality() && b.part(0).takes(a, DataType.Fit.ANY_RANGE)
              ? DataType.BOOL
              : null;
      case SUB -> alike && a.is(Shape.SET) ? DataType.BOOL : null;
      case AND, OR -> alike && a.is(Shape.SET) ? a.join(b) : null;
      case ADD -> {
        if (alike && a.is(Shape.LIST) && a.ranged && b.ranged) {
          long most = (long) a.upper + b.upper;
          yield most > Integer.MAX_VALUE ? null : a.join(b).within(a.lower + b.lower, (int) most);
        }
        yield alike && (a.is(Shape.STRING) || a.is(Shape.LIST) || a.is(Shape.DICT))
            ? a.join(b)
            : null;
      }
      case SUBTRACT -> {
        boolean keys =
            a.is(Shape.DICT)
                && container
                && !b.is(Shape.DICT)
                && a.part(0).takes(b.part(0), DataType.Fit.ANY_RANGE);
        yield keys || (alike && (a.is(Shape.SET) || a.is(Shape.DICT))) ? a : null;
      }
      default -> null;
    };
  }

  private static Object compute(Op op, Object a, Object b) {
    if (op == Op.IN) {
      return members(b).contains(a);
    } else if (op == Op.SUB) {
      return members(b).containsAll(members(a));
    } else if (a instanceof String text) {
      return text + b;
    } else if (a instanceof Map<?, ?> map) {
      Map<Object, Object> result = new LinkedHashMap<>(map);
      if (op == Op.ADD) {
        result.putAll((Map<?, ?>) b);
      } else {
        result.keySet().removeAll(new HashSet<>(members(b)));
      }
      return result;
    }
    Collection<Object> result =
        a instanceof Set ? new LinkedHashSet<>(members(a)) : new ArrayList<>(members(a));
    switch (op) {
      case AND -> result.retainAll(members(b));
      case SUBTRACT -> result.removeAll(members(b));
      default -> result.addAll(members(b));
    }
    return result;
  }

  /** Returns the elements of a list or set, or the keys of a dictionary. */
  static Collection<?> members(Object container) {
    return container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
  }
}
