package org.cifmodsynth.cif.internal.print;

import java.io.IOException;
import java.io.Writer;

/** Indents statements, breaks the long ones, and hands them to a writer in large pieces. */
final class LineWrapper {
  private static final int WIDTH = 100;
  private static final int BUFFER = 1 << 15;
  private static final int DEEPEST_INDENT = 60;
  private static final int HANG = 4;
  private static final String SPACES = " ".repeat(DEEPEST_INDENT + HANG);

  private final Writer out;
  private final StringBuilder buffer = new StringBuilder();

  LineWrapper(Writer out) {
    this.out = out;
  }

  /** Writes a statement, over several lines if it is long and holds no string. */
  void write(String text, int depth) throws IOException {
    int indent = Math.min(2 * depth, DEEPEST_INDENT);
    int margin = indent;
    int from = 0;
    boolean wraps = text.length() + indent > WIDTH && text.indexOf('"') < 0;
    while (from < text.length()) {
      int to = wraps ? cut(text, from, from + WIDTH - margin) : text.length();
      buffer.append(SPACES, 0, margin).append(text.substring(from, to)).append('\n');
      if (buffer.length() > BUFFER) {
        flush();
      }
      from = to + 1;
      margin = indent + HANG;
    }
  }

  void skipLine() {
    buffer.append('\n');
  }

  void flush() throws IOException {
    out.append(buffer);
    buffer.setLength(0);
  }

  /** Returns the space to break at: before the loosest word that leaves the line half full. */
  private static int cut(String text, int from, int limit) {
    if (limit >= text.length()) {
      return text.length();
    }
    int best = -1;
    int bestRank = -1;
    for (int at = limit; at > (from + limit) / 2; at--) {
      int rank = text.charAt(at) == ' ' ? rank(text, at) : -1;
      if (rank > bestRank) {
        best = at;
        bestRank = rank;
      }
    }
    best = best >= 0 ? best : text.indexOf(' ', limit);
    return best >= 0 ? best : text.length();
  }

  private static int rank(String text, int space) {
    if (text.startsWith(" when ", space)
        || text.startsWith(" do ", space)
        || text.startsWith(" or ", space)
        || text.startsWith(" elif ", space)
        || text.startsWith(" else ", space)) {
      return 2;
    }
    return text.startsWith(" and ", space) || text.charAt(space - 1) == ',' ? 1 : 0;
  }
}
