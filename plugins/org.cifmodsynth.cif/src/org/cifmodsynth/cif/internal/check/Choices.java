package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.internal.check.DataType.Shape;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Place;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.text.Spelling;
import org.cifmodsynth.cif.model.Expr;

/** {@code if} and {@code switch}. Branches that are never taken are checked, and then dropped. */
record Choices(Checker checker, Env env) {
  Typed conditional(Term term, DataType hint) {
    List<Typed> conditions = new ArrayList<>();
    List<Term> results = new ArrayList<>();
    for (Term part : term.parts()) {
      if (part.op() == Op.GUARDS) {
        conditions.add(checker.logic.conditions(part.parts(), env));
      } else {
        results.add(part);
      }
    }
    return choose(term, conditions, results, hint);
  }

  Typed selection(Term term, DataType hint) {
    List<Term> keys = new ArrayList<>();
    List<Term> results = new ArrayList<>();
    for (int i = 1; i < term.parts().size(); i++) {
      (i % 2 == 1 && i < term.parts().size() - 1 ? keys : results).add(term.part(i));
    }
    if (results.isEmpty()) {
      return checker.invalid(term.at(), env.scope(), "a switch needs a case");
    }
    boolean hasElse = results.size() > keys.size();
    Scope automaton = checker.expressions.automaton(term.part(0), env);
    List<Typed> conditions =
        automaton != null ? locations(term, automaton, keys, hasElse) : values(term, keys, hasElse);
    if (Typed.anyError(conditions)) {
      checker.expressions.all(results, env);
      return Typed.ERROR;
    }
    return choose(term, conditions.subList(0, results.size() - 1), results, hint);
  }

  private List<Typed> locations(Term term, Scope automaton, List<Term> keys, boolean hasElse) {
    List<Typed> conditions = new ArrayList<>();
    Set<String> covered = new HashSet<>();
    for (Term key : keys) {
      Entity location = key.isIdentifier() ? automaton.find(key.text()) : null;
      if (location == null || location.sort() != Sort.LOCATION) {
        Spelling spelling = new Spelling(key.text());
        for (Place place : automaton.blueprint.places) {
          spelling.offer(place.name());
        }
        conditions.add(
            fault(
                key, "expected a location of \"" + automaton.name.last() + "\"" + spelling.hint()));
      } else {
        checker.verbatim.add(key.at());
        conditions.add(
            covered.add(key.text())
                ? checker.declarations.reference(location)
                : fault(key, "this case is given twice"));
      }
    }
    if (!hasElse && !Typed.anyError(conditions)) {
      for (Place place : automaton.blueprint.places) {
        if (!covered.contains(place.name())) {
          return List.of(
              fault(term, "this switch has no case for location \"" + place.name() + "\""));
        }
      }
    }
    return conditions;
  }

  private List<Typed> values(Term term, List<Term> keys, boolean hasElse) {
    Typed control = checker.expressions.check(term.part(0), env);
    DataType type = control.type();
    if (control.isError()) {
      return List.of(control);
    } else if (!type.hasEquality()) {
      return List.of(fault(term.part(0), "values of type " + type + " cannot be compared"));
    }
    checker.copy(control, keys.size(), term);
    List<Typed> conditions = new ArrayList<>();
    Set<Object> covered = new HashSet<>();
    for (Term key : keys) {
      Typed value = checker.expressions.check(key, env, type);
      if (!type.takes(value.type(), DataType.Fit.ANY_RANGE)) {
        conditions.add(
            fault(key, "a case of type " + value.type() + " does not fit a switch on " + type));
      } else {
        if (value.known() != null && Values.isIn(value.value(), type)) {
          covered.add(value.value());
        }
        conditions.add(
            value.isError() ? value : checker.logic.compare(Op.EQUAL, key, env, control, value));
      }
    }
    if (!hasElse && !Typed.anyError(conditions) && covered.size() < Values.count(type)) {
      conditions.add(
          fault(
              term, "this switch needs an \"else\", or a constant case for each value of " + type));
    }
    return conditions;
  }

  private Typed choose(Term term, List<Typed> conditions, List<Term> terms, DataType hint) {
    List<Typed> results = new ArrayList<>();
    DataType type = DataType.NOTHING;
    for (Term result : terms) {
      Typed typed = checker.expressions.check(result, env, hint.is(Shape.NOTHING) ? type : hint);
      if (!type.takes(typed.type(), DataType.Fit.ANY_RANGE)) {
        typed =
            fault(
                result,
                "this has type " + typed.type() + ", but an earlier branch has type " + type);
      }
      type = type.join(typed.type());
      results.add(typed);
    }
    return Typed.anyError(conditions) || Typed.anyError(results)
        ? Typed.ERROR
        : choose(term, type, conditions, results);
  }

  /** Takes one result more than there are conditions. */
  Typed choose(Term term, DataType type, List<Typed> conditions, List<Typed> results) {
    List<Typed> live = new ArrayList<>();
    int last = 0;
    for (; last < conditions.size() && !Boolean.TRUE.equals(conditions.get(last).known()); last++) {
      if (conditions.get(last).known() == null) {
        live.add(conditions.get(last));
        live.add(results.get(last));
      }
    }
    Typed otherwise = results.get(last);
    if (live.isEmpty()) {
      return otherwise.as(type);
    }
    live.add(otherwise);
    if (!type.isFlat() || Typed.blocked(type, live) != null) {
      return Typed.refused(
          type, term, env, "choosing a value of type " + type + " by the state", live);
    }
    List<Expr.Branch> branches = new ArrayList<>();
    for (int i = 0; i + 1 < live.size(); i += 2) {
      branches.add(new Expr.Branch(live.get(i).expr(), live.get(i + 1).expr()));
    }
    return Typed.node(type, new Expr.If(List.copyOf(branches), otherwise.expr()), live);
  }

  private Typed fault(Term term, String message) {
    return checker.invalid(term.start(), env.scope(), message);
  }
}
