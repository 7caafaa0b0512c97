package org.cifmodsynth.core.generator;

import java.util.List;
import java.util.stream.IntStream;

/** A type with its few values, all as CIF text. The bounds are those of an integer type. */
record Sort(String text, List<String> literals, int lower, int upper) {
  static final Sort BOOL = new Sort("bool", List.of("false", "true"), 0, 1);
  static final Sort COLOR = new Sort("Color", List.of("red", "green", "blue"), 0, 2);

  static Sort range(int lower, int upper) {
    List<String> literals =
        IntStream.rangeClosed(lower, upper).mapToObj(Integer::toString).toList();
    return new Sort("int[" + lower + ".." + upper + "]", literals, lower, upper);
  }

  boolean integer() {
    return text.startsWith("int");
  }

  boolean contains(Sort other) {
    return integer() && other.integer()
        ? lower <= other.lower && other.upper <= upper
        : equals(other);
  }

  boolean overlaps(Sort other) {
    return integer() && other.integer()
        ? lower <= other.upper && other.lower <= upper
        : equals(other);
  }
}
