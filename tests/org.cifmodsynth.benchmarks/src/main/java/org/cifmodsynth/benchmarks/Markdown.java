package org.cifmodsynth.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;

/** What the tables share. */
public final class Markdown {
  private Markdown() {}

  /** Returns the first two lines of a table, in which all columns but the first align right. */
  public static String head(List<String> titles) {
    return row(titles) + System.lineSeparator() + "| --- |" + " ---: |".repeat(titles.size() - 1);
  }

  public static String row(List<String> cells) {
    return "| "
        + String.join(" | ", cells.stream().map(cell -> cell.replace("|", "\\|")).toList())
        + " |";
  }

  /** Rounds to three digits. */
  public static String number(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  /** Names a model by its folder and file, and by more folders if another model ends the same. */
  public static String name(Path model, List<Path> all) {
    int count = model.getNameCount();
    for (int from = Math.max(0, count - 2); from > 0; from--) {
      Path tail = model.subpath(from, count);
      if (all.stream().allMatch(other -> other.equals(model) || !other.endsWith(tail))) {
        return "`" + tail + "`";
      }
    }
    return "`" + model + "`";
  }

  public static String machine() {
    return Runtime.getRuntime().availableProcessors()
        + " processors, "
        + System.getProperty("os.name")
        + " "
        + System.getProperty("os.arch")
        + ", Java "
        + System.getProperty("java.version")
        + ".";
  }
}
