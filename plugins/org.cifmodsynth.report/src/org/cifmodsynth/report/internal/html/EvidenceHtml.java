package org.cifmodsynth.report.internal.html;

import java.util.List;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Phrases;
import org.cifmodsynth.report.internal.wording.TraceRow;

/** What backs a claim up: requirements at their lines, a trouble, and traces as tables. */
final class EvidenceHtml {
  private static final int MOST_ROWS = 1000;
  private static final int OPEN_REQUIREMENTS = 20;

  private final ReportBody page;

  EvidenceHtml(ReportBody page) {
    this.page = page;
  }

  void addRequirements(List<Requirement> requirements) {
    page.items(
        requirements,
        OPEN_REQUIREMENTS,
        each -> page.finding(each.position(), English.cut(Phrases.requirement(each), 1000)));
  }

  void addRequirements(String title, List<Requirement> requirements) {
    if (!requirements.isEmpty()) {
      page.add("<h4>{}</h4>\n", title);
      addRequirements(requirements);
    }
  }

  void addTrouble(Trouble trouble) {
    page.finding(trouble.position(), Phrases.cause(trouble) + ": " + trouble.message());
  }

  void addTrace(Trouble trouble) {
    trouble.trace().ifPresent(trace -> addTrace(Phrases.length(trace), trace));
  }

  /** Adds the way into a state that was just described. */
  void addWayIn(Trace trace) {
    if (trace.steps().isEmpty()) {
      page.add("<p>{}</p>\n", Phrases.wayIn(trace));
    } else {
      addTrace(Phrases.wayIn(trace), trace);
    }
  }

  private void addTrace(String caption, Trace trace) {
    addTable(caption, trace.initial(), TraceRow.of(trace.steps(), trace.refused()), List.of());
  }

  /** The states at the start and the end each get a row if they have values to show. */
  void addTable(
      String caption, List<Trace.Value> start, List<TraceRow> rows, List<Trace.Value> end) {
    page.add(
        """
        <table class="trace"><caption>{}</caption>
        <thead><tr><th scope="col">Step</th><th scope="col">Event</th>\
        <th scope="col">Leads to</th></tr></thead>
        """,
        caption);
    addState("start", start);
    int shown = English.shown(rows.size(), MOST_ROWS);
    rows.subList(0, shown).forEach(this::addRow);
    if (shown < rows.size()) {
      page.add("<tr><td></td><td>And more steps, which <code>--json</code> lists.</td></tr>\n");
      rows.subList(shown, rows.size()).stream().filter(TraceRow::refused).forEach(this::addRow);
    }
    addState("end", end);
    page.add("</table>\n");
  }

  private void addState(String label, List<Trace.Value> state) {
    List<String> values = Phrases.values(state);
    if (!values.isEmpty()) {
      page.add(
          "<tr class=\"{}\"><th scope=\"row\">{}</th><td colspan=\"2\"><code>{}</code></td></tr>\n",
          label,
          label,
          String.join(", ", values));
    }
  }

  private void addRow(TraceRow row) {
    page.add(
        "<tr class=\"{}\"><th scope=\"row\">{}</th><td><code>{}</code> <small>{}</small></td>"
            + "<td><code>{}</code></td></tr>\n",
        row.refused() ? "refused" : row.repeated() ? "repeated" : "step",
        row.label(),
        row.what(),
        row.refused() ? Phrases.REFUSED : row.remark(),
        String.join(", ", row.changes()));
  }
}
