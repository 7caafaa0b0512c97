package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cifmodsynth.cif.internal.check.DataType.Shape;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.text.Limits;
import org.cifmodsynth.cif.model.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Checks an expression, evaluates what is static in it, and gives the rest its flat form. This
 * class takes the leaves, and hands each operator to the class for its kind.
 */
final class Expressions {
  private final Checker checker;

  Expressions(Checker checker) {
    this.checker = checker;
  }

  Typed check(Term term, Env env) {
    return check(term, env, DataType.NOTHING);
  }

  /**
   * Checks a term. The hint is the type that its place expects: it makes a whole number real, and
   * tells whether empty braces are a set or a dictionary.
   */
  Typed check(Term term, Env env, DataType hint) {
    checker.step();
    Typed typed =
        switch (term.op()) {
          case NAME -> name(term, env);
          case TRUE -> Typed.TRUE;
          case FALSE -> Typed.FALSE;
          case NUMBER, REAL -> number(term, env, hint);
          case STRING -> Typed.known(DataType.STRING, term.text());
          case TIME -> time(term, env);
          case SELF ->
              checker.invalid(
                  term.at(), env.scope(), "\"self\" can only be switched on or cast to a string");
          case RECEIVED -> received(term, env);
          case DERIVATIVE -> derivative(term, env);
          case NOT -> checker.logic.not(term, env);
          case AND, OR -> checker.logic.junction(term, env, hint);
          case NEGATE, POSITIVE -> new Arithmetic(checker, env).sign(term, hint);
          case ADD, SUBTRACT -> new Arithmetic(checker, env).sum(term, hint);
          case IF -> new Choices(checker, env).conditional(term, hint);
          case SWITCH -> new Choices(checker, env).selection(term, hint);
          case LIST, SET, DICT, TUPLE -> new Containers(checker, env).literal(term, hint);
          case PROJECT -> new Indexing(checker, env).project(term);
          case SLICE -> new Indexing(checker, env).slice(term, hint);
          case CAST -> new Conversions(checker, env).cast(term);
          case BUILTIN, SAMPLE -> new Library(checker, env).call(term, hint);
          case CALL -> new Functions(checker).call(term, env);
          default -> chain(term, env, hint);
        };
    checker.problems.limit(Limits.OPERATOR_DEPTH, typed.depth(), term.at());
    checker.problems.limit(Limits.TYPE_SIZE, typed.type().size, term.at());
    return typed;
  }

  List<Typed> all(List<Term> terms, Env env) {
    List<Typed> operands = new ArrayList<>(terms.size());
    for (Term term : terms) {
      operands.add(check(term, env));
    }
    return operands;
  }

  /** Checks what must be known; the result is that, or an error. */
  Typed constant(Term term, Env env, DataType hint) {
    Typed typed = check(term, env.constant(), hint);
    Typed.Obstacle obstacle = typed.obstacle();
    return obstacle == null
        ? typed
        : checker.invalid(obstacle.at(), obstacle.scope(), obstacle.message());
  }

  /** Returns the operators down the left side of a term that are one of two, first one first. */
  static List<Term> spine(Term term, Op one, Op other) {
    List<Term> spine = new ArrayList<>();
    for (Term left = term; left.op() == one || left.op() == other; left = left.part(0)) {
      spine.add(left);
    }
    Collections.reverse(spine);
    return spine;
  }

  private Typed chain(Term term, Env env, DataType hint) {
    boolean product = term.op() == Op.MULTIPLY;
    boolean equality = term.op() == Op.EQUAL || term.op() == Op.UNEQUAL;
    DataType passed = product ? hint : DataType.NOTHING;
    List<Term> spine = spine(term, term.op(), term.op());
    Typed left = check(spine.get(0).part(0), env, passed);
    for (Term step : spine) {
      Typed right =
          check(step.part(1), env, equality || term.op() == Op.SUB ? left.type() : passed);
      if (equality && !left.type().takes(right.type(), DataType.Fit.ANY_RANGE)) {
        // As in "1 = 1.0". Checking twice at each level would double the cost, so it is counted.
        long before = checker.steps();
        left = check(step.part(0), env, right.type());
        checker.work(checker.steps() - before, step);
      }
      left = left.isError() || right.isError() ? Typed.ERROR : binary(step, env, left, right);
    }
    return left;
  }

  private Typed binary(Term term, Env env, Typed left, Typed right) {
    return switch (term.op()) {
      case MULTIPLY, DIVIDE, DIV, MOD ->
          new Arithmetic(checker, env).apply(term.op(), term, left, right);
      case IN, SUB -> new Containers(checker, env).apply(term.op(), term, left, right);
      default -> checker.logic.compare(term.op(), term, env, left, right);
    };
  }

