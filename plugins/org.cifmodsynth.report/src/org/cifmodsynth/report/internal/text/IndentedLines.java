package org.cifmodsynth.report.internal.text;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Excerpt;
import org.cifmodsynth.report.internal.wording.ShortPaths;

/** Collects indented lines. Whatever a model or path contains, a line stays one harmless line. */
final class IndentedLines {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();
  private final Function<Position, String> places;

  /** Shows each position in full, as tools that read a compiler's messages need it. */
  IndentedLines() {
    places = Position::toString;
  }

  /** Shows each file's path once, and that of the model not again. */
  IndentedLines(String model) {
    ShortPaths paths = new ShortPaths();
    paths.of(model);
    places = paths::of;
  }

  void add(int indent, String line) {
    text.append(" ".repeat(indent)).append(English.printable(line).stripTrailing()).append('\n');
  }

  /** Adds a text that is broken at spaces; its later lines hang by the given amount. */
  void wrap(int indent, int hang, String paragraph) {
    int start = 0;
    int margin = indent;
    while (paragraph.length() - start > WIDTH - margin) {
      int end = paragraph.lastIndexOf(' ', start + WIDTH - margin);
      while (end > start && isInsideEquation(paragraph, end)) {
        end = paragraph.lastIndexOf(' ', end - 1);
      }
      if (end <= start) {
        end = paragraph.indexOf(' ', start + 1);
      }
      if (end < 0) {
        break;
      }
      add(margin, paragraph.substring(start, end));
      start = end + 1;
      margin = indent + hang;
    }
    add(margin, paragraph.substring(start));
  }

  private static boolean isInsideEquation(String text, int space) {
    return text.startsWith(" = ", space) || text.startsWith(" = ", space - 2);
  }

  /** Starts a section after an empty line. */
  void heading(String line) {
    text.append('\n');
    wrap(0, 2, line);
  }

  /** Adds the first items of a list, and says how many are left out. */
  <T> void list(int indent, List<T> items, int most, Consumer<T> item) {
    numbered(indent, items.size(), most, index -> item.accept(items.get(index)));
  }

  /** Does the same for items that go by their index. */
  void numbered(int indent, int size, int most, IntConsumer item) {
    int shown = English.shown(size, most);
    for (int index = 0; index < shown; index++) {
      item.accept(index);
    }
    if (shown < size) {
      add(indent, "... and " + (size - shown) + " more (--json lists all)");
    }
  }

  /** Adds rows whose cells line up. */
  void table(int indent, List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 3));
      }
      add(indent, line.toString());
    }
  }

  /** Adds a message after its position, in the form that editors and consoles make a link of. */
  void at(int indent, Position position, String message) {
    String place = places.apply(position);
    String[] parts = message.split("\r?\n", -1);
    add(indent, place.isEmpty() ? parts[0] : place + ": " + parts[0]);
    for (int i = 1; i < parts.length; i++) {
      add(indent + 2, parts[i]);
    }
  }

  /** Adds a source line with a caret under the column. */
  void excerpt(int indent, Position position, String sourceLine) {
    if (!sourceLine.isBlank()) {
      Excerpt excerpt = Excerpt.of(sourceLine, position.column());
      String number = Integer.toString(position.line());
      String gutter = " ".repeat(Math.max(number.length(), 4));
      add(indent, gutter.substring(number.length()) + number + " | " + excerpt.text());
      add(indent, gutter + " | " + " ".repeat(excerpt.caret()) + "^");
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
