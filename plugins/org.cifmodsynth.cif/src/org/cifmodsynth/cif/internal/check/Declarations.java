package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.internal.check.DataType.Shape;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.text.Limits;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Type;
import org.jspecify.annotations.Nullable;

/** Works out the type and value of a declaration when it is first needed, and finds cycles. */
final class Declarations {
  private static final int LONGEST_CYCLE_SHOWN = 8;

  private final Checker checker;
  private final List<Entity> waiting = new ArrayList<>();

  Declarations(Checker checker) {
    this.checker = checker;
  }

  /** Starts work on an entity; returns false, with an error, if that work has started already. */
  boolean enter(Entity entity) {
    if (entity.busy) {
      StringBuilder cycle = new StringBuilder();
      int first = waiting.lastIndexOf(entity);
      for (int i = first; i < Math.min(waiting.size(), first + LONGEST_CYCLE_SHOWN); i++) {
        cycle.append(waiting.get(i).name()).append(" -> ");
      }
      cycle
          .append(waiting.size() - first > LONGEST_CYCLE_SHOWN ? "... -> " : "")
          .append(entity.name());
      checker.invalid(
          entity.symbol.at(),
          entity.scope,
          entity.symbol.quoted() + " is defined in terms of itself: " + cycle);
      return false;
    }
    checker.problems.limit(Limits.WAITING, waiting.size(), entity.symbol.at());
    entity.busy = true;
    waiting.add(entity);
    return true;
  }

  void leave(Entity entity) {
    entity.busy = false;
    waiting.remove(waiting.size() - 1);
  }

  /** Returns the type of a channel, or null for a plain event. */
  @Nullable DataType data(Entity event) {
    return event.declaration().type() == null ? null : type(event);
  }

  /** Returns the declared type, or the one that the entity names. */
  DataType type(Entity entity) {
    if (entity.type == null) {
      if (!enter(entity)) {
        return DataType.ERROR;
      }
      entity.type =
          switch (entity.sort()) {
            case ENUMERATION -> enumeration(entity);
            case CONTINUOUS -> DataType.REAL;
            case FUNCTION -> new Functions(checker).signature(entity);
            default -> checker.types.of(entity.symbol.type(), entity.typeScope());
          };
      leave(entity);
    }
    return entity.type;
  }

  private static DataType enumeration(Entity entity) {
    List<String> literals = new ArrayList<>();
    for (Term literal : entity.symbol.value().parts()) {
      literals.add(literal.text());
    }
    return DataType.of(new Type.Enumeration(entity.name(), List.copyOf(literals)));
  }

  /** Returns what a reference is, to a constant, a literal, a location or a variable. */
  Typed reference(Entity entity) {
    if (entity.reference == null) {
      entity.reference =
          switch (entity.sort()) {
            case CONSTANT -> constant(entity);
            case LITERAL -> literal(entity);
            case ALGEBRAIC, ALGEBRAIC_PARAMETER -> algebraic(entity);
            case LOCATION, LOCATION_PARAMETER -> location(entity);
            default -> variable(entity);
          };
    }
    return entity.reference;
  }

  private Typed literal(Entity entity) {
    // An enumeration's literals follow it, so this finds it even if its name is taken twice.
    int index = entity.declaration().flags();
    Symbol owner = entity.scope.blueprint.symbols.get(entity.symbol.slot - index - 1);
    return Typed.known(type(entity.scope.entity(owner)), index);
  }

  private Typed location(Entity entity) {
    Entity actual = checker.instances.actual(entity);
    return Typed.leaf(
        DataType.BOOL, new Expr.LocationRef(actual.scope.name, actual.declaration().flags()));
  }

  private Typed variable(Entity entity) {
    DataType type = type(entity);
    if (type == DataType.ERROR) {
      return Typed.ERROR;
    } else if (type.isFlat()) {
      return Typed.leaf(type, new Expr.VariableRef(entity.name()));
    }
    // The declaration is refused at this same place, so that uses add no message.
    Term place = new Term(Op.NAME, entity.symbol.at(), entity.symbol.name(), List.of());
    return Typed.refused(type, place, Env.in(entity.scope), refusal(entity, type));
  }

  /** Names the variables that synthesis does not take, for one that has this type. */
  static String refusal(Entity variable, DataType type) {
    return variable.sort() == Sort.CONTINUOUS
        ? "continuous variables"
        : "variables of type " + type + "; use bool, a range such as int[0..9], or an enumeration";
  }

  private Typed constant(Entity entity) {
    DataType type = type(entity);
    if (!enter(entity)) {
      return Typed.ERROR;
    }
    Term term = entity.symbol.value();
    Typed value = checker.expressions.constant(term, Env.in(entity.scope), type);
    leave(entity);
    if (!fits(entity, type, value, term)) {
      return Typed.ERROR;
    }
    return Typed.known(type.is(Shape.INT) && !type.ranged ? value.type() : type, value.value());
  }

  private Typed algebraic(Entity entity) {
    DataType type = type(entity);
    if (type == DataType.ERROR) {
      return Typed.ERROR;
    }
    Typed value = entity.scope.trial ? Typed.ERROR : definition(entity);
    if (value.known() != null) {
      return Typed.known(type, value.value());
    }
    return value.obstacle() != null
        ? value.as(type)
        : Typed.leaf(type, new Expr.AlgebraicRef(entity.name()));
  }

  /** Returns the value of an algebraic variable or parameter. */
  Typed definition(Entity entity) {
    if (entity.definition == null) {
      DataType type = type(entity);
      Term term = entity.valueTerm();
      if (term == null || !enter(entity)) {
        return Typed.ERROR;
      }
      Typed value = checker.singleValues.check(term, Env.in(entity.valueScope()), type);
      leave(entity);
      entity.definition = fits(entity, type, value, term) ? value : Typed.ERROR;
    }
    return entity.definition;
  }

  /** Tells whether a value is sound, and within a declaration's type. */
  boolean fits(Entity entity, DataType type, Typed value, Term term) {
    if (!type.takes(value.type(), DataType.Fit.CONTAINED)) {
      String message =
          "a value of type "
              + value.type()
              + " does not fit "
              + entity.symbol.quoted()
              + ", which has type "
              + type;
      checker.invalid(term.start(), entity.valueScope(), message);
      return false;
    }
    return type != DataType.ERROR && !value.isError();
  }
}
