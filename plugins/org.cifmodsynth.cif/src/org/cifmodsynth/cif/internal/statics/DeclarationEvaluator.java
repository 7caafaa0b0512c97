package org.cifmodsynth.cif.internal.statics;

import java.util.List;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.scope.EntityTable;
import org.cifmodsynth.cif.internal.scope.Symbol;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.model.Expr;

/** Evaluates a constant or algebraic variable when it is first needed. */
public final class DeclarationEvaluator {

  private final Evaluator evaluator;
  private final EntityTable<CheckedExpr> references = new EntityTable<>();
  private final EntityTable<CheckedExpr> definitions = new EntityTable<>();

  DeclarationEvaluator(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns what a reference is, to a constant, a literal, a location or a variable. */
  public CheckedExpr reference(Entity entity) {
    CheckedExpr reference = references.get(entity);
    if (reference == null) {
      reference =
          switch (entity.sort()) {
            case CONSTANT -> constant(entity);
            case LITERAL -> literal(entity);
            case ALGEBRAIC, ALGEBRAIC_PARAMETER -> algebraic(entity);
            case LOCATION, LOCATION_PARAMETER -> location(entity);
            default -> variable(entity);
          };
      references.put(entity, reference);
    }
    return reference;
  }

  private CheckedExpr literal(Entity entity) {
    // An enumeration's literals follow it, so this finds it even if its name is taken twice.
    int index = entity.declaration().flags();
    Symbol owner = entity.scope().symbolTable().symbols().get(entity.symbol().slot() - index - 1);
    return CheckedExpr.known(evaluator.types().type(entity.scope().entity(owner)), index);
  }

  private CheckedExpr location(Entity entity) {
    Entity actual = evaluator.instances().actual(entity);
    return CheckedExpr.leaf(
        DataType.BOOL, new Expr.LocationRef(actual.scope().name(), actual.declaration().flags()));
  }

  private CheckedExpr variable(Entity entity) {
    DataType type = evaluator.types().type(entity);
    if (type == DataType.ERROR) {
      return CheckedExpr.ERROR;
    } else if (type.isFlat()) {
      return CheckedExpr.leaf(type, new Expr.VariableRef(entity.name()));
    }
    // The declaration is refused at this same place, so that uses add no message.
    WrittenTerm place =
        new WrittenTerm(Op.NAME, entity.symbol().at(), entity.symbol().name(), List.of());
    return CheckedExpr.refused(type, place, ExprContext.in(entity.scope()), refusal(entity, type));
  }

  /** Names the variables that synthesis does not take, for one that has this type. */
  public static String refusal(Entity variable, DataType type) {
    return variable.sort() == Sort.CONTINUOUS
        ? "continuous variables"
        : "variables of type " + type + "; use bool, a range such as int[0..9], or an enumeration";
  }

  private CheckedExpr constant(Entity entity) {
    DataType type = evaluator.types().type(entity);
    if (!evaluator.scopes().pending().enter(entity)) {
      return CheckedExpr.ERROR;
    }
    WrittenTerm term = entity.symbol().value();
    CheckedExpr value =
        evaluator.expressions().constant(term, ExprContext.in(entity.scope()), type);
    evaluator.scopes().pending().leave(entity);
    if (!fits(entity, type, value, term)) {
      return CheckedExpr.ERROR;
    }
    return CheckedExpr.known(
        type.is(Shape.INT) && !type.ranged ? value.type() : type, value.value());
  }

  private CheckedExpr algebraic(Entity entity) {
    DataType type = evaluator.types().type(entity);
    if (type == DataType.ERROR) {
      return CheckedExpr.ERROR;
    }
    CheckedExpr value = entity.scope().isTrial() ? CheckedExpr.ERROR : definition(entity);
    if (value.known() != null) {
      return CheckedExpr.known(type, value.value());
    }
    return value.obstacle() != null
        ? value.as(type)
        : CheckedExpr.leaf(type, new Expr.AlgebraicRef(entity.name()));
  }

  /** Returns the value of an algebraic variable or parameter. */
  public CheckedExpr definition(Entity entity) {
    CheckedExpr definition = definitions.get(entity);
    if (definition == null) {
      DataType type = evaluator.types().type(entity);
      WrittenTerm term = entity.valueTerm();
      if (term == null || !evaluator.scopes().pending().enter(entity)) {
        return CheckedExpr.ERROR;
      }
      CheckedExpr value =
          evaluator.singleValues().check(term, ExprContext.in(entity.valueScope()), type);
      evaluator.scopes().pending().leave(entity);
      definition =
          definitions.put(entity, fits(entity, type, value, term) ? value : CheckedExpr.ERROR);
    }
    return definition;
  }

  /** Tells whether a value is sound, and within a declaration's type. */
  public boolean fits(Entity entity, DataType type, CheckedExpr value, WrittenTerm term) {
    if (!type.takes(value.type(), DataType.Fit.CONTAINED)) {
      String message =
          "a value of type "
              + value.type()
              + " does not fit "
              + entity.symbol().quoted()
              + ", which has type "
              + type;
      evaluator.invalid(term.start(), entity.valueScope(), message);
      return false;
    }
    return type != DataType.ERROR && !value.isError();
  }
}
