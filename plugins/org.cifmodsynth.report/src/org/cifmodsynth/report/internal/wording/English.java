package org.cifmodsynth.report.internal.wording;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Small pieces of English that do not depend on the locale. */
public final class English {
  private English() {}

  /** Returns a number with its noun, whose plural ends in s. */
  public static String count(int number, String noun) {
    return count(number, noun, noun + "s");
  }

  /** Returns a number with its noun. */
  public static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  /** Returns {@code 1 automaton} or {@code 2 automata}. */
  public static String automata(int number) {
    return count(number, "automaton", "automata");
  }

  /** Returns {@code 1 vertex} or {@code 2 vertices}. */
  public static String vertices(int number) {
    return count(number, "vertex", "vertices");
  }

  /** Joins the first items with commas, and counts the rest. */
  public static String some(List<?> items, int most) {
    int shown = shown(items.size(), most);
    StringJoiner text = new StringJoiner(", ");
    for (Object item : items.subList(0, shown)) {
      text.add(item.toString());
    }
    return text + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }

  /** Returns how many items of a list to show. To leave out just one would save nothing. */
  public static int shown(int size, int most) {
    return size - 1 <= most ? size : most;
  }

  /** Cuts a text that is longer than the width, and marks the cut. */
  public static String cut(String text, int width) {
    if (text.length() <= width) {
      return text;
    }
    int end = width - 3;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "...";
  }

  /** Does the same between two words, so that no name is cut into another. */
  public static String cutAtSpace(String text, int width) {
    int end = text.length() <= width ? -1 : text.lastIndexOf(' ', width - 4);
    return end <= 0 ? cut(text, width) : text.substring(0, end) + " ...";
  }

  /** Returns a constant as options and JSON spell it, such as {@code rcnms-cyclic}. */
  public static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a count exactly, and its magnitude too where the digits are too many to take in. */
  public static String number(BigInteger number) {
    String digits = number.toString();
    if (digits.length() <= 9) {
      return digits;
    }
    String lead =
        new BigDecimal(digits.substring(0, 4))
            .movePointLeft(1)
            .setScale(0, RoundingMode.HALF_UP)
            .toString();
    int exponent = digits.length() - 1 + lead.length() - 3;
    String about = "about " + lead.charAt(0) + "." + lead.substring(1, 3) + "e" + exponent;
    return about + (digits.length() > 300 ? " (--json has all digits)" : ", exactly " + digits);
  }

  /** Replaces the characters that would steer a terminal or that XML forbids, one for one. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      boolean illegal = c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF);
      if (c == '\t') {
        result.append(' ');
      } else {
        result.appendCodePoint(Character.isISOControl(c) || reorders || illegal ? '?' : c);
      }
    }
    return result.toString();
  }
}
