package org.cifmodsynth.cif.internal.statics;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.internal.typing.DistributionSignatures;
import org.jspecify.annotations.Nullable;

/**
 * The standard library. On integers that depend on the state, {@code min}, {@code max}, {@code abs}
 * and {@code sign} become an {@code if}; everything else must be known.
 */
record StandardLibrary(Evaluator evaluator, ExprContext env) {
  CheckedExpr call(WrittenTerm term, DataType hint) {
    String name = term.op() == Op.SAMPLE ? "sample" : term.text();
    List<CheckedExpr> arguments = new ArrayList<>();
    for (WrittenTerm argument : term.parts()) {
      arguments.add(
          evaluator.expressions().check(argument, env, hint(name, arguments.size(), hint)));
    }
    if (CheckedExpr.anyError(arguments)) {
      return CheckedExpr.ERROR;
    }
    StringBuilder letters = new StringBuilder();
    for (CheckedExpr argument : arguments) {
      letters.append(letter(argument.type()));
    }
    String given = letters.toString();
    CheckedExpr result =
        switch (name) {
          case "fmt" -> new Conversions(evaluator, env).format(term, arguments);
          case "min", "max" ->
              given.matches("[ir]{2}") ? extreme(term, arguments.get(0), arguments.get(1)) : null;
          case "abs" -> given.matches("[ir]") ? absolute(term, arguments.get(0)) : null;
          case "sign" -> given.matches("[ir]") ? sign(term, arguments.get(0)) : null;
          case "pow" -> given.matches("[ir]{2}") ? power(term, arguments) : null;
          case "scale" -> given.matches("[ir]{5}") ? scale(term, arguments) : null;
          case "size" -> given.matches("[slc]") ? size(term, arguments) : null;
          case "empty" -> given.matches("[lc]") ? size(term, arguments) : null;
          case "del" ->
              given.equals("li") ? delete(term, arguments.get(0), arguments.get(1)) : null;
          case "pop" -> given.equals("l") ? pop(term, arguments.get(0)) : null;
          case "sample" -> given.equals("d") ? sample(arguments.get(0)) : null;
          default ->
              DistributionSignatures.has(name)
                  ? distribution(term, given)
                  : given.equals("r") ? onReal(term, arguments) : null;
        };
    return result != null ? result : evaluator.expressions().misapplied(name, term, env, arguments);
  }

  private static DataType hint(String name, int index, DataType result) {
    return switch (name) {
      case "abs", "min", "max", "pow" -> result;
      case "del" -> index == 0 ? result : DataType.NOTHING;
      case "pop", "sample" -> result.is(Shape.TUPLE) ? result.part(1) : DataType.NOTHING;
      case "constant", "uniform" -> result.is(Shape.DIST) ? result.part(0) : DataType.NOTHING;
      case "fmt", "sign", "scale", "size", "empty" -> DataType.NOTHING;
      default -> DistributionSignatures.takesInteger(name, index) ? DataType.INT : DataType.REAL;
    };
  }

  private static char letter(DataType type) {
    return switch (type.shape) {
      case BOOL -> 'b';
      case INT -> 'i';
      case REAL -> 'r';
      case STRING -> 's';
      case LIST -> 'l';
      case SET, DICT -> 'c';
      case DIST -> 'd';
      default -> '-';
    };
  }

  private NumberOperators arithmetic() {
    return new NumberOperators(evaluator, env);
  }

  private CheckedExpr unknown(DataType type, WrittenTerm term, List<CheckedExpr> arguments) {
    return CheckedExpr.refused(type, term, env, "\"" + term.text() + "\" on variables", arguments);
  }

  private CheckedExpr when(Op op, WrittenTerm term, CheckedExpr left, CheckedExpr right) {
    evaluator.copy(left, 1, term);
    evaluator.copy(right, 1, term);
    return evaluator.logic().compare(op, term, env, left, right);
  }

  private CheckedExpr extreme(WrittenTerm term, CheckedExpr a, CheckedExpr b) {
    boolean least = term.text().equals("min");
    List<CheckedExpr> both = List.of(a, b);
    DataType x = a.type();
    DataType y = b.type();
    if (x.is(Shape.REAL) || y.is(Shape.REAL)) {
      return CheckedExpr.allKnown(both)
          ? arithmetic()
              .real(term, least ? Math.min(a.real(), b.real()) : Math.max(a.real(), b.real()))
          : unknown(DataType.REAL, term, both);
    }
    DataType type = DataType.INT;
    if (x.ranged && y.ranged) {
      type =
          least
              ? DataType.range(Math.min(x.lower, y.lower), Math.min(x.upper, y.upper))
              : DataType.range(Math.max(x.lower, y.lower), Math.max(x.upper, y.upper));
    }
    CheckedExpr first = when(least ? Op.LESS_EQUAL : Op.GREATER_EQUAL, term, a, b);
    return new Conditionals(evaluator, env).choose(term, type, List.of(first), both);
  }

  private CheckedExpr absolute(WrittenTerm term, CheckedExpr operand) {
    DataType type = operand.type();
    if (type.is(Shape.REAL)) {
      return operand.known() == null ? operand : arithmetic().real(term, Math.abs(operand.real()));
    }
    CheckedExpr negated = arithmetic().negate(term, operand);
    if (negated.isError() || type.lower >= 0) {
      return negated.isError() ? negated : operand;
    } else if (type.ranged) {
      type = DataType.range(Math.max(0, -type.upper), Math.max(-type.lower, type.upper));
    }
    evaluator.copy(operand, 1, term);
    CheckedExpr negative = when(Op.LESS, term, operand, CheckedExpr.integer(0));
    return new Conditionals(evaluator, env)
        .choose(term, type, List.of(negative), List.of(negated, operand));
  }

