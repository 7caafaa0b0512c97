package org.cifmodsynth.report.internal.wording;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Builds HTML or SVG in which text stays text: whatever fills a template is escaped. */
public final class Markup {
  private final StringBuilder text = new StringBuilder();

  /** Adds the template, with each {@code {}} replaced by the next value. */
  public Markup add(String template, Object... values) {
    int start = 0;
    for (Object value : values) {
      int hole = template.indexOf("{}", start);
      text.append(template, start, hole);
      escape(value instanceof Double number ? decimal(number) : value.toString());
      start = hole + 2;
    }
    text.append(template, start, template.length());
    return this;
  }

  /** Adds what another has built. */
  public Markup add(Markup other) {
    text.append(other.text);
    return this;
  }

  /** Adds a file that ships beside a class. */
  public Markup addResource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a number with at most one decimal, in any locale. */
  public static String decimal(double number) {
    return BigDecimal.valueOf(Math.round(number * 10), 1).stripTrailingZeros().toPlainString();
  }

  private void escape(String value) {
    String[] lines = value.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      text.append(i == 0 ? "" : "&#10;")
          .append(
              English.printable(lines[i])
                  .replace("&", "&amp;")
                  .replace("<", "&lt;")
                  .replace(">", "&gt;")
                  .replace("\"", "&quot;"));
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
