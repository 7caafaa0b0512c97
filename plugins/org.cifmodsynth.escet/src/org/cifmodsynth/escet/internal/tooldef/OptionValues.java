package org.cifmodsynth.escet.internal.tooldef;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the values of ESCET's options as ESCET does, and refuses those that it would. */
final class OptionValues {
  private OptionValues() {}

  static boolean isOn(String option, String value) {
    if (!value.matches("(?i)on|yes|true|1|off|no|false|0")) {
      throw UsageError.of(option + " takes yes or no, not '" + value + "'");
    }
    return value.matches("(?i)on|yes|true|1");
  }

  static String oneOf(String option, String value, List<String> known) {
    String word = value.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    if (!known.contains(word)) {
      throw UsageError.of(option + " takes " + String.join(", ", known) + "; not '" + value + "'");
    }
    return word;
  }

  /** Reads a list that either replaces the default, or changes it with {@code +} and {@code -}. */
  static Set<String> someOf(
      String option, String value, List<String> known, List<String> byDefault) {
    List<String> parts =
        Arrays.stream(value.split(",")).map(String::strip).filter(part -> !part.isEmpty()).toList();
    boolean changes = parts.stream().anyMatch(OptionValues::hasSign);
    Set<String> chosen = new LinkedHashSet<>(changes ? byDefault : List.of());
    for (String part : parts) {
      String word = oneOf(option, hasSign(part) ? part.substring(1) : part, known);
      if (part.startsWith("-")) {
        chosen.remove(word);
      } else {
        chosen.add(word);
      }
    }
    return chosen;
  }

  private static boolean hasSign(String part) {
    return part.startsWith("+") || part.startsWith("-");
  }
}
