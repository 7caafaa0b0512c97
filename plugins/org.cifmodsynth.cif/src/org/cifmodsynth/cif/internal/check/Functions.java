package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.cifmodsynth.cif.internal.check.DataType.Shape;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;

/** Checks user-defined functions. Synthesis never runs one, but a model may declare them. */
record Functions(Checker checker) {
  DataType signature(Entity function) {
    List<DataType> parts = new ArrayList<>();
    parts.add(checker.types.of(function.symbol.type(), function.scope));
    for (Term parameter : function.symbol.value().part(0).parts()) {
      parts.add(checker.types.of(parameter, function.scope));
    }
    return parts.contains(DataType.ERROR)
        ? DataType.ERROR
        : DataType.of(Shape.FUNC, parts, List.of());
  }

  Typed call(Term term, Env env) {
    Typed function = checker.expressions.check(term.part(0), env);
    DataType type = function.type();
    boolean fits = type.is(Shape.FUNC) && type.parts.size() == term.parts().size();
    List<Typed> arguments = new ArrayList<>();
    for (int i = 1; i < term.parts().size(); i++) {
      Typed argument =
          checker.expressions.check(term.part(i), env, fits ? type.part(i) : DataType.NOTHING);
      fits = fits && type.part(i).takes(argument.type(), DataType.Fit.CONTAINED);
      arguments.add(argument);
    }
    if (function.isError() || Typed.anyError(arguments)) {
      return Typed.ERROR;
    } else if (fits && env.reach() == Env.Reach.CONSTANTS) {
      return checker.invalid(
          term.at(), env.scope(), "a constant is needed here, but this calls a function");
    }
    return fits
        ? Typed.refused(type.part(0), term, env, "calls of user-defined functions")
        : checker.expressions.misapplied(type.toString(), term, env, arguments);
  }

  void check(Entity function) {
    DataType type = checker.declarations.type(function);
    Term body = function.symbol.value().part(1);
    if (type == DataType.ERROR) {
      return;
    }
    Env env = inside(function, Env.Reach.FUNCTIONS);
    if (body.last().op() != Op.STRING && !ends(body, env, type.part(0), false)) {
      checker.invalid(
          function.symbol.at(),
          function.scope,
          "function " + function.symbol.quoted() + " can end without \"return\"");
    }
  }

  /** Returns the place that sees the parameters and variables of a function. */
  Env inside(Entity function, Env.Reach reach) {
    Env env = new Env(function.scope, reach, null, new HashMap<>(), false);
    for (Term block : function.symbol.value().parts()) {
      for (Term local : block.parts()) {
        if (local.op() == Op.FIELD
            && env.locals().put(local.text(), checker.types.of(local, function.scope)) != null) {
          checker.invalid(
              local.at(),
              function.scope,
              "\"" + local.text() + "\" is declared twice in one scope");
        }
      }
    }
    return env;
  }

  /** Checks a statement, and tells whether it never leads to the next. */
  private boolean ends(Term term, Env env, DataType result, boolean inLoop) {
    switch (term.op()) {
      case FIELD -> {
        if (term.parts().size() > 1) {
          expect(checker.types.of(term, env.scope()), term.part(1), env);
        }
      }
      case ASSIGN -> new Updates(checker, env).check(List.of(term));
      case GUARDS -> checker.logic.conditions(term.parts(), env);
      case RETURN -> expect(result, term.part(0), env);
      case BREAK, CONTINUE -> {
        if (!inLoop) {
          checker.invalid(
              term.at(), env.scope(), "\"" + term.op().symbol() + "\" must be in a loop");
        }
      }
      default -> {
        boolean any = false;
        boolean all = term.parts().size() % 2 == 1;
        for (Term part : term.parts()) {
          boolean ends = ends(part, env, result, inLoop || term.op() == Op.WHILE);
          any |= ends;
          all &= ends || part.op() == Op.GUARDS;
        }
        return term.op() == Op.BLOCK ? any : all;
      }
    }
    return term.op() == Op.RETURN || term.op() == Op.BREAK || term.op() == Op.CONTINUE;
  }

  private void expect(DataType type, Term term, Env env) {
    Typed value = checker.expressions.check(term, env, type);
    if (!type.takes(value.type(), DataType.Fit.CONTAINED)) {
      checker.invalid(
          term.start(),
          env.scope(),
          "a value of type " + value.type() + " does not fit type " + type);
    }
  }
}
