package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.check.DataType.Shape;
import org.cifmodsynth.cif.internal.parse.Keywords;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Passenger;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;

/** Checks the declarations that hold no others, and adds them to the flat model. */
record Leaves(Checker checker, Parts parts) {
  void add(Entity entity) {
    new AnnotationChecker(checker, parts).onDeclaration(entity);
    switch (entity.sort()) {
      case EVENT -> event(entity);
      case ENUMERATION -> parts.enumerations.add(type(entity).enumeration());
      case INPUT, DISCRETE -> variable(entity);
      case CONTINUOUS -> continuous(entity);
      case ALGEBRAIC, ALGEBRAIC_PARAMETER -> algebraic(entity);
      case TYPE -> carry(entity, "type " + name(entity) + " = " + type(entity).text() + ";");
      case CONSTANT -> {
        Object value = checker.declarations.reference(entity).known();
        if (value != null) {
          DataType type = type(entity);
          carry(
              entity,
              "const "
                  + type.text()
                  + " "
                  + name(entity)
                  + " = "
                  + Values.text(value, type, true)
                  + ";");
        }
      }
      case FUNCTION -> {
        new Functions(checker).check(entity);
        Map<Integer, String> annotations = new AnnotationChecker(checker, parts).inFunction(entity);
        if (isKept(entity)) {
          carry(entity, new Transcript(checker, entity.scope).function(entity.symbol, annotations));
        }
      }
      case COMPONENT_PARAMETER -> checker.instances.scope(entity);
      case EVENT_PARAMETER, LOCATION_PARAMETER -> {
        checker.declarations.data(entity);
        checker.instances.actual(entity);
      }
      default -> {}
    }
  }

  private DataType type(Entity entity) {
    return checker.declarations.type(entity);
  }

  private static String name(Entity entity) {
    return Keywords.escape(entity.symbol.name());
  }

  private Position position(Entity entity) {
    return checker.problems.position(entity.symbol.at());
  }

  private boolean isKept(Entity entity) {
    return !entity.scope.trial && checker.problems.errors() == 0;
  }

  private void carry(Entity entity, String text) {
    parts.passengers.add(new Passenger(entity.name(), text));
  }

  private void event(Entity event) {
    if (!event.declaration().has(Declaration.CONTROLLABLE | Declaration.UNCONTROLLABLE)) {
      checker.unsupported(
          event.symbol.at(),
          event.scope,
          "an event that is neither controllable nor uncontrollable, such as "
              + event.symbol.quoted());
    }
    // Data of any other type is refused where it is sent or read.
    DataType data = checker.declarations.data(event);
    Type flat = data != null && data.isFlat() ? data.flat() : null;
    boolean controllable = event.declaration().has(Declaration.CONTROLLABLE);
    parts.events.add(new Event(event.name(), controllable, data != null, flat, position(event)));
  }

  private void variable(Entity variable) {
    DataType type = type(variable);
    boolean supported = type.isFlat() && (type.ranged || !type.is(Shape.INT));
    if (!supported && type != DataType.ERROR) {
      checker.unsupported(
          variable.symbol.at(), variable.scope, Declarations.refusal(variable, type));
    }
    Term given = variable.symbol.value;
    List<Expr> values = new ArrayList<>();
    if (given != null) {
      for (Term term :
          given.op() == Op.ANY || given.op() == Op.ONE_OF ? given.parts() : List.of(given)) {
        Typed value = checker.singleValues.check(term, Env.of(Op.INITIAL, variable.scope), type);
        if (checker.declarations.fits(variable, type, value, term) && supported) {
          values.add(checker.require(value, term, variable.scope));
        }
      }
    } else if (supported && variable.sort() == Sort.DISCRETE) {
      values.add(Typed.known(type, Values.byDefault(type)).expr());
    }
    if (supported) {
      boolean input = variable.sort() == Sort.INPUT;
      parts.variables.add(
          new Variable(
              variable.name(), input, type.flat(), List.copyOf(values), position(variable)));
    }
  }

  private void continuous(Entity variable) {
    checker.unsupported(
        variable.symbol.at(), variable.scope, Declarations.refusal(variable, DataType.REAL));
    for (Term term : Arrays.asList(variable.declaration().value(), variable.symbol.value)) {
      if (term != null) {
        Typed value = checker.expressions.check(term, Env.in(variable.scope), DataType.REAL);
        checker.declarations.fits(variable, DataType.REAL, value, term);
      }
    }
  }

  private void algebraic(Entity variable) {
    DataType type = type(variable);
    Expr value = checker.declarations.definition(variable).flat();
    Term term = variable.valueTerm();
    if (value != null && type.isFlat()) {
      parts.algebraics.add(new Algebraic(variable.name(), type.flat(), value, position(variable)));
    } else if (term != null && isKept(variable)) {
      String text = new Transcript(checker, variable.valueScope()).expression(term);
      carry(variable, "alg " + type.text() + " " + name(variable) + " = " + text + ";");
    }
  }
}
