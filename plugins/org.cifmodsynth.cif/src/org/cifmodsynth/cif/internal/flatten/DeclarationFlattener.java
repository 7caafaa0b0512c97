package org.cifmodsynth.cif.internal.flatten;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.parse.Keywords;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.statics.CheckedExpr;
import org.cifmodsynth.cif.internal.statics.DeclarationEvaluator;
import org.cifmodsynth.cif.internal.statics.Evaluator;
import org.cifmodsynth.cif.internal.statics.ExprContext;
import org.cifmodsynth.cif.internal.statics.StaticValues;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Passenger;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;

/** Checks the declarations that hold no others, and adds them to the flat model. */
record DeclarationFlattener(Evaluator evaluator, ModelLists parts) {
  void add(Entity entity) {
    new AnnotationChecker(evaluator, parts).onDeclaration(entity);
    switch (entity.sort()) {
      case EVENT -> event(entity);
      case ENUMERATION -> parts.enumerations.add(type(entity).enumeration());
      case INPUT, DISCRETE -> variable(entity);
      case CONTINUOUS -> continuous(entity);
      case ALGEBRAIC, ALGEBRAIC_PARAMETER -> algebraic(entity);
      case TYPE -> carry(entity, "type " + name(entity) + " = " + type(entity).text() + ";");
      case CONSTANT -> {
        Object value = evaluator.declarations().reference(entity).known();
        if (value != null) {
          DataType type = type(entity);
          carry(
              entity,
              "const "
                  + type.text()
                  + " "
                  + name(entity)
                  + " = "
                  + StaticValues.text(value, type, true)
                  + ";");
        }
      }
      case FUNCTION -> {
        new FunctionChecker(evaluator).check(entity);
        Map<Integer, String> annotations =
            new AnnotationChecker(evaluator, parts).inFunction(entity);
        if (isKept(entity)) {
          carry(
              entity,
              new PassengerPrinter(evaluator, entity.scope())
                  .function(entity.symbol(), annotations));
        }
      }
      case COMPONENT_PARAMETER -> evaluator.instances().scope(entity);
      case EVENT_PARAMETER, LOCATION_PARAMETER -> {
        evaluator.types().data(entity);
        evaluator.instances().actual(entity);
      }
      default -> {}
    }
  }

  private DataType type(Entity entity) {
    return evaluator.types().type(entity);
  }

  private static String name(Entity entity) {
    return Keywords.escape(entity.symbol().name());
  }

  private Position position(Entity entity) {
    return evaluator.problems().position(entity.symbol().at());
  }

  private boolean isKept(Entity entity) {
    return !entity.scope().isTrial() && evaluator.problems().errors() == 0;
  }

  private void carry(Entity entity, String text) {
    parts.passengers.add(new Passenger(entity.name(), text));
  }

  private void event(Entity event) {
    if (!event.declaration().has(Declaration.CONTROLLABLE | Declaration.UNCONTROLLABLE)) {
      evaluator
          .reporter()
          .unsupported(
              event.symbol().at(),
              event.scope(),
              "an event that is neither controllable nor uncontrollable, such as "
                  + event.symbol().quoted());
    }
    // Data of any other type is refused where it is sent or read.
    DataType data = evaluator.types().data(event);
    Type flat = data != null && data.isFlat() ? data.flat() : null;
    boolean controllable = event.declaration().has(Declaration.CONTROLLABLE);
    parts.events.add(new Event(event.name(), controllable, data != null, flat, position(event)));
  }

  private void variable(Entity variable) {
    DataType type = type(variable);
    boolean supported = type.isFlat() && (type.ranged || !type.is(Shape.INT));
    if (!supported && type != DataType.ERROR) {
      evaluator
          .reporter()
          .unsupported(
              variable.symbol().at(),
              variable.scope(),
              DeclarationEvaluator.refusal(variable, type));
    }
    WrittenTerm given = variable.symbol().givenValue();
    List<Expr> values = new ArrayList<>();
    if (given != null) {
      for (WrittenTerm term :
          given.op() == Op.ANY || given.op() == Op.ONE_OF ? given.parts() : List.of(given)) {
        CheckedExpr value =
            evaluator
                .singleValues()
                .check(term, ExprContext.of(Op.INITIAL, variable.scope()), type);
        if (evaluator.declarations().fits(variable, type, value, term) && supported) {
          values.add(evaluator.require(value, term, variable.scope()));
        }
      }
    } else if (supported && variable.sort() == Sort.DISCRETE) {
      values.add(CheckedExpr.known(type, StaticValues.byDefault(type)).expr());
    }
    if (supported) {
      boolean input = variable.sort() == Sort.INPUT;
      parts.variables.add(
          new Variable(
              variable.name(), input, type.flat(), List.copyOf(values), position(variable)));
    }
  }

  private void continuous(Entity variable) {
    evaluator
        .reporter()
        .unsupported(
            variable.symbol().at(),
            variable.scope(),
            DeclarationEvaluator.refusal(variable, DataType.REAL));
    for (WrittenTerm term :
        Arrays.asList(variable.declaration().value(), variable.symbol().givenValue())) {
      if (term != null) {
        CheckedExpr value =
            evaluator.expressions().check(term, ExprContext.in(variable.scope()), DataType.REAL);
        evaluator.declarations().fits(variable, DataType.REAL, value, term);
      }
    }
  }

  private void algebraic(Entity variable) {
    DataType type = type(variable);
    Expr value = evaluator.declarations().definition(variable).flat();
    WrittenTerm term = variable.valueTerm();
    if (value != null && type.isFlat()) {
      parts.algebraics.add(new Algebraic(variable.name(), type.flat(), value, position(variable)));
    } else if (term != null && isKept(variable)) {
      String text = new PassengerPrinter(evaluator, variable.valueScope()).expression(term);
      carry(variable, "alg " + type.text() + " " + name(variable) + " = " + text + ";");
    }
  }
}
