package org.cifmodsynth.cif.internal.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.jspecify.annotations.Nullable;

/** Projections and slices. A negative index counts from the end. */
record Indexing(Evaluator evaluator, ExprContext env) {
  CheckedExpr project(WrittenTerm term) {
    CheckedExpr whole = evaluator.expressions().check(term.part(0), env);
    DataType type = whole.type();
    if (whole.isError()) {
      return whole;
    } else if (type.is(Shape.TUPLE)) {
      return field(whole, term.part(1));
    }
    DataType key = type.is(Shape.DICT) ? type.part(0) : DataType.INT;
    CheckedExpr index = evaluator.expressions().check(term.part(1), env, key);
    List<CheckedExpr> operands = List.of(whole, index);
    boolean indexed = type.is(Shape.LIST) || type.is(Shape.DICT) || type.is(Shape.STRING);
    if (index.isError()) {
      return index;
    } else if (!indexed || !key.takes(index.type(), DataType.Fit.ANY_RANGE)) {
      return evaluator.expressions().misapplied("[]", term, env, operands);
    }
    DataType result = type.is(Shape.STRING) ? type : type.part(type.parts.size() - 1);
    if (result == DataType.NOTHING || (type.is(Shape.LIST) && isOutside(type, index.type()))) {
      return evaluator.invalid(term.at(), env.scope(), "this index is always out of bounds");
    } else if (!CheckedExpr.allKnown(operands)) {
      return CheckedExpr.refused(result, term, env, "an index that is not constant", operands);
    }
    Object value =
        whole.value() instanceof Map<?, ?> map
            ? map.get(index.value())
            : at(whole.value(), index.integer());
    return value == null
        ? CheckedExpr.failed(result, term, env, "there is nothing at this index")
        : CheckedExpr.known(result, value);
  }

  static boolean isOutside(DataType list, DataType index) {
    return list.ranged && (index.lower >= list.upper || index.upper < -list.upper);
  }

  private static @Nullable Object at(Object sequence, int index) {
    int length = length(sequence);
    int from = index < 0 ? length + index : index;
    if (from < 0 || from >= length) {
      return null;
    }
    return sequence instanceof String text
        ? text.substring(from, from + 1)
        : ((List<?>) sequence).get(from);
  }

  static int length(Object value) {
    return value instanceof String text ? text.length() : ContainerOperators.members(value).size();
  }

  private CheckedExpr field(CheckedExpr tuple, WrittenTerm index) {
    int field = index.isIdentifier() ? tuple.type().fields.indexOf(index.text()) : -1;
    if (field >= 0) {
      evaluator.takeVerbatim(index);
    } else {
      CheckedExpr number = evaluator.expressions().constant(index, env, DataType.INT);
      field = number.type().is(Shape.INT) ? number.integer() : -1;
      if (field < 0 || field >= tuple.type().parts.size()) {
        return number.isError()
            ? number
            : evaluator.invalid(index.start(), env.scope(), tuple.type() + " has no such field");
      }
    }
    DataType type = tuple.type().part(field);
    return tuple.known() == null
        ? tuple.as(type)
        : CheckedExpr.known(type, ((List<?>) tuple.value()).get(field));
  }

  CheckedExpr slice(WrittenTerm term, DataType hint) {
    CheckedExpr whole = evaluator.expressions().check(term.part(0), env, hint);
    CheckedExpr from = bound(term.part(1), 0);
    CheckedExpr to = bound(term.part(2), Integer.MAX_VALUE);
    List<CheckedExpr> operands = List.of(whole, from, to);
    DataType type = whole.type();
    if (CheckedExpr.anyError(operands)) {
      return CheckedExpr.ERROR;
    } else if (!type.is(Shape.LIST) && !type.is(Shape.STRING)) {
      return evaluator.expressions().misapplied("[:]", term, env, List.of(whole));
    } else if (type.ranged) {
      boolean exact =
          type.lower == type.upper
              && from.type().lower == from.type().upper
              && to.type().lower == to.type().upper;
      int length =
          Math.max(0, clamp(to.type().lower, type.upper) - clamp(from.type().lower, type.upper));
      type = exact ? type.within(length, length) : type.within(0, type.upper);
    }
    if (!CheckedExpr.allKnown(operands)) {
      return CheckedExpr.refused(
          type, term, env, "a slice whose bounds are not constant", operands);
    }
    int start = clamp(from.integer(), length(whole.value()));
    int end = Math.max(start, clamp(to.integer(), length(whole.value())));
    Object part =
        whole.value() instanceof String text
            ? text.substring(start, end)
            : new ArrayList<>(((List<?>) whole.value()).subList(start, end));
    return evaluator.made(type, part, term);
  }

  private CheckedExpr bound(WrittenTerm term, int otherwise) {
    CheckedExpr bound =
        term.op() == Op.OMITTED
            ? CheckedExpr.integer(otherwise)
            : evaluator.expressions().check(term, env);
    return bound.isError() || bound.type().is(Shape.INT)
        ? bound
        : evaluator.invalid(
            term.start(),
            env.scope(),
            "a bound must be an integer, but this has type " + bound.type());
  }

  private static int clamp(int index, int length) {
    return index < 0 ? Math.max(0, length + index) : Math.min(index, length);
  }
}
