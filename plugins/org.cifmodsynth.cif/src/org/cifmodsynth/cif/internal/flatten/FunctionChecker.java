package org.cifmodsynth.cif.internal.flatten;

import java.util.HashMap;
import java.util.List;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.statics.CheckedExpr;
import org.cifmodsynth.cif.internal.statics.Evaluator;
import org.cifmodsynth.cif.internal.statics.ExprContext;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;

/** Checks user-defined functions. Synthesis never runs one, but a model may declare them. */
record FunctionChecker(Evaluator evaluator) {
  void check(Entity function) {
    DataType type = evaluator.types().type(function);
    WrittenTerm body = function.symbol().value().part(1);
    if (type == DataType.ERROR) {
      return;
    }
    ExprContext env = inside(function, ExprContext.Reach.FUNCTIONS);
    if (body.last().op() != Op.STRING && !ends(body, env, type.part(0), false)) {
      evaluator.invalid(
          function.symbol().at(),
          function.scope(),
          "function " + function.symbol().quoted() + " can end without \"return\"");
    }
  }

  /** Returns the place that sees the parameters and variables of a function. */
  ExprContext inside(Entity function, ExprContext.Reach reach) {
    ExprContext env = new ExprContext(function.scope(), reach, null, new HashMap<>(), false);
    for (WrittenTerm block : function.symbol().value().parts()) {
      for (WrittenTerm local : block.parts()) {
        if (local.op() == Op.FIELD
            && env.locals().put(local.text(), evaluator.types().of(local, function.scope()))
                != null) {
          evaluator.invalid(
              local.at(),
              function.scope(),
              "\"" + local.text() + "\" is declared twice in one scope");
        }
      }
    }
    return env;
  }

  /** Checks a statement, and tells whether it never leads to the next. */
  private boolean ends(WrittenTerm term, ExprContext env, DataType result, boolean inLoop) {
    switch (term.op()) {
      case FIELD -> {
        if (term.parts().size() > 1) {
          expect(evaluator.types().of(term, env.scope()), term.part(1), env);
        }
      }
      case ASSIGN -> new UpdateFlattener(evaluator, env).check(List.of(term));
      case GUARDS -> evaluator.logic().conditions(term.parts(), env);
      case RETURN -> expect(result, term.part(0), env);
      case BREAK, CONTINUE -> {
        if (!inLoop) {
          evaluator.invalid(
              term.at(), env.scope(), "\"" + term.op().symbol() + "\" must be in a loop");
        }
      }
      default -> {
        boolean any = false;
        boolean all = term.parts().size() % 2 == 1;
        for (WrittenTerm part : term.parts()) {
          boolean ends = ends(part, env, result, inLoop || term.op() == Op.WHILE);
          any |= ends;
          all &= ends || part.op() == Op.GUARDS;
        }
        return term.op() == Op.BLOCK ? any : all;
      }
    }
    return term.op() == Op.RETURN || term.op() == Op.BREAK || term.op() == Op.CONTINUE;
  }

  private void expect(DataType type, WrittenTerm term, ExprContext env) {
    CheckedExpr value = evaluator.expressions().check(term, env, type);
    if (!type.takes(value.type(), DataType.Fit.CONTAINED)) {
      evaluator.invalid(
          term.start(),
          env.scope(),
          "a value of type " + value.type() + " does not fit type " + type);
    }
  }
}
