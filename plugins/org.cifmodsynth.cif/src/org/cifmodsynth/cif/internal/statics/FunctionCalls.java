package org.cifmodsynth.cif.internal.statics;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;

/** Calls of user-defined functions. They are checked, but never run. */
record FunctionCalls(Evaluator evaluator) {
  CheckedExpr call(WrittenTerm term, ExprContext env) {
    CheckedExpr function = evaluator.expressions().check(term.part(0), env);
    DataType type = function.type();
    boolean fits = type.is(Shape.FUNC) && type.parts.size() == term.parts().size();
    List<CheckedExpr> arguments = new ArrayList<>();
    for (int i = 1; i < term.parts().size(); i++) {
      CheckedExpr argument =
          evaluator.expressions().check(term.part(i), env, fits ? type.part(i) : DataType.NOTHING);
      fits = fits && type.part(i).takes(argument.type(), DataType.Fit.CONTAINED);
      arguments.add(argument);
    }
    if (function.isError() || CheckedExpr.anyError(arguments)) {
      return CheckedExpr.ERROR;
    } else if (fits && env.reach() == ExprContext.Reach.CONSTANTS) {
      return evaluator.invalid(
          term.at(), env.scope(), "a constant is needed here, but this calls a function");
    }
    return fits
        ? CheckedExpr.refused(type.part(0), term, env, "calls of user-defined functions")
        : evaluator.expressions().misapplied(type.toString(), term, env, arguments);
  }
}
