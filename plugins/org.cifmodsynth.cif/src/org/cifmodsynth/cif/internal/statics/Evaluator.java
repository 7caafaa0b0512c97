package org.cifmodsynth.cif.internal.statics;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic.Note;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.scope.Instances;
import org.cifmodsynth.cif.internal.scope.NameResolver;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.scope.ScopeReporter;
import org.cifmodsynth.cif.internal.scope.Scopes;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.internal.typing.TypeResolver;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Position;
import org.jspecify.annotations.Nullable;

/**
 * The way into this package: the steps that evaluate the expressions of one specification, which
 * call each other, and the account of their work.
 */
public final class Evaluator implements TypeResolver.Bounds, Instances.ChannelTypes {
  private final Scopes scopes;
  private final ScopeReporter reporter;
  private final DiagnosticLog problems;
  private final TypeResolver types;
  private final DeclarationEvaluator declarations = new DeclarationEvaluator(this);
  private final ExprEvaluator expressions = new ExprEvaluator(this);
  private final BooleanOperators logic = new BooleanOperators(this);
  private final SingleValuedVariables singleValues = new SingleValuedVariables(this);

  /** The offsets of names that are no references: fields, locations in a switch, and locals. */
  private final Set<Integer> verbatim = new HashSet<>();

  private long copies;
  private long staticWork;

  /** Declares the names of a specification. Nothing is evaluated until it is asked for. */
  public Evaluator(Body specification, DiagnosticLog problems, Monitor monitor) {
    this.problems = problems;
    this.scopes = new Scopes(specification, problems, monitor, this);
    this.reporter = scopes.reporter();
    this.types = new TypeResolver(scopes, this);
  }

  public Scopes scopes() {
    return scopes;
  }

  public NameResolver resolver() {
    return scopes.resolver();
  }

  public Instances instances() {
    return scopes.instances();
  }

  public ScopeReporter reporter() {
    return reporter;
  }

  public DiagnosticLog problems() {
    return problems;
  }

  public TypeResolver types() {
    return types;
  }

  public DeclarationEvaluator declarations() {
    return declarations;
  }

  public ExprEvaluator expressions() {
    return expressions;
  }

  public BooleanOperators logic() {
    return logic;
  }

  public SingleValuedVariables singleValues() {
    return singleValues;
  }

  /** Notes that a name is no reference: a field, a location in a switch, or a local. */
  void takeVerbatim(WrittenTerm name) {
    verbatim.add(name.at());
  }

  public boolean isVerbatim(WrittenTerm name) {
    return verbatim.contains(name.at());
  }

  @Override
  public @Nullable String unmetChannelType(Entity parameter, Entity argument) {
    return types.unmetChannelType(parameter, argument);
  }

  @Override
  public @Nullable Integer bound(WrittenTerm term, Scope scope) {
    CheckedExpr bound = expressions.constant(term, ExprContext.in(scope), DataType.INT);
    if (!bound.isError() && !bound.type().is(Shape.INT)) {
      invalid(term.start(), scope, "a bound must be an integer, but this has type " + bound.type());
    }
    return bound.type().is(Shape.INT) ? (Integer) bound.known() : null;
  }

  /** Accounts for an operand that the flat form holds several times more than the text does. */
  void copy(CheckedExpr operand, int times, WrittenTerm term) {
    if (operand.size() > 1) {
      copies += operand.size() * times;
      problems.limit(ReadLimit.COPIES, copies, term.at());
    }
  }

  /** Returns a known container or string, having accounted for its size. */
  CheckedExpr made(DataType type, Object value, WrittenTerm term) {
    long size = StaticValues.size(value, ReadLimit.VALUE_SIZE.most());
    problems.limit(ReadLimit.VALUE_SIZE, size, term.at());
    work(size, term);
    return CheckedExpr.known(type, value);
  }

  void work(long amount, WrittenTerm term) {
    staticWork += amount;
    problems.limit(ReadLimit.STATIC_WORK, staticWork, term.at());
  }

  public CheckedExpr invalid(int at, Scope scope, String message) {
    reporter.invalid(at, scope, message);
    return CheckedExpr.ERROR;
  }

  /** Returns the flat form of what synthesis needs. If there is none, the model is refused. */
  public Expr require(CheckedExpr typed, WrittenTerm use, Scope scope) {
    CheckedExpr.Obstacle obstacle = typed.obstacle();
    if (obstacle != null && !scope.isTrial()) {
      List<Note> notes = reporter.instantiations(obstacle.scope());
      Position cause = problems.position(obstacle.at());
      Position place = problems.position(use.start());
      if (cause.line() != place.line() || !cause.file().equals(place.file())) {
        notes.add(0, new Note(place, "its value is needed here"));
      }
      problems.unsupported(obstacle.at(), obstacle.message(), notes);
    } else if (typed.flat() == null && !typed.isError()) {
      reporter.unsupported(use.start(), scope, "a value of type " + typed.type() + " here");
    }
    Expr flat = typed.flat();
    return flat != null ? flat : Expr.FALSE;
  }
}
