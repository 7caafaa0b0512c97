package org.cifmodsynth.cif.internal.statics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cifmodsynth.cif.internal.memory.DeepStack;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.model.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Checks an expression, evaluates what is static in it, and gives the rest its flat form. This
 * class takes the leaves, and hands each operator to the class for its kind.
 */
public final class ExprEvaluator {
  /**
   * The operators and references that one thread follows. Its stack holds several times as many.
   */
  private static final int DEPTH_PER_STACK = 100_000;

  private final Evaluator evaluator;
  private int depth;

  ExprEvaluator(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  public CheckedExpr check(WrittenTerm term, ExprContext env) {
    return check(term, env, DataType.NOTHING);
  }

  /**
   * Checks a term. The hint is the type that its place expects: it makes a whole number real, and
   * tells whether empty braces are a set or a dictionary.
   */
  public CheckedExpr check(WrittenTerm term, ExprContext env, DataType hint) {
    evaluator.reporter().step();
    depth++;
    CheckedExpr typed =
        switch (term.op()) {
          case NAME -> name(term, env);
          case TRUE -> CheckedExpr.TRUE;
          case FALSE -> CheckedExpr.FALSE;
          case NUMBER, REAL -> number(term, env, hint);
          case STRING -> CheckedExpr.known(DataType.STRING, term.text());
          case TIME -> time(term, env);
          case SELF ->
              evaluator.invalid(
                  term.at(), env.scope(), "\"self\" can only be switched on or cast to a string");
          case RECEIVED -> received(term, env);
          case DERIVATIVE -> derivative(term, env);
          case NOT -> evaluator.logic().not(term, env);
          case AND, OR -> evaluator.logic().junction(term, env, hint);
          case NEGATE, POSITIVE -> new NumberOperators(evaluator, env).sign(term, hint);
          case ADD, SUBTRACT -> new NumberOperators(evaluator, env).sum(term, hint);
          case IF -> new Conditionals(evaluator, env).conditional(term, hint);
          case SWITCH -> new Conditionals(evaluator, env).selection(term, hint);
          case LIST, SET, DICT, TUPLE -> new ContainerOperators(evaluator, env).literal(term, hint);
          case PROJECT -> new Indexing(evaluator, env).project(term);
          case SLICE -> new Indexing(evaluator, env).slice(term, hint);
          case CAST -> new Conversions(evaluator, env).cast(term);
          case BUILTIN, SAMPLE -> new StandardLibrary(evaluator, env).call(term, hint);
          case CALL -> new FunctionCalls(evaluator).call(term, env);
          default -> chain(term, env, hint);
        };
    depth--;
    evaluator.problems().limit(ReadLimit.OPERATOR_DEPTH, typed.depth(), term.at());
    evaluator.problems().limit(ReadLimit.TYPE_SIZE, typed.type().size, term.at());
    return typed;
  }

  List<CheckedExpr> all(List<WrittenTerm> terms, ExprContext env) {
    List<CheckedExpr> operands = new ArrayList<>(terms.size());
    for (WrittenTerm term : terms) {
      operands.add(check(term, env));
    }
    return operands;
  }

  /** Checks what must be known; the result is that, or an error. */
  CheckedExpr constant(WrittenTerm term, ExprContext env, DataType hint) {
    CheckedExpr typed = check(term, env.constant(), hint);
    CheckedExpr.Obstacle obstacle = typed.obstacle();
    return obstacle == null
        ? typed
        : evaluator.invalid(obstacle.at(), obstacle.scope(), obstacle.message());
  }

  /** Returns the operators down the left side of a term that are one of two, first one first. */
  public static List<WrittenTerm> spine(WrittenTerm term, Op one, Op other) {
    List<WrittenTerm> spine = new ArrayList<>();
    for (WrittenTerm left = term; left.op() == one || left.op() == other; left = left.part(0)) {
      spine.add(left);
    }
    Collections.reverse(spine);
    return spine;
  }

  private CheckedExpr chain(WrittenTerm term, ExprContext env, DataType hint) {
    boolean product = term.op() == Op.MULTIPLY;
    boolean equality = term.op() == Op.EQUAL || term.op() == Op.UNEQUAL;
    DataType passed = product ? hint : DataType.NOTHING;
    List<WrittenTerm> spine = spine(term, term.op(), term.op());
    CheckedExpr left = check(spine.get(0).part(0), env, passed);
    for (WrittenTerm step : spine) {
      CheckedExpr right =
          check(step.part(1), env, equality || term.op() == Op.SUB ? left.type() : passed);
      if (equality && !left.type().takes(right.type(), DataType.Fit.ANY_RANGE)) {
        // As in "1 = 1.0". Checking twice at each level would double the cost, so it is counted.
        long before = evaluator.reporter().steps();
        left = check(step.part(0), env, right.type());
        evaluator.work(evaluator.reporter().steps() - before, step);
      }
      left = left.isError() || right.isError() ? CheckedExpr.ERROR : binary(step, env, left, right);
    }
    return left;
  }

  private CheckedExpr binary(
      WrittenTerm term, ExprContext env, CheckedExpr left, CheckedExpr right) {
    return switch (term.op()) {
      case MULTIPLY, DIVIDE, DIV, MOD ->
          new NumberOperators(evaluator, env).apply(term.op(), term, left, right);
      case IN, SUB -> new ContainerOperators(evaluator, env).apply(term.op(), term, left, right);
      default -> evaluator.logic().compare(term.op(), term, env, left, right);
    };
  }

  CheckedExpr misapplied(
      String operator, WrittenTerm term, ExprContext env, List<CheckedExpr> operands) {
    List<String> types = new ArrayList<>();
    for (CheckedExpr operand : operands) {
      types.add(operand.type().toString());
    }
    String given = types.isEmpty() ? "nothing" : String.join(" and ", types);
    return evaluator.invalid(
        term.at(), env.scope(), "\"" + operator + "\" cannot be applied to " + given);
  }

  private CheckedExpr name(WrittenTerm term, ExprContext env) {
    DataType local = env.locals().isEmpty() ? null : env.locals().get(term.text());
    if (local != null) {
      evaluator.takeVerbatim(term);
      if (env.reach() == ExprContext.Reach.CONSTANTS) {
        return evaluator.invalid(
            term.at(), env.scope(), "a constant is needed here, but this is a variable");
      }
      return CheckedExpr.refused(local, term, env, "functions");
    }
    Entity entity = evaluator.resolver().find(term, env.scope());
    if (entity == null) {
      return CheckedExpr.ERROR;
    }
    return switch (entity.sort()) {
      case CONSTANT, LITERAL -> evaluator.declarations().reference(entity);
      case ALGEBRAIC,
          ALGEBRAIC_PARAMETER,
          INPUT,
          DISCRETE,
          CONTINUOUS,
          LOCATION,
          LOCATION_PARAMETER ->
          state(term, env, entity);
      case FUNCTION -> CheckedExpr.known(evaluator.types().type(entity), entity.name());
      default -> {
        evaluator.resolver().wrongSort(term, env.scope(), entity, "a value");
        yield CheckedExpr.ERROR;
      }
    };
  }

  private CheckedExpr state(WrittenTerm term, ExprContext env, Entity entity) {
    if (!readsState(term, env, entity.sort().phrase())) {
      return CheckedExpr.ERROR;
    }
    if (depth < DEPTH_PER_STACK) {
      return reference(entity, env);
    }
    int before = depth;
    depth = 0;
    CheckedExpr reference =
        new DeepStack<CheckedExpr>() {
          @Override
          protected CheckedExpr work() {
            return reference(entity, env);
          }
        }.get();
    depth = before;
    return reference;
  }

  private CheckedExpr reference(Entity entity, ExprContext env) {
    return env.pinned()
        ? evaluator.singleValues().reference(entity, env)
        : evaluator.declarations().reference(entity);
  }

  private CheckedExpr time(WrittenTerm term, ExprContext env) {
    if (env.reach() == ExprContext.Reach.INITIAL_STATE) {
      return CheckedExpr.known(DataType.REAL, 0.0);
    }
    return readsState(term, env, "time")
        ? CheckedExpr.refused(DataType.REAL, term, env, "time")
        : CheckedExpr.ERROR;
  }

  /** Tells whether the state may be read here, and reports it if not. */
  boolean readsState(WrittenTerm term, ExprContext env, String what) {
    if (env.reach() == ExprContext.Reach.CONSTANTS) {
      evaluator.invalid(term.at(), env.scope(), "a constant is needed here, but this is " + what);
    } else if (env.reach() == ExprContext.Reach.FUNCTIONS) {
      evaluator.invalid(term.at(), env.scope(), "a function cannot read " + what);
    }
    return env.reach() == ExprContext.Reach.STATE || env.reach() == ExprContext.Reach.INITIAL_STATE;
  }

  private CheckedExpr number(WrittenTerm term, ExprContext env, DataType hint) {
    if (term.op() == Op.REAL || hint.is(Shape.REAL)) {
      double value = Double.parseDouble(term.text());
      return Double.isFinite(value)
          ? CheckedExpr.known(DataType.REAL, value)
          : evaluator.invalid(term.at(), env.scope(), "this real number is too large");
    }
    try {
      return CheckedExpr.integer(Integer.parseInt(term.text()));
    } catch (NumberFormatException e) {
      return evaluator.invalid(term.at(), env.scope(), "an integer cannot be above 2147483647");
    }
  }

  private CheckedExpr received(WrittenTerm term, ExprContext env) {
    DataType type = env.received();
    if (type == null || type == DataType.VOID) {
      return evaluator.invalid(
          term.at(),
          env.scope(),
          "\"?\" has a value only in the updates of an edge that receives data");
    } else if (!readsState(term, env, "a received value")) {
      return CheckedExpr.ERROR;
    }
    return type.isFlat()
        ? CheckedExpr.leaf(type, new Expr.Received())
        : CheckedExpr.refused(type, term, env, "receiving a value of type " + type);
  }

  private CheckedExpr derivative(WrittenTerm term, ExprContext env) {
    Entity variable =
        evaluator.resolver().expect(term.part(0), env.scope(), Sort.CONTINUOUS, Sort.CONTINUOUS);
    return variable != null && readsState(term, env, "a derivative")
        ? evaluator.declarations().reference(variable)
        : CheckedExpr.ERROR;
  }

  /** Returns the automaton that a name or {@code self} stands for, or null for any other term. */
  @Nullable Scope automaton(WrittenTerm term, ExprContext env) {
    Scope scope = term.op() == Op.SELF ? env.scope() : null;
    if (term.op() == Op.NAME && !env.locals().containsKey(term.text())) {
      Entity entity = evaluator.resolver().find(term, env.scope());
      scope = entity != null && entity.isComponent() ? evaluator.instances().scope(entity) : null;
    }
    return scope != null && scope.isAutomaton() && readsState(term, env, "an automaton")
        ? scope
        : null;
  }
}
