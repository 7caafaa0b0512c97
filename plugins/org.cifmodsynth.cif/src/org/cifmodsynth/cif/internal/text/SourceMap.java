package org.cifmodsynth.cif.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.SourceLines;
import org.cifmodsynth.cif.model.Position;
import org.jspecify.annotations.Nullable;

/** Lays the files of a model end to end, so that one {@code int} is a place in any of them. */
public final class SourceMap implements SourceLines {
  private static final int RECENT = 1 << 14;

  private final List<Sheet> sheets = new ArrayList<>();
  private final Map<String, Sheet> byName = new HashMap<>();
  private int end;

  // Instances of one definition ask for the same offsets, and so share their positions.
  private final int[] recentOffsets = new int[RECENT];
  private final @Nullable Position[] recent = new Position[RECENT];

  /** Adds a file, and returns the offset of its first character. */
  public int add(String name, String text) {
    Sheet sheet = new Sheet(name, text, end, lineStarts(text));
    sheets.add(sheet);
    byName.put(name, sheet);
    end += text.length() + 1;
    return sheet.base;
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[64];
    int count = 1;
    int feed = text.indexOf('\n');
    int carriage = text.indexOf('\r');
    while (feed >= 0 || carriage >= 0) {
      boolean alone = carriage >= 0 && (feed < 0 || carriage < feed - 1);
      int next = (alone ? carriage : feed) + 1;
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = next;
      feed = feed >= 0 && feed < next ? text.indexOf('\n', next) : feed;
      carriage = carriage >= 0 && carriage < next ? text.indexOf('\r', next) : carriage;
    }
    return Arrays.copyOf(starts, count);
  }

  /** Returns the file, line and column of an offset. */
  public Position position(int offset) {
    int slot = offset & (RECENT - 1);
    Position position = recent[slot];
    if (position == null || recentOffsets[slot] != offset) {
      Sheet sheet = sheetAt(offset);
      int found = Arrays.binarySearch(sheet.starts, offset - sheet.base);
      int line = found >= 0 ? found : -found - 2;
      position = new Position(sheet.name, line + 1, offset - sheet.base - sheet.starts[line] + 1);
      recent[slot] = position;
      recentOffsets[slot] = offset;
    }
    return position;
  }

  private Sheet sheetAt(int offset) {
    int low = 0;
    int high = sheets.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (sheets.get(middle).base <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return sheets.get(low);
  }

  @Override
  public String line(Position position) {
    Sheet sheet = byName.get(position.file());
    int line = position.line();
    if (sheet == null || line < 1 || line > sheet.starts.length) {
      return "";
    }
    int from = sheet.starts[line - 1];
    int to = line < sheet.starts.length ? sheet.starts[line] : sheet.text.length();
    while (to > from && (sheet.text.charAt(to - 1) == '\n' || sheet.text.charAt(to - 1) == '\r')) {
      to--;
    }
    return sheet.text.substring(from, to);
  }

  private static final class Sheet {
    final String name;
    final String text;
    final int base;
    final int[] starts;

    Sheet(String name, String text, int base, int[] starts) {
      this.name = name;
      this.text = text;
      this.base = base;
      this.starts = starts;
    }
  }
}
