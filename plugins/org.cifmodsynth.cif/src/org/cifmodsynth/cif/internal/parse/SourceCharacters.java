package org.cifmodsynth.cif.internal.parse;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Shows a text to the lexer as ASCII, for which it caches its moves: a carriage return is a line
 * feed, every kind of space is a plain one, and all else is one foreign character. A token's text
 * is the original.
 */
final class SourceCharacters implements CharStream {
  private static final int FOREIGN = 0x7F;
  private static final char END_OF_FILE_MARK = 0x1A;

  private final String text;
  private final int size;
  private int index;

  SourceCharacters(String text) {
    this.text = text;
    this.size = text.length();
  }

  @Override
  public int LA(int ahead) {
    int at = ahead > 0 ? index + ahead - 1 : index + ahead;
    if (at < 0 || at >= size) {
      return EOF;
    }
    char c = text.charAt(at);
    return c >= ' ' && c < FOREIGN ? c : unusual(c);
  }

  private static int unusual(char c) {
    if (c == '\n' || c == '\r') {
      return '\n';
    }
    boolean invisible = c == '\uFEFF' || c == '\u200B' || c == END_OF_FILE_MARK;
    return invisible || Character.isWhitespace(c) || Character.isSpaceChar(c) ? ' ' : FOREIGN;
  }

  @Override
  public String getText(Interval interval) {
    return text.substring(Math.min(interval.a, size), Math.min(interval.b + 1, size));
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int to) {
    index = to;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
