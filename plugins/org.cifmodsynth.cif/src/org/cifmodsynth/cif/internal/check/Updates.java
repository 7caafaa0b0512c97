package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Update;

/** Checks updates, and splits multi-assignments. */
record Updates(Checker checker, Env env) {
  List<Update> check(List<Term> terms) {
    return check(terms, new HashSet<>(), new ArrayList<>());
  }

  /** Takes the variables that are assigned so far, as a set and in order. */
  private List<Update> check(List<Term> terms, Set<String> taken, List<String> order) {
    List<Update> updates = new ArrayList<>();
    for (Term term : terms) {
      if (term.op() == Op.IF) {
        updates.add(conditional(term, taken, order));
      } else {
        claim(term.part(0), taken, order);
        assign(term.part(0), term.part(1), updates);
      }
    }
    return List.copyOf(updates);
  }

  private Update conditional(Term term, Set<String> taken, List<String> order) {
    List<Update.Branch> branches = new ArrayList<>();
    List<Update> otherwise = List.of();
    List<String> anyBranch = new ArrayList<>();
    Expr condition = null;
    for (Term part : term.parts()) {
      if (part.op() == Op.GUARDS) {
        condition = checker.require(checker.logic.conditions(part.parts(), env), part, env.scope());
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

  private void claim(Term target, Set<String> taken, List<String> order) {
    if (target.op() == Op.TUPLE) {
      for (Term part : target.parts()) {
        claim(part, taken, order);
      }
    } else if (target.op() == Op.NAME) {
      // Only a component's own variables can be assigned, so the last identifier tells them apart.
      String variable = target.text().substring(target.text().lastIndexOf('.') + 1);
      if (isAssignable(target) && taken.add(variable)) {
        order.add(variable);
      } else {
        checker.invalid(target.at(), env.scope(), "\"" + variable + "\" is assigned twice at once");
      }
    } else {
      Term whole = Expressions.spine(target, Op.PROJECT, Op.PROJECT).get(0).part(0);
      isAssignable(whole);
    }
  }

  private boolean isAssignable(Term name) {
    if (env.reach() == Env.Reach.FUNCTIONS) {
      if (!env.locals().containsKey(name.text())) {
        checker.invalid(
            name.at(), env.scope(), "\"" + name.text() + "\" is not a variable of this function");
      }
      return env.locals().containsKey(name.text());
    }
    Entity variable = checker.resolver.expect(name, env.scope(), Sort.DISCRETE, Sort.CONTINUOUS);
    if (variable != null && variable.scope != env.scope()) {
      checker.invalid(
          name.at(),
          env.scope(),
          "only the automaton that declares \"" + name.text() + "\" can assign it");
    }
    return variable != null && variable.scope == env.scope();
  }

  private void assign(Term target, Term source, List<Update> updates) {
    if (target.op() == Op.TUPLE
        && source.op() == Op.TUPLE
        && target.parts().size() == source.parts().size()) {
      for (int i = 0; i < target.parts().size(); i++) {
        assign(target.part(i), source.part(i), updates);
      }
      return;
    }
    Typed place = checker.expressions.check(target, env);
    Typed value = checker.singleValues.check(source, env, place.type());
    if (!place.type().takes(value.type(), DataType.Fit.OVERLAP)) {
      checker.invalid(
          source.start(),
          env.scope(),
          "a value of type "
              + value.type()
              + " cannot be assigned to a variable of type "
              + place.type());
    } else if (!place.isError() && !value.isError() && env.reach() == Env.Reach.STATE) {
      spread(target, value, source, updates);
    }
  }

  private void spread(Term target, Typed value, Term source, List<Update> updates) {
    if (target.op() == Op.TUPLE && value.known() instanceof List<?> fields) {
      for (int i = 0; i < fields.size(); i++) {
        spread(target.part(i), Typed.known(value.type().part(i), fields.get(i)), source, updates);
      }
    } else if (target.op() == Op.TUPLE) {
      checker.require(value, source, env.scope());
    } else if (checker.expressions.check(target, env).flat() instanceof Expr.VariableRef variable) {
      updates.add(
          new Update.Assign(variable.variable(), checker.require(value, source, env.scope())));
    }
    // What is left is a variable whose declaration is refused, or has an error.
  }
}
