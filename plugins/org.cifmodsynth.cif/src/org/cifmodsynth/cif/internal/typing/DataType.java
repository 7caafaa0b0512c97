package org.cifmodsynth.cif.internal.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cifmodsynth.cif.internal.parse.Keywords;
import org.cifmodsynth.cif.internal.print.ExprPrinter;
import org.cifmodsynth.cif.internal.print.ReferencePrinter;
import org.cifmodsynth.cif.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * Any type of CIF. Ranges are those of ESCET's type checker, so that it refuses the same models.
 */
public final class DataType {
  /** The type of what has an error. It fits everywhere, so that one fault gives one message. */
  public static final DataType ERROR = of(Shape.ERROR);

  /** The type of the elements of an empty container. */
  public static final DataType NOTHING = of(Shape.NOTHING);

  public static final DataType VOID = of(Shape.VOID);
  public static final DataType BOOL = of(Shape.BOOL);
  public static final DataType INT = of(Shape.INT);
  public static final DataType REAL = of(Shape.REAL);
  public static final DataType STRING = of(Shape.STRING);

  public final Shape shape;

  /** Whether the bounds, of an integer's value or a list's length, are part of the type. */
  public final boolean ranged;

  public final int lower;
  public final int upper;

  /** Elements; key and value; fields; or a function's result and then its parameters. */
  public final List<DataType> parts;

  /** The names of a tuple's fields, or none. */
  public final List<String> fields;

  public final long size;
  private final Type.@Nullable Enumeration enumeration;

  private DataType(
      Shape shape,
      boolean ranged,
      int lower,
      int upper,
      List<DataType> parts,
      List<String> fields,
      Type.@Nullable Enumeration enumeration) {
    this.shape = shape;
    this.ranged = ranged;
    this.lower = lower;
    this.upper = upper;
    this.parts = parts;
    this.fields = fields;
    this.enumeration = enumeration;
    long total = 1;
    for (int i = 0; i < parts.size(); i++) {
      total += parts.get(i).size;
    }
    this.size = total;
  }

  public static DataType of(Shape shape, DataType... parts) {
    return of(shape, List.of(parts), List.of());
  }

  public static DataType of(Shape shape, List<DataType> parts, List<String> fields) {
    int lower = shape == Shape.INT ? Integer.MIN_VALUE : 0;
    return new DataType(shape, false, lower, Integer.MAX_VALUE, parts, fields, null);
  }

  public static DataType of(Type.Enumeration enumeration) {
    return new DataType(Shape.ENUM, false, 0, 0, List.of(), List.of(), enumeration);
  }

  public static DataType range(int lower, int upper) {
    return INT.within(lower, upper);
  }

  public DataType within(int least, int most) {
    return new DataType(shape, true, least, most, parts, fields, null);
  }

  public boolean is(Shape other) {
    return shape == other;
  }

  public boolean isNumber() {
    return shape == Shape.INT || shape == Shape.REAL;
  }

  /** Tells whether the flat model has this type. */
  public boolean isFlat() {
    return shape == Shape.BOOL || shape == Shape.INT || shape == Shape.ENUM;
  }

  public DataType part(int index) {
    return parts.get(index);
  }

  public Type.Enumeration enumeration() {
    return Objects.requireNonNull(enumeration);
  }

  public Type flat() {
    return switch (shape) {
      case BOOL -> Type.BOOL;
      case INT -> new Type.Range(lower, upper);
      default -> enumeration();
    };
  }

  public boolean hasEquality() {
    for (DataType part : parts) {
      if (!part.hasEquality()) {
        return false;
      }
    }
    return shape != Shape.FUNC && shape != Shape.DIST;
  }

  /** Tells whether a value of the other type fits this one. */
  public boolean takes(DataType other, Fit fit) {
    if (this == other || isWild() || other.isWild()) {
      return true;
    }
    if (shape != other.shape || parts.size() != other.parts.size()) {
      return false;
    }
    for (int i = 0; i < parts.size(); i++) {
      boolean exact = shape == Shape.FUNC && fit != Fit.ANY_RANGE;
      if (!part(i).takes(other.part(i), exact ? Fit.EQUAL : fit)) {
        return false;
      }
    }
    if (shape == Shape.ENUM) {
      return enumeration().literals().equals(other.enumeration().literals());
    }
    return switch (fit) {
      case ANY_RANGE -> true;
      case OVERLAP -> lower <= other.upper && other.lower <= upper;
      case CONTAINED -> lower <= other.lower && other.upper <= upper;
      case EQUAL -> lower == other.lower && other.upper == upper;
    };
  }

  private boolean isWild() {
    return shape == Shape.ERROR || shape == Shape.NOTHING;
  }

  /** Returns the least type that holds both, given that they fit but for their ranges. */
  public DataType join(DataType other) {
    if (this == other || other.isWild() || shape == Shape.ENUM) {
      return this;
    } else if (isWild()) {
      return other;
    }
    List<DataType> joined = new ArrayList<>(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      joined.add(part(i).join(other.part(i)));
    }
    DataType type = of(shape, joined, fields.equals(other.fields) ? fields : List.of());
    return ranged && other.ranged
        ? type.within(Math.min(lower, other.lower), Math.max(upper, other.upper))
        : type;
  }

  /** Returns the type in CIF, with absolute names. */
  public String text() {
    return text(true);
  }

  private String text(boolean absolute) {
    String bounds =
        ranged ? "[" + ExprPrinter.number(lower) + ".." + ExprPrinter.number(upper) + "]" : "";
    List<String> inner = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      String field = i < fields.size() ? " " + Keywords.escape(fields.get(i)) : "";
      inner.add(part(i).text(absolute) + field);
    }
    String word = shape.name().toLowerCase(Locale.ROOT);
    return switch (shape) {
      case ERROR, NOTHING -> "?";
      case ENUM ->
          absolute ? ReferencePrinter.absolute(enumeration().name()) : enumeration().name().last();
      case LIST, SET, DIST -> word + bounds + " " + inner.get(0);
      case DICT -> word + "(" + String.join(": ", inner) + ")";
      case TUPLE -> word + "(" + String.join("; ", inner) + ")";
      case FUNC ->
          word + " " + inner.get(0) + "(" + String.join(", ", inner.subList(1, inner.size())) + ")";
      default -> word + bounds;
    };
  }

  /** Returns the type for a message. */
  @Override
  public String toString() {
    return text(false);
  }

  public enum Shape {
    ERROR,
    NOTHING,
    VOID,
    BOOL,
    INT,
    REAL,
    STRING,
    ENUM,
    LIST,
    SET,
    DICT,
    TUPLE,
    FUNC,
    DIST
  }

  /** How the range of a value's type must relate to that of the place where it goes. */
  public enum Fit {
    ANY_RANGE,
    OVERLAP,
    CONTAINED,
    EQUAL
  }
}
