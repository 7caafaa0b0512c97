package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.internal.check.DataType.Shape;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.text.Limits;
import org.jspecify.annotations.Nullable;

/** Gives written types their meaning. */
final class Types {
  private final Checker checker;

  Types(Checker checker) {
    this.checker = checker;
  }

  DataType of(Term term, Scope scope) {
    return switch (term.op()) {
      case VOID_TYPE -> DataType.VOID;
      case BOOL_TYPE -> DataType.BOOL;
      case REAL_TYPE -> DataType.REAL;
      case STRING_TYPE -> DataType.STRING;
      case INT_TYPE -> bounded(DataType.INT, term.parts(), term, scope);
      case LIST_TYPE -> {
        DataType list = compound(Shape.LIST, List.of(term.last()), term, scope);
        yield bounded(list, term.parts().subList(0, term.parts().size() - 1), term, scope);
      }
      case SET_TYPE -> compound(Shape.SET, term.parts(), term, scope);
      case DICT_TYPE -> compound(Shape.DICT, term.parts(), term, scope);
      case TUPLE_TYPE -> compound(Shape.TUPLE, term.parts(), term, scope);
      case FUNC_TYPE -> compound(Shape.FUNC, term.parts(), term, scope);
      case DIST_TYPE -> compound(Shape.DIST, term.parts(), term, scope);
      case FIELD -> of(term.part(0), scope);
      default -> {
        Entity named = checker.resolver.expect(term, scope, Sort.TYPE, Sort.ENUMERATION);
        yield named == null ? DataType.ERROR : checker.declarations.type(named);
      }
    };
  }

  private DataType bounded(DataType type, List<Term> bounds, Term term, Scope scope) {
    if (bounds.isEmpty()) {
      return type;
    }
    Integer lower = bound(bounds.get(0), scope);
    Integer upper = bounds.size() == 1 ? lower : bound(bounds.get(1), scope);
    if (lower == null || upper == null || type == DataType.ERROR) {
      return DataType.ERROR;
    } else if (lower > upper) {
      return fault(term, scope, "the range " + lower + ".." + upper + " is empty");
    } else if (lower < 0 && type.is(Shape.LIST)) {
      return fault(term, scope, "a list cannot have a negative length");
    }
    return type.within(lower, upper);
  }

  private @Nullable Integer bound(Term term, Scope scope) {
    Typed bound = checker.expressions.constant(term, Env.in(scope), DataType.INT);
    if (!bound.isError() && !bound.type().is(Shape.INT)) {
      checker.invalid(
          term.start(), scope, "a bound must be an integer, but this has type " + bound.type());
    }
    return bound.type().is(Shape.INT) ? (Integer) bound.known() : null;
  }

  private DataType compound(Shape shape, List<Term> terms, Term term, Scope scope) {
    List<DataType> parts = new ArrayList<>();
    Set<String> fields = new LinkedHashSet<>();
    for (Term part : terms) {
      boolean twice = part.op() == Op.FIELD && !part.text().isEmpty() && !fields.add(part.text());
      parts.add(
          twice
              ? fault(part, scope, "field \"" + part.text() + "\" is declared twice")
              : of(part, scope));
    }
    if (parts.contains(DataType.ERROR)) {
      return DataType.ERROR;
    }
    DataType first = parts.get(0);
    if (shape == Shape.TUPLE && parts.size() < 2) {
      return fault(term, scope, "a tuple needs at least two fields");
    } else if ((shape == Shape.SET || shape == Shape.DICT) && !first.hasEquality()) {
      return fault(
          term,
          scope,
          "values of type " + first + " cannot be compared, as elements and keys must be");
    } else if (shape == Shape.DIST
        && (first.ranged || !(first.isNumber() || first.is(Shape.BOOL)))) {
      return fault(term, scope, "a distribution is over bool, int or real");
    }
    DataType type = DataType.of(shape, parts, List.copyOf(fields));
    checker.problems.limit(Limits.TYPE_SIZE, type.size, term.at());
    return type;
  }

  private DataType fault(Term term, Scope scope, String message) {
    return checker.invalid(term.at(), scope, message).type();
  }
}