  private CheckedExpr sign(WrittenTerm term, CheckedExpr operand) {
    DataType from = operand.type();
    DataType type =
        from.ranged
            ? DataType.range(Integer.signum(from.lower), Integer.signum(from.upper))
            : DataType.range(-1, 1);
    CheckedExpr zero = CheckedExpr.integer(0);
    List<CheckedExpr> conditions =
        List.of(
            type.lower < 0 ? when(Op.LESS, term, operand, zero) : CheckedExpr.FALSE,
            type.upper > 0 ? when(Op.GREATER, term, operand, zero) : CheckedExpr.FALSE);
    CheckedExpr otherwise = type.lower == type.upper ? CheckedExpr.integer(type.lower) : zero;
    return new Conditionals(evaluator, env)
        .choose(
            term,
            type,
            conditions,
            List.of(CheckedExpr.integer(-1), CheckedExpr.integer(1), otherwise));
  }

  private CheckedExpr power(WrittenTerm term, List<CheckedExpr> arguments) {
    DataType base = arguments.get(0).type();
    DataType exponent = arguments.get(1).type();
    DataType type = DataType.REAL;
    if (base.ranged && exponent.ranged && exponent.lower >= 0) {
      double least = Double.MAX_VALUE;
      double most = -Double.MAX_VALUE;
      for (int b : new int[] {base.lower, base.upper, 0}) {
        for (int e : new int[] {exponent.lower, exponent.upper - 1, exponent.upper}) {
          if (b >= base.lower && b <= base.upper && e >= exponent.lower) {
            least = Math.min(least, Math.pow(b, e));
            most = Math.max(most, Math.pow(b, e));
          }
        }
      }
      type = DataType.range((int) least, (int) most);
    }
    if (!CheckedExpr.allKnown(arguments)) {
      return unknown(type, term, arguments);
    }
    double value = Math.pow(arguments.get(0).real(), arguments.get(1).real());
    return type.is(Shape.INT)
        ? arithmetic().integer(term, type, (long) value)
        : arithmetic().real(term, value);
  }

  private CheckedExpr scale(WrittenTerm term, List<CheckedExpr> arguments) {
    if (!CheckedExpr.allKnown(arguments)) {
      return unknown(DataType.REAL, term, arguments);
    }
    double from = arguments.get(1).real();
    double to = arguments.get(3).real();
    double fraction = (arguments.get(0).real() - from) / (arguments.get(2).real() - from);
    return arithmetic().real(term, to + fraction * (arguments.get(4).real() - to));
  }

  private CheckedExpr size(WrittenTerm term, List<CheckedExpr> arguments) {
    boolean empty = term.text().equals("empty");
    DataType from = arguments.get(0).type();
    DataType type =
        empty ? DataType.BOOL : from.ranged ? DataType.range(from.lower, from.upper) : DataType.INT;
    if (!CheckedExpr.allKnown(arguments)) {
      return unknown(type, term, arguments);
    }
    int length = Indexing.length(arguments.get(0).value());
    return empty ? CheckedExpr.truth(length == 0) : CheckedExpr.known(type, length);
  }

  private CheckedExpr delete(WrittenTerm term, CheckedExpr list, CheckedExpr index) {
    DataType from = list.type();
    if (from.upper > 0 && Indexing.isOutside(from, index.type())) {
      return evaluator.invalid(
          term.at(), env.scope(), "this takes an element that the list never has");
    }
    DataType type =
        from.ranged ? from.within(Math.max(0, from.lower - 1), Math.max(0, from.upper - 1)) : from;
    if (list.known() == null || index.known() == null) {
      return unknown(type, term, List.of(list, index));
    }
    List<Object> rest = new ArrayList<>((List<?>) list.value());
    int at = index.integer() < 0 ? rest.size() + index.integer() : index.integer();
    if (at < 0 || at >= rest.size()) {
      return CheckedExpr.failed(type, term, env, "there is nothing at this index");
    }
    rest.remove(at);
    return evaluator.made(type, rest, term);
  }

  private CheckedExpr pop(WrittenTerm term, CheckedExpr list) {
    CheckedExpr rest = delete(term, list, CheckedExpr.integer(0));
    if (rest.isError()) {
      return rest;
    }
    DataType type = DataType.of(Shape.TUPLE, list.type().part(0), rest.type());
    return rest.known() == null
        ? rest.as(type)
        : CheckedExpr.known(type, List.of(((List<?>) list.value()).get(0), rest.value()));
  }

  private static CheckedExpr sample(CheckedExpr distribution) {
    return distribution.as(
        DataType.of(Shape.TUPLE, distribution.type().part(0), distribution.type()));
  }

  private CheckedExpr onReal(WrittenTerm term, List<CheckedExpr> arguments) {
    String name = term.text();
    boolean rounds = name.equals("ceil") || name.equals("floor") || name.equals("round");
    if (!CheckedExpr.allKnown(arguments)) {
      return unknown(rounds ? DataType.INT : DataType.REAL, term, arguments);
    }
    double value = RealFunctions.apply(name, arguments.get(0).real());
    return rounds
        ? arithmetic().integer(term, DataType.INT, (long) value)
        : arithmetic().real(term, value);
  }

  private @Nullable CheckedExpr distribution(WrittenTerm term, String given) {
    DataType sample = DistributionSignatures.sample(term.text(), given);
    if (sample == null) {
      return null;
    }
    return evaluator.expressions().readsState(term, env, "a distribution")
        ? CheckedExpr.refused(DataType.of(Shape.DIST, sample), term, env, "distributions")
        : CheckedExpr.ERROR;
  }
}
