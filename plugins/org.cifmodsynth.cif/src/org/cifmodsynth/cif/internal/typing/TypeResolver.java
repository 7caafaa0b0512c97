package org.cifmodsynth.cif.internal.typing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.scope.EntityTable;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.scope.Scopes;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.model.Type;
import org.jspecify.annotations.Nullable;

/** Gives written types their meaning, and declarations their type when it is first needed. */
public final class TypeResolver {
  private final Scopes scopes;
  private final Bounds evaluator;
  private final EntityTable<DataType> declared = new EntityTable<>();

  public TypeResolver(Scopes scopes, Bounds evaluator) {
    this.scopes = scopes;
    this.evaluator = evaluator;
  }

  /** Returns the type of a channel, or null for a plain event. */
  public @Nullable DataType data(Entity event) {
    return event.declaration().type() == null ? null : type(event);
  }

  /** Returns the declared type, or the one that the entity names. */
  public DataType type(Entity entity) {
    DataType type = declared.get(entity);
    if (type == null) {
      if (!scopes.pending().enter(entity)) {
        return DataType.ERROR;
      }
      type =
          switch (entity.sort()) {
            case ENUMERATION -> enumeration(entity);
            case CONTINUOUS -> DataType.REAL;
            case FUNCTION -> signature(entity);
            default -> of(entity.symbol().type(), entity.typeScope());
          };
      scopes.pending().leave(entity);
      declared.put(entity, type);
    }
    return type;
  }

  private static DataType enumeration(Entity entity) {
    List<String> literals = new ArrayList<>();
    for (WrittenTerm literal : entity.symbol().value().parts()) {
      literals.add(literal.text());
    }
    return DataType.of(new Type.Enumeration(entity.name(), List.copyOf(literals)));
  }

  private DataType signature(Entity function) {
    List<DataType> parts = new ArrayList<>();
    parts.add(of(function.symbol().type(), function.scope()));
    for (WrittenTerm parameter : function.symbol().value().part(0).parts()) {
      parts.add(of(parameter, function.scope()));
    }
    return parts.contains(DataType.ERROR)
        ? DataType.ERROR
        : DataType.of(Shape.FUNC, parts, List.of());
  }

  /** Returns the type that a channel lacks to be given for a parameter, or null if it fits. */
  public @Nullable String unmetChannelType(Entity parameter, Entity argument) {
    DataType wanted = data(parameter);
    DataType given = data(argument);
    return wanted == null || (given != null && wanted.takes(given, DataType.Fit.EQUAL))
        ? null
        : wanted.toString();
  }

  /** Returns the meaning of a written type. */
  public DataType of(WrittenTerm term, Scope scope) {
    return switch (term.op()) {
      case VOID_TYPE -> DataType.VOID;
      case BOOL_TYPE -> DataType.BOOL;
      case REAL_TYPE -> DataType.REAL;
      case STRING_TYPE -> DataType.STRING;
      case INT_TYPE -> bounded(DataType.INT, term.parts(), term, scope);
      case LIST_TYPE -> {
        DataType list = compound(Shape.LIST, List.of(term.last()), term, scope);
        yield bounded(list, term.parts().subList(0, term.parts().size() - 1), term, scope);
      }
      case SET_TYPE -> compound(Shape.SET, term.parts(), term, scope);
      case DICT_TYPE -> compound(Shape.DICT, term.parts(), term, scope);
      case TUPLE_TYPE -> compound(Shape.TUPLE, term.parts(), term, scope);
      case FUNC_TYPE -> compound(Shape.FUNC, term.parts(), term, scope);
      case DIST_TYPE -> compound(Shape.DIST, term.parts(), term, scope);
      case FIELD -> of(term.part(0), scope);
      default -> {
        Entity named = scopes.resolver().expect(term, scope, Sort.TYPE, Sort.ENUMERATION);
        yield named == null ? DataType.ERROR : type(named);
      }
    };
  }

  private DataType bounded(DataType type, List<WrittenTerm> bounds, WrittenTerm term, Scope scope) {
    if (bounds.isEmpty()) {
      return type;
    }
    Integer lower = evaluator.bound(bounds.get(0), scope);
    Integer upper = bounds.size() == 1 ? lower : evaluator.bound(bounds.get(1), scope);
    if (lower == null || upper == null || type == DataType.ERROR) {
      return DataType.ERROR;
    } else if (lower > upper) {
      return fault(term, scope, "the range " + lower + ".." + upper + " is empty");
    } else if (lower < 0 && type.is(Shape.LIST)) {
      return fault(term, scope, "a list cannot have a negative length");
    }
    return type.within(lower, upper);
  }

  private DataType compound(Shape shape, List<WrittenTerm> terms, WrittenTerm term, Scope scope) {
    List<DataType> parts = new ArrayList<>();
    Set<String> fields = new LinkedHashSet<>();
    for (WrittenTerm part : terms) {
      boolean twice = part.op() == Op.FIELD && !part.text().isEmpty() && !fields.add(part.text());
      parts.add(
          twice
              ? fault(part, scope, "field \"" + part.text() + "\" is declared twice")
              : of(part, scope));
    }
    if (parts.contains(DataType.ERROR)) {
      return DataType.ERROR;
    }
    DataType first = parts.get(0);
    if (shape == Shape.TUPLE && parts.size() < 2) {
      return fault(term, scope, "a tuple needs at least two fields");
    } else if ((shape == Shape.SET || shape == Shape.DICT) && !first.hasEquality()) {
      return fault(
          term,
          scope,
          "values of type " + first + " cannot be compared, as elements and keys must be");
    } else if (shape == Shape.DIST
        && (first.ranged || !(first.isNumber() || first.is(Shape.BOOL)))) {
      return fault(term, scope, "a distribution is over bool, int or real");
    }
    DataType type = DataType.of(shape, parts, List.copyOf(fields));
    scopes.problems().limit(ReadLimit.TYPE_SIZE, type.size, term.at());
    return type;
  }

  private DataType fault(WrittenTerm term, Scope scope, String message) {
    scopes.reporter().invalid(term.at(), scope, message);
    return DataType.ERROR;
  }

  /** Evaluates the bounds in a type. They are expressions, which in turn need types. */
  public interface Bounds {
    /** Returns the value of a bound, or null after an error. */
    @Nullable Integer bound(WrittenTerm term, Scope scope);
  }
}
