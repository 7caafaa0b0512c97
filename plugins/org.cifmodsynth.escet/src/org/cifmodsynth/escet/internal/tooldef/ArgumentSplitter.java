package org.cifmodsynth.escet.internal.tooldef;

import java.util.ArrayList;
import java.util.List;

/** Splits a script's strings into arguments, by ToolDef's rules for quotes and escapes. */
final class ArgumentSplitter {
  private static final char UNQUOTED = 0;

  private ArgumentSplitter() {}

  static List<String> of(List<String> strings) {
    List<String> words = new ArrayList<>();
    for (String string : strings) {
      split(string, words);
    }
    return words;
  }

  private static void split(String text, List<String> words) {
    StringBuilder word = new StringBuilder();
    boolean started = false;
    boolean escaped = false;
    char quote = UNQUOTED;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!escaped && quote == UNQUOTED && Character.isWhitespace(c)) {
        if (started) {
          words.add(word.toString());
          word.setLength(0);
        }
        started = false;
        continue;
      }
      started = true;
      if (escaped) {
        word.append(c);
        escaped = false;
      } else if (c == '\\') {
        escaped = true;
      } else if (quote == UNQUOTED && (c == '"' || c == '\'')) {
        quote = c;
      } else if (quote != UNQUOTED && c == quote) {
        quote = UNQUOTED;
      } else {
        word.append(c);
      }
    }
    if (escaped || quote != UNQUOTED) {
      throw UsageError.of(
          (escaped ? "a backslash ends" : "a quote is not closed in") + " the argument: " + text);
    } else if (started) {
      words.add(word.toString());
    }
  }
}
