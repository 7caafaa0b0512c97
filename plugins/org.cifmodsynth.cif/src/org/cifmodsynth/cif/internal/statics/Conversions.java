package org.cifmodsynth.cif.internal.statics;

import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenLocation;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.jspecify.annotations.Nullable;

/** Casts, and {@code fmt}. */
record Conversions(Evaluator evaluator, ExprContext env) {
  private static final Pattern SPECIFIER =
      Pattern.compile(
          "%(?:([1-9][0-9]{0,8})\\$)?([-+ 0,]{0,5})([1-9][0-9]{0,8})?(?:\\.([0-9]{1,9}))?(.?)");
  private static final Pattern REAL =
      Pattern.compile("[-+]?[0-9]++(\\.[0-9]++)?([eE][-+]?[0-9]++)?");

  CheckedExpr cast(WrittenTerm term) {
    DataType type = evaluator.types().of(term.part(0), env.scope());
    Scope automaton =
        type.is(Shape.STRING) ? evaluator.expressions().automaton(term.part(1), env) : null;
    if (automaton != null) {
      List<WrittenLocation> places = automaton.symbolTable().locations();
      return places.size() == 1
          ? CheckedExpr.known(type, places.get(0).name().isEmpty() ? "*" : places.get(0).name())
          : CheckedExpr.refused(type, term, env, "the name of an automaton's location as a string");
    }
    CheckedExpr operand =
        evaluator
            .expressions()
            .check(term.part(1), env, type.is(Shape.REAL) ? DataType.NOTHING : type);
    DataType from = operand.type();
    if (type == DataType.ERROR || operand.isError()) {
      return CheckedExpr.ERROR;
    } else if (type.takes(
        from, from.parts.isEmpty() ? DataType.Fit.EQUAL : DataType.Fit.CONTAINED)) {
      return operand.as(type);
    }
    return convert(term, operand, type);
  }

  private CheckedExpr convert(WrittenTerm term, CheckedExpr operand, DataType type) {
    DataType from = operand.type();
    boolean parses =
        from.is(Shape.STRING) && !type.ranged && (type.isNumber() || type.is(Shape.BOOL));
    boolean shows = type.is(Shape.STRING) && (from.isNumber() || from.is(Shape.BOOL));
    if (!parses && !shows && !(type.is(Shape.REAL) && from.is(Shape.INT))) {
      return evaluator.invalid(
          term.at(), env.scope(), "a value of type " + from + " cannot be cast to " + type);
    } else if (operand.known() == null) {
      return CheckedExpr.refused(
          type, term, env, "casting a variable to " + type, List.of(operand));
    }
    Object value =
        parses
            ? parse((String) operand.value(), type)
            : shows ? StaticValues.text(operand.value(), from, false) : (Object) operand.real();
    return value != null
        ? CheckedExpr.known(type, value)
        : CheckedExpr.failed(type, term, env, "the string is not a value of type " + type);
  }

  private static @Nullable Object parse(String text, DataType type) {
    if (type.is(Shape.BOOL)) {
      return (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
    } else if (!REAL.matcher(text).matches()) {
      return null;
    }
    double value = Double.parseDouble(text) + 0.0;
    if (type.is(Shape.REAL)) {
      return Double.isFinite(value) ? value : null;
    }
    boolean digits = text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
    return digits && value == (int) value ? (int) value : null;
  }

  CheckedExpr format(WrittenTerm term, List<CheckedExpr> arguments) {
    if (arguments.isEmpty() || term.part(0).op() != Op.STRING) {
      return evaluator.invalid(
          term.at(), env.scope(), "the first argument of \"fmt\" must be a string literal");
    }
    String pattern = term.part(0).text();
    Matcher specifier = SPECIFIER.matcher(pattern);
    StringBuilder text = new StringBuilder();
    int next = 1;
    while (specifier.find()) {
      String shown = "%";
      if (!specifier.group().equals("%%")) {
        int index = specifier.group(1) == null ? next++ : Integer.parseInt(specifier.group(1));
        shown = index < arguments.size() ? show(term, specifier, arguments.get(index)) : null;
      }
      if (shown == null) {
        return evaluator.invalid(
            term.part(0).at(),
            env.scope(),
            "\"" + specifier.group() + "\" is no format for the value that it is given");
      }
      specifier.appendReplacement(text, Matcher.quoteReplacement(shown));
      evaluator.problems().limit(ReadLimit.VALUE_SIZE, text.length(), term.at());
    }
    return CheckedExpr.allKnown(arguments)
        ? evaluator.made(DataType.STRING, specifier.appendTail(text).toString(), term)
        : CheckedExpr.refused(DataType.STRING, term, env, "\"fmt\" on variables", arguments);
  }

  private @Nullable String show(WrittenTerm term, Matcher specifier, CheckedExpr argument) {
    String width = Objects.requireNonNullElse(specifier.group(3), "");
    String precision = specifier.group(4);
    long asked = Long.parseLong("0" + width) + (precision == null ? 0 : Long.parseLong(precision));
    evaluator.problems().limit(ReadLimit.VALUE_SIZE, asked, term.at());
    DataType type = argument.type();
    boolean known = argument.known() != null;
    Object value =
        switch (specifier.group(5)) {
          case "b", "B" -> type.is(Shape.BOOL) ? Boolean.TRUE.equals(argument.known()) : null;
          case "d", "x", "X" ->
              type.is(Shape.INT) ? Objects.requireNonNullElse(argument.known(), 0) : null;
          case "e", "E", "f", "g", "G" ->
              type.is(Shape.REAL) ? Objects.requireNonNullElse(argument.known(), 0.0) : null;
          case "s", "S" ->
              !known
                  ? ""
                  : type.is(Shape.STRING)
                      ? argument.value()
                      : StaticValues.text(argument.value(), type, false);
          default -> null;
        };
    String form =
        "%"
            + specifier.group(2)
            + width
            + (precision == null ? "" : "." + precision)
            + specifier.group(5);
    try {
      return value == null ? null : String.format(Locale.US, form, value);
    } catch (IllegalFormatException e) {
      return null;
    }
  }
}
