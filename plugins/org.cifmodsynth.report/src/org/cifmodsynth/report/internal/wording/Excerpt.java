package org.cifmodsynth.report.internal.wording;

/**
 * As much of a source line as fits on a screen.
 *
 * @param caret the number of characters of the text before the place of interest
 */
public record Excerpt(String text, int caret) {
  private static final int WIDTH = 110;

  /** Takes the part of the line around a column, which counts from 1. */
  public static Excerpt of(String line, int column) {
    int length = line.codePointCount(0, line.length());
    int caret = Math.max(0, Math.min(column - 1, length));
    int start = length <= WIDTH ? 0 : Math.max(0, Math.min(caret - WIDTH / 3, length - WIDTH));
    int end = Math.min(length, start + WIDTH);
    String before = start > 0 ? "..." : "";
    String part =
        line.substring(line.offsetByCodePoints(0, start), line.offsetByCodePoints(0, end));
    return new Excerpt(
        before + English.printable(part) + (end < length ? "..." : ""),
        before.length() + caret - start);
  }
}
