package org.cifmodsynth.report.internal.wording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Trace;

/**
 * One line of a trace as people read it. Steps that repeat are told once.
 *
 * @param label the number of the step, the numbers that a repetition covers, or empty within one
 * @param what the event, or how often the next rows repeat
 * @param remark who causes the step, if not the controller
 * @param changes what the step changes; within a repetition, from the first time to the last
 * @param refused whether it is the step that a guard refuses
 */
public record TraceRow(
    String label, String what, String remark, List<String> changes, boolean refused) {
  private static final int LONGEST_LOOP = 40;
  private static final int FEWEST_SAVED = 3;

  /** Some steps that occur several times in a row. */
  private record Repetition(int length, int times) {
    int steps() {
      return length * times;
    }
  }

  /** Tells whether it is one of the steps that an earlier row repeats. */
  public boolean repeated() {
    return label.isEmpty();
  }

  /** Returns the rows of some steps. The refused one always has a row of its own. */
  public static List<TraceRow> of(List<Trace.Step> steps, OptionalInt refused) {
    List<TraceRow> rows = new ArrayList<>();
    int alone = refused.orElse(-1);
    for (int at = 0; at < steps.size(); ) {
      Repetition loop = repetition(steps.subList(at, at <= alone ? alone : steps.size()));
      if (loop.times() == 1) {
        rows.add(row(Integer.toString(at + 1), List.of(steps.get(at)), at == alone));
      } else {
        addRepetition(steps.subList(at, at + loop.steps()), at, loop, rows);
      }
      at += loop.steps();
    }
    return rows;
  }

  /** Returns the repetition at the start that saves the most rows, or else the first step. */
  private static Repetition repetition(List<Trace.Step> steps) {
    Repetition best = new Repetition(1, 1);
    int mostSaved = FEWEST_SAVED - 1;
    for (int length = 1; length <= LONGEST_LOOP && 2 * length <= steps.size(); length++) {
      int end = length;
      while (end < steps.size() && steps.get(end).event().equals(steps.get(end - length).event())) {
        end++;
      }
      int saved = (end / length - 1) * length;
      if (saved > mostSaved) {
        mostSaved = saved;
        best = new Repetition(length, end / length);
      }
    }
    return best;
  }

  private static void addRepetition(
      List<Trace.Step> steps, int before, Repetition loop, List<TraceRow> rows) {
    String label = (before + 1) + "-" + (before + steps.size());
    rows.add(new TraceRow(label, loop.times() + " times:", "", List.of(), false));
    for (int first = 0; first < loop.length(); first++) {
      List<Trace.Step> turns = new ArrayList<>();
      for (int i = first; i < steps.size(); i += loop.length()) {
        turns.add(steps.get(i));
      }
      rows.add(row("", turns, false));
    }
  }

  /** Takes each time that one event occurs. */
  private static TraceRow row(String label, List<Trace.Step> turns, boolean refused) {
    Trace.Step step = turns.get(0);
    Map<Name, List<String>> values = new LinkedHashMap<>();
    boolean input = false;
    for (Trace.Step turn : turns) {
      for (Trace.Value value : turn.changes()) {
        boolean own = value.subject().equals(step.event());
        input |= own;
        if (value.matters() || own) {
          values.computeIfAbsent(value.subject(), unused -> new ArrayList<>()).add(value.text());
        }
      }
    }
    List<String> changes = new ArrayList<>();
    values.forEach(
        (subject, texts) -> {
          // The event's name already says which automaton or input it is.
          if (subject.equals(step.event()) || subject.equals(step.event().parent())) {
            changes.add(0, course(texts));
          } else {
            changes.add(subject + " = " + course(texts));
          }
        });
    String remark = input ? "input" : step.controllable() ? "" : "uncontrollable";
    return new TraceRow(label, step.event().toString(), remark, List.copyOf(changes), refused);
  }

  private static String course(List<String> values) {
    String first = values.get(0);
    return values.stream().allMatch(first::equals)
        ? first
        : first + " ... " + values.get(values.size() - 1);
  }
}
