package org.cifmodsynth.report.internal.html;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Excerpt;
import org.cifmodsynth.report.internal.wording.Markup;
import org.cifmodsynth.report.internal.wording.ShortPaths;

/**
 * The body of a report as it grows, with its table of contents and the pieces that sections share.
 */
final class ReportBody {
  private static final int OPEN_ITEMS = 6;
  private static final int MOST_ITEMS = 500;

  private final Markup body = new Markup();
  private final Markup contents = new Markup();
  private final Outcome outcome;
  private final Set<String> sharedNames = new HashSet<>();

  ReportBody(Outcome outcome) {
    this.outcome = outcome;
    Set<String> names = new HashSet<>();
    for (Path file : outcome.source().map(Source::files).orElse(List.of())) {
      String name = ShortPaths.name(file.toString());
      if (!names.add(name)) {
        sharedNames.add(name);
      }
    }
  }

  Markup body() {
    return body;
  }

  Markup contents() {
    return contents;
  }

  void add(String template, Object... values) {
    body.add(template, values);
  }

  void section(String id, String title, Runnable content) {
    contents.add("<a href=\"#{}\">{}</a>\n", id, title);
    add("<section id=\"{}\">\n<h2>{}</h2>\n", id, title);
    content.run();
    add("</section>\n");
  }

  /** Adds the first items, and the others behind a disclosure. */
  <T> void items(List<T> items, Consumer<T> item) {
    items(items, OPEN_ITEMS, item);
  }

  <T> void items(List<T> items, int first, Consumer<T> item) {
    int open = English.shown(items.size(), first);
    items.subList(0, open).forEach(item);
    if (open < items.size()) {
      disclosure((items.size() - open) + " more", items.subList(open, items.size()), item);
    }
  }

  <T> void disclosure(String summary, List<T> items, Consumer<T> item) {
    int shown = English.shown(items.size(), MOST_ITEMS);
    add("<details><summary>{}</summary>\n", summary);
    items.subList(0, shown).forEach(item);
    if (shown < items.size()) {
      add("<p>And {} more, which <code>--json</code> lists.</p>\n", items.size() - shown);
    }
    add("</details>\n");
  }

  /** Adds a message with its place and source line, and says neither twice. */
  void finding(Position position, String message) {
    finding(position, message, List.of());
  }

  void finding(Position position, String message, List<Diagnostic.Note> notes) {
    add("<div class=\"finding\">");
    if (!excerpt(position).contains(message)) {
      add("<p>{}</p>\n", message);
    }
    if (notes.stream().noneMatch(note -> note.position().equals(position))) {
      source(position);
    }
    items(notes, note -> finding(note.position(), note.message()));
    add("</div>\n");
  }

  /** Returns a position with the name of its file, or the path if two files have that name. */
  String place(Position position) {
    return sharedNames.contains(ShortPaths.name(position.file()))
        ? position.toString()
        : ShortPaths.brief(position);
  }

  private void source(Position position) {
    if (position.line() > 0) {
      add(
          "<p class=\"source\"><span class=\"place\" title=\"{}\">{}</span> <code>{}</code></p>\n",
          position.file(),
          place(position),
          excerpt(position));
    }
  }

  private String excerpt(Position position) {
    return Excerpt.of(outcome.line(position), position.column()).text().strip();
  }
}