  Typed misapplied(String operator, Term term, Env env, List<Typed> operands) {
    List<String> types = new ArrayList<>();
    for (Typed operand : operands) {
      types.add(operand.type().toString());
    }
    String given = types.isEmpty() ? "nothing" : String.join(" and ", types);
    return checker.invalid(
        term.at(), env.scope(), "\"" + operator + "\" cannot be applied to " + given);
  }

  private Typed name(Term term, Env env) {
    DataType local = env.locals().isEmpty() ? null : env.locals().get(term.text());
    if (local != null) {
      checker.verbatim.add(term.at());
      if (env.reach() == Env.Reach.CONSTANTS) {
        return checker.invalid(
            term.at(), env.scope(), "a constant is needed here, but this is a variable");
      }
      return Typed.refused(local, term, env, "functions");
    }
    Entity entity = checker.resolver.find(term, env.scope());
    if (entity == null) {
      return Typed.ERROR;
    }
    return switch (entity.sort()) {
      case CONSTANT, LITERAL -> checker.declarations.reference(entity);
      case ALGEBRAIC,
          ALGEBRAIC_PARAMETER,
          INPUT,
          DISCRETE,
          CONTINUOUS,
          LOCATION,
          LOCATION_PARAMETER ->
          state(term, env, entity);
      case FUNCTION -> Typed.known(checker.declarations.type(entity), entity.name());
      default -> checker.resolver.wrongSort(term, env.scope(), entity, "a value");
    };
  }

  private Typed state(Term term, Env env, Entity entity) {
    if (!readsState(term, env, entity.sort().phrase())) {
      return Typed.ERROR;
    }
    return env.pinned()
        ? checker.singleValues.reference(entity, env)
        : checker.declarations.reference(entity);
  }

  private Typed time(Term term, Env env) {
    if (env.reach() == Env.Reach.INITIAL_STATE) {
      return Typed.known(DataType.REAL, 0.0);
    }
    return readsState(term, env, "time")
        ? Typed.refused(DataType.REAL, term, env, "time")
        : Typed.ERROR;
  }

  /** Tells whether the state may be read here, and reports it if not. */
  boolean readsState(Term term, Env env, String what) {
    if (env.reach() == Env.Reach.CONSTANTS) {
      checker.invalid(term.at(), env.scope(), "a constant is needed here, but this is " + what);
    } else if (env.reach() == Env.Reach.FUNCTIONS) {
      checker.invalid(term.at(), env.scope(), "a function cannot read " + what);
    }
    return env.reach() == Env.Reach.STATE || env.reach() == Env.Reach.INITIAL_STATE;
  }

  private Typed number(Term term, Env env, DataType hint) {
    if (term.op() == Op.REAL || hint.is(Shape.REAL)) {
      double value = Double.parseDouble(term.text());
      return Double.isFinite(value)
          ? Typed.known(DataType.REAL, value)
          : checker.invalid(term.at(), env.scope(), "this real number is too large");
    }
    try {
      return Typed.integer(Integer.parseInt(term.text()));
    } catch (NumberFormatException e) {
      return checker.invalid(term.at(), env.scope(), "an integer cannot be above 2147483647");
    }
  }

  private Typed received(Term term, Env env) {
    DataType type = env.received();
    if (type == null || type == DataType.VOID) {
      return checker.invalid(
          term.at(),
          env.scope(),
          "\"?\" has a value only in the updates of an edge that receives data");
    } else if (!readsState(term, env, "a received value")) {
      return Typed.ERROR;
    }
    return type.isFlat()
        ? Typed.leaf(type, new Expr.Received())
        : Typed.refused(type, term, env, "receiving a value of type " + type);
  }

  private Typed derivative(Term term, Env env) {
    Entity variable =
        checker.resolver.expect(term.part(0), env.scope(), Sort.CONTINUOUS, Sort.CONTINUOUS);
    return variable != null && readsState(term, env, "a derivative")
        ? checker.declarations.reference(variable)
        : Typed.ERROR;
  }

  /** Returns the automaton that a name or {@code self} stands for, or null for any other term. */
  @Nullable Scope automaton(Term term, Env env) {
    Scope scope = term.op() == Op.SELF ? env.scope() : null;
    if (term.op() == Op.NAME && !env.locals().containsKey(term.text())) {
      Entity entity = checker.resolver.find(term, env.scope());
      scope =
          entity != null && Instances.isComponent(entity) ? checker.instances.scope(entity) : null;
    }
    return scope != null && scope.isAutomaton() && readsState(term, env, "an automaton")
        ? scope
        : null;
  }
}
