package org.cifmodsynth.report.internal.text;

import java.util.List;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.report.internal.result.Outcome;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Phrases;
import org.cifmodsynth.report.internal.wording.TraceRow;

/** What backs a claim up: requirements at their lines, a trouble, and traces. */
final class EvidenceText {
  /** The rows of a trace that is shown in full. */
  static final int LONG_TRACE = 40;

  static final int SHORT_TRACE = 12;

  private static final int REQUIREMENTS = 20;
  private static final int VALUES = 12;
  private static final int LABEL_WIDTH = 5;

  private final IndentedLines lines;
  private final Outcome outcome;

  EvidenceText(IndentedLines lines, Outcome outcome) {
    this.lines = lines;
    this.outcome = outcome;
  }

  void addRequirements(int indent, List<Requirement> requirements) {
    lines.list(
        indent,
        requirements,
        REQUIREMENTS,
        each -> lines.at(indent, each.position(), English.cut(Phrases.requirement(each), 200)));
  }

  /** Adds a message, and under it its line, unless that is of a requirement listed beside it. */
  void addMessage(Position position, String message, List<Requirement> listed) {
    lines.at(2, position, English.cut(message, 600));
    if (listed.stream().noneMatch(each -> each.position().equals(position))) {
      lines.excerpt(2, position, outcome.line(position));
    }
  }

  void addTrouble(Trouble trouble, List<Requirement> listed) {
    addMessage(trouble.position(), Phrases.cause(trouble) + ": " + trouble.message(), listed);
  }

  void addTrace(Trouble trouble, int most) {
    trouble.trace().ifPresent(trace -> addTrace(Phrases.length(trace), trace, most));
  }

  /** Adds the way into a state that was just described. */
  void addWayIn(Trace trace) {
    if (trace.steps().isEmpty()) {
      lines.add(2, Phrases.wayIn(trace));
    } else {
      addTrace(Phrases.wayIn(trace), trace, LONG_TRACE);
    }
  }

  private void addTrace(String title, Trace trace, int most) {
    lines.add(2, title + ":");
    String start = English.some(Phrases.values(trace.initial()), VALUES);
    addLabelled("start", start.isEmpty() ? "an initial state" : start);
    addRows(TraceRow.of(trace.steps(), trace.refused()), most);
  }

  /** Leaves out the middle of a long trace, but never the refused step. */
  void addRows(List<TraceRow> rows, int most) {
    int gapStart = most / 2;
    int gapEnd = gapStart + rows.size() - English.shown(rows.size(), most);
    while (gapStart < gapEnd && rows.get(gapStart).repeated()) {
      gapStart++;
    }
    while (gapStart < gapEnd && rows.get(gapEnd).repeated()) {
      gapEnd--;
    }
    boolean skipping = false;
    for (int i = 0; i < rows.size(); i++) {
      boolean shown = i < gapStart || i >= gapEnd || rows.get(i).refused();
      if (shown) {
        addRow(rows.get(i));
      } else if (!skipping) {
        addLabelled("", "... (--json lists all steps)");
      }
      skipping = !shown;
    }
  }

  /** Adds a text in the column of the events. */
  void addLabelled(String label, String text) {
    int indent = 4 + Math.max(LABEL_WIDTH - label.length(), -4);
    lines.wrap(indent, label.length() + (label.equals("start") ? 2 : 6), label + "  " + text);
  }

  private void addRow(TraceRow row) {
    addLabelled(
        row.label(),
        (row.repeated() ? "  " : "")
            + row.what()
            + (row.remark().isEmpty() ? "" : " (" + row.remark() + ")")
            + (row.changes().isEmpty() ? "" : "  ->  " + English.some(row.changes(), VALUES))
            + (row.refused() ? "  <== " + Phrases.REFUSED : ""));
  }
}
