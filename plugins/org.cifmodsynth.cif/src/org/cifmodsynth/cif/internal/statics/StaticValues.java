package org.cifmodsynth.cif.internal.statics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.print.ExprPrinter;
import org.cifmodsynth.cif.internal.print.ReferencePrinter;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.internal.typing.DataType.Shape;
import org.cifmodsynth.cif.model.Name;

/**
 * Known values. They are a Boolean, Integer, Double or String; an Integer for an enumeration
 * literal; a List for a list or tuple; a Set; a Map; or the Name of a function. Only the type tells
 * them all apart.
 */
public final class StaticValues {
  private StaticValues() {}

  /** Counts elements and characters, but stops soon after passing the most that matters. */
  static long size(Object value, long most) {
    if (value instanceof String text) {
      return 1L + text.length();
    } else if (value instanceof Map<?, ?> map) {
      return size(map.keySet(), most) + size(map.values(), most) - 1;
    }
    long size = 1;
    if (value instanceof Collection<?> elements) {
      for (Iterator<?> next = elements.iterator(); next.hasNext() && size <= most; ) {
        size += size(next.next(), most - size);
      }
    }
    return size;
  }

  /** Returns the value that a variable of a flat type starts with if none is given. */
  public static Object byDefault(DataType type) {
    return type.is(Shape.BOOL)
        ? (Object) false
        : (Object) Math.max(type.lower, Math.min(0, type.upper));
  }

  /** Tells whether a value is within the ranges of a type that it otherwise fits. */
  static boolean isIn(Object value, DataType type) {
    if (type.is(Shape.INT)) {
      return type.lower <= (Integer) value && (Integer) value <= type.upper;
    } else if (value instanceof Map<?, ?> map) {
      return isIn(map.keySet(), DataType.of(Shape.SET, type.part(0)))
          && isIn(map.values(), DataType.of(Shape.SET, type.part(1)));
    } else if (value instanceof Collection<?> elements) {
      int index = 0;
      for (Object element : elements) {
        if (!isIn(element, type.part(type.is(Shape.TUPLE) ? index++ : 0))) {
          return false;
        }
      }
      return type.lower <= elements.size() && elements.size() <= type.upper;
    }
    return true;
  }

  /** Returns how many values a type has, roughly if they are very many. */
  static double count(DataType type) {
    double product = 1;
    for (DataType part : type.parts) {
      product *= count(part);
    }
    return switch (type.shape) {
      case BOOL -> 2;
      case INT -> (double) type.upper - type.lower + 1;
      case ENUM -> type.enumeration().literals().size();
      case TUPLE -> product;
      case SET -> Math.pow(2, product);
      case DICT -> Math.pow(count(type.part(1)) + 1, count(type.part(0)));
      case LIST ->
          product == 1
              ? type.upper + 1.0 - type.lower
              : Math.pow(product, type.lower)
                  * (Math.pow(product, type.upper + 1.0 - type.lower) - 1)
                  / (product - 1);
      default -> Double.POSITIVE_INFINITY;
    };
  }

  /** Returns a value as CIF source with absolute names, or else as CIF shows it at run time. */
  public static String text(Object value, DataType type, boolean source) {
    return switch (type.shape) {
      case INT -> source ? ExprPrinter.number((Integer) value) : value.toString();
      case REAL -> value.toString().replace('E', 'e');
      case STRING -> quote((String) value);
      case ENUM -> {
        String literal = type.enumeration().literals().get((Integer) value);
        yield source
            ? ReferencePrinter.absolute(type.enumeration().name().parent().child(literal))
            : literal;
      }
      case FUNC -> source ? ReferencePrinter.absolute((Name) value) : value.toString();
      case LIST -> "[" + elements(value, type, source) + "]";
      case TUPLE -> "(" + elements(value, type, source) + ")";
      case SET, DICT -> "{" + elements(value, type, source) + "}";
      default -> value.toString();
    };
  }

  private static String elements(Object value, DataType type, boolean source) {
    List<String> texts = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        texts.add(
            text(entry.getKey(), type.part(0), source)
                + ": "
                + text(entry.getValue(), type.part(1), source));
      }
    } else {
      for (Object element : (Collection<?>) value) {
        texts.add(text(element, type.part(type.is(Shape.TUPLE) ? texts.size() : 0), source));
      }
    }
    return String.join(", ", texts);
  }

  public static String quote(String text) {
    return "\""
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\t", "\\t")
        + "\"";
  }
}
