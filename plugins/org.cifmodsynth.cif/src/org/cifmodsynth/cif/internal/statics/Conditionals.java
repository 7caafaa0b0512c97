package org.cifmodsynth.cif.internal.statics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenLocation;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.SpellingHint;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.model.Expr;

/** {@code if} and {@code switch}. Branches that are never taken are checked, and then dropped. */
record Conditionals(Evaluator evaluator, ExprContext env) {
  CheckedExpr conditional(WrittenTerm term, DataType hint) {
    List<CheckedExpr> conditions = new ArrayList<>();
    List<WrittenTerm> results = new ArrayList<>();
    for (WrittenTerm part : term.parts()) {
      if (part.op() == Op.GUARDS) {
        conditions.add(evaluator.logic().conditions(part.parts(), env));
      } else {
        results.add(part);
      }
    }
    return choose(term, conditions, results, hint);
  }

  CheckedExpr selection(WrittenTerm term, DataType hint) {
    List<WrittenTerm> keys = new ArrayList<>();
    List<WrittenTerm> results = new ArrayList<>();
    for (int i = 1; i < term.parts().size(); i++) {
      (i % 2 == 1 && i < term.parts().size() - 1 ? keys : results).add(term.part(i));
    }
    if (results.isEmpty()) {
      return evaluator.invalid(term.at(), env.scope(), "a switch needs a case");
    }
    boolean hasElse = results.size() > keys.size();
    Scope automaton = evaluator.expressions().automaton(term.part(0), env);
    List<CheckedExpr> conditions =
        automaton != null ? locations(term, automaton, keys, hasElse) : values(term, keys, hasElse);
    if (CheckedExpr.anyError(conditions)) {
      evaluator.expressions().all(results, env);
      return CheckedExpr.ERROR;
    }
    return choose(term, conditions.subList(0, results.size() - 1), results, hint);
  }

  private List<CheckedExpr> locations(
      WrittenTerm term, Scope automaton, List<WrittenTerm> keys, boolean hasElse) {
    List<CheckedExpr> conditions = new ArrayList<>();
    Set<String> covered = new HashSet<>();
    for (WrittenTerm key : keys) {
      Entity location = key.isIdentifier() ? automaton.find(key.text()) : null;
      if (location == null || location.sort() != Sort.LOCATION) {
        SpellingHint spelling = new SpellingHint(key.text());
        for (WrittenLocation place : automaton.symbolTable().locations()) {
          spelling.offer(place.name());
        }
        conditions.add(
            fault(
                key,
                "expected a location of \"" + automaton.name().last() + "\"" + spelling.hint()));
      } else {
        evaluator.takeVerbatim(key);
        conditions.add(
            covered.add(key.text())
                ? evaluator.declarations().reference(location)
                : fault(key, "this case is given twice"));
      }
    }
    if (!hasElse && !CheckedExpr.anyError(conditions)) {
      for (WrittenLocation place : automaton.symbolTable().locations()) {
        if (!covered.contains(place.name())) {
          return List.of(
              fault(term, "this switch has no case for location \"" + place.name() + "\""));
        }
      }
    }
    return conditions;
  }

  private List<CheckedExpr> values(WrittenTerm term, List<WrittenTerm> keys, boolean hasElse) {
    CheckedExpr control = evaluator.expressions().check(term.part(0), env);
    DataType type = control.type();
    if (control.isError()) {
      return List.of(control);
    } else if (!type.hasEquality()) {
      return List.of(fault(term.part(0), "values of type " + type + " cannot be compared"));
    }
    evaluator.copy(control, keys.size(), term);
    List<CheckedExpr> conditions = new ArrayList<>();
    Set<Object> covered = new HashSet<>();
    for (WrittenTerm key : keys) {
      CheckedExpr value = evaluator.expressions().check(key, env, type);
      if (!type.takes(value.type(), DataType.Fit.ANY_RANGE)) {
        conditions.add(
            fault(key, "a case of type " + value.type() + " does not fit a switch on " + type));
      } else {
        if (value.known() != null && StaticValues.isIn(value.value(), type)) {
          covered.add(value.value());
        }
        conditions.add(
            value.isError()
                ? value
                : evaluator.logic().compare(Op.EQUAL, key, env, control, value));
      }
    }
    if (!hasElse
        && !CheckedExpr.anyError(conditions)
        && covered.size() < StaticValues.count(type)) {
      conditions.add(
          fault(
              term, "this switch needs an \"else\", or a constant case for each value of " + type));
    }
    return conditions;
  }

  private CheckedExpr choose(
      WrittenTerm term, List<CheckedExpr> conditions, List<WrittenTerm> terms, DataType hint) {
    List<CheckedExpr> results = new ArrayList<>();
    DataType type = DataType.NOTHING;
    for (WrittenTerm result : terms) {
      CheckedExpr typed =
          evaluator.expressions().check(result, env, hint.is(Shape.NOTHING) ? type : hint);
      if (!type.takes(typed.type(), DataType.Fit.ANY_RANGE)) {
        typed =
            fault(
                result,
                "this has type " + typed.type() + ", but an earlier branch has type " + type);
      }
      type = type.join(typed.type());
      results.add(typed);
    }
    return CheckedExpr.anyError(conditions) || CheckedExpr.anyError(results)
        ? CheckedExpr.ERROR
        : choose(term, type, conditions, results);
  }

  /** Takes one result more than there are conditions. */
  CheckedExpr choose(
      WrittenTerm term, DataType type, List<CheckedExpr> conditions, List<CheckedExpr> results) {
    List<CheckedExpr> live = new ArrayList<>();
    int last = 0;
    for (; last < conditions.size() && !Boolean.TRUE.equals(conditions.get(last).known()); last++) {
      if (conditions.get(last).known() == null) {
        live.add(conditions.get(last));
        live.add(results.get(last));
      }
    }
    CheckedExpr otherwise = results.get(last);
    if (live.isEmpty()) {
      return otherwise.as(type);
    }
    live.add(otherwise);
    if (!type.isFlat() || CheckedExpr.blocked(type, live) != null) {
      return CheckedExpr.refused(
          type, term, env, "choosing a value of type " + type + " by the state", live);
    }
    List<Expr.Branch> branches = new ArrayList<>();
    for (int i = 0; i + 1 < live.size(); i += 2) {
      branches.add(new Expr.Branch(live.get(i).expr(), live.get(i + 1).expr()));
    }
    return CheckedExpr.node(type, new Expr.If(List.copyOf(branches), otherwise.expr()), live);
  }

  private CheckedExpr fault(WrittenTerm term, String message) {
    return evaluator.invalid(term.start(), env.scope(), message);
  }
}
