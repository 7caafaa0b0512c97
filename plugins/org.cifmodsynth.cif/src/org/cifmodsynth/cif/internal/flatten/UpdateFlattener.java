package org.cifmodsynth.cif.internal.flatten;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.statics.CheckedExpr;
import org.cifmodsynth.cif.internal.statics.Evaluator;
import org.cifmodsynth.cif.internal.statics.ExprContext;
import org.cifmodsynth.cif.internal.statics.ExprEvaluator;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Update;

/** Checks updates, and splits multi-assignments. */
record UpdateFlattener(Evaluator evaluator, ExprContext env) {
  List<Update> check(List<WrittenTerm> terms) {
    return check(terms, new HashSet<>(), new ArrayList<>());
  }

  /** Takes the variables that are assigned so far, as a set and in order. */
  private List<Update> check(List<WrittenTerm> terms, Set<String> taken, List<String> order) {
    List<Update> updates = new ArrayList<>();
    for (WrittenTerm term : terms) {
      if (term.op() == Op.IF) {
        updates.add(conditional(term, taken, order));
      } else {
        claim(term.part(0), taken, order);
        assign(term.part(0), term.part(1), updates);
      }
    }
    return List.copyOf(updates);
  }

  private Update conditional(WrittenTerm term, Set<String> taken, List<String> order) {
    List<Update.Branch> branches = new ArrayList<>();
    List<Update> otherwise = List.of();
    List<String> anyBranch = new ArrayList<>();
    Expr condition = null;
    for (WrittenTerm part : term.parts()) {
      if (part.op() == Op.GUARDS) {
        condition =
            evaluator.require(evaluator.logic().conditions(part.parts(), env), part, env.scope());
        continue;
      }
      List<String> assigned = new ArrayList<>();
      List<Update> updates = check(part.parts(), taken, assigned);
      for (String variable : assigned) {
        taken.remove(variable);
      }
      anyBranch.addAll(assigned);
      if (condition == null) {
        otherwise = updates;
      } else {
        branches.add(new Update.Branch(condition, updates));
      }
      condition = null;
    }
    for (String variable : anyBranch) {
      if (taken.add(variable)) {
        order.add(variable);
      }
    }
    return new Update.If(List.copyOf(branches), otherwise);
  }

  private void claim(WrittenTerm target, Set<String> taken, List<String> order) {
    if (target.op() == Op.TUPLE) {
      for (WrittenTerm part : target.parts()) {
        claim(part, taken, order);
      }
    } else if (target.op() == Op.NAME) {
      // Only a component's own variables can be assigned, so the last identifier tells them apart.
      String variable = target.text().substring(target.text().lastIndexOf('.') + 1);
      if (isAssignable(target) && taken.add(variable)) {
        order.add(variable);
      } else {
        evaluator.invalid(
            target.at(), env.scope(), "\"" + variable + "\" is assigned twice at once");
      }
    } else {
      WrittenTerm whole = ExprEvaluator.spine(target, Op.PROJECT, Op.PROJECT).get(0).part(0);
      isAssignable(whole);
    }
  }

  private boolean isAssignable(WrittenTerm name) {
    if (env.reach() == ExprContext.Reach.FUNCTIONS) {
      if (!env.locals().containsKey(name.text())) {
        evaluator.invalid(
            name.at(), env.scope(), "\"" + name.text() + "\" is not a variable of this function");
      }
      return env.locals().containsKey(name.text());
    }
    Entity variable =
        evaluator.resolver().expect(name, env.scope(), Sort.DISCRETE, Sort.CONTINUOUS);
    if (variable != null && variable.scope() != env.scope()) {
      evaluator.invalid(
          name.at(),
          env.scope(),
          "only the automaton that declares \"" + name.text() + "\" can assign it");
    }
    return variable != null && variable.scope() == env.scope();
  }

  private void assign(WrittenTerm target, WrittenTerm source, List<Update> updates) {
    if (target.op() == Op.TUPLE
        && source.op() == Op.TUPLE
        && target.parts().size() == source.parts().size()) {
      for (int i = 0; i < target.parts().size(); i++) {
        assign(target.part(i), source.part(i), updates);
      }
      return;
    }
    CheckedExpr place = evaluator.expressions().check(target, env);
    CheckedExpr value = evaluator.singleValues().check(source, env, place.type());
    if (!place.type().takes(value.type(), DataType.Fit.OVERLAP)) {
      evaluator.invalid(
          source.start(),
          env.scope(),
          "a value of type "
              + value.type()
              + " cannot be assigned to a variable of type "
              + place.type());
    } else if (!place.isError() && !value.isError() && env.reach() == ExprContext.Reach.STATE) {
      spread(target, value, source, updates);
    }
  }

  private void spread(
      WrittenTerm target, CheckedExpr value, WrittenTerm source, List<Update> updates) {
    if (target.op() == Op.TUPLE && value.known() instanceof List<?> fields) {
      for (int i = 0; i < fields.size(); i++) {
        spread(
            target.part(i),
            CheckedExpr.known(value.type().part(i), fields.get(i)),
            source,
            updates);
      }
    } else if (target.op() == Op.TUPLE) {
      evaluator.require(value, source, env.scope());
    } else if (evaluator.expressions().check(target, env).flat()
        instanceof Expr.VariableRef variable) {
      updates.add(
          new Update.Assign(variable.variable(), evaluator.require(value, source, env.scope())));
    }
    // What is left is a variable whose declaration is refused, or has an error.
  }
}
