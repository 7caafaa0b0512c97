package org.cifmodsynth.report.internal.wording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Trace;
import org.junit.jupiter.api.Test;

class TraceRowTest {
  private static Trace.Step step(String event, String subject, Object value) {
    return new Trace.Step(
        Name.of(event), true, List.of(new Trace.Value(Name.of(subject), value.toString(), true)));
  }

  private static List<String> lines(List<TraceRow> rows) {
    return rows.stream().map(row -> row.label() + "|" + row.what() + "|" + row.changes()).toList();
  }

  @Test
  void aLoopIsToldOnceWithItsFirstAndLastValues() {
    List<Trace.Step> steps = new ArrayList<>(List.of(step("tank.start", "tank", "idle")));
    for (int i = 1; i <= 50; i++) {
      steps.add(step("tank.pour", "tank.level", i));
      steps.add(step("valve.shut", "valve", "closed"));
    }
    assertEquals(
        List.of(
            "1|tank.start|[idle]",
            "2-101|50 times:|[]",
            "|tank.pour|[tank.level = 1 ... 50]",
            "|valve.shut|[closed]"),
        lines(TraceRow.of(steps, OptionalInt.empty())));
  }

  @Test
  void anInputShowsItsNewValue() {
    TraceRow row = TraceRow.of(List.of(step("level", "level", 3)), OptionalInt.empty()).get(0);
    assertEquals(new TraceRow("1", "level", "input", List.of("3"), false), row);
  }

  @Test
  void rowsUnfoldToTheStepsAndTheRefusedStepStandsAlone() {
    int folded = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<Trace.Step> steps = new ArrayList<>();
      for (int stretch = 0; stretch < 4; stretch++) {
        List<Trace.Step> loop =
            random.ints(1 + random.nextInt(3), 0, 3).mapToObj(n -> step("e" + n, "x", n)).toList();
        Collections.nCopies(1 + random.nextInt(6), loop).forEach(steps::addAll);
      }
      int refused = random.nextInt(steps.size());
      List<TraceRow> rows = TraceRow.of(steps, OptionalInt.of(refused));
      assertEquals(steps.stream().map(step -> step.event().toString()).toList(), unfold(rows));
      assertEquals(
          List.of(Integer.toString(refused + 1)),
          rows.stream().filter(TraceRow::refused).map(TraceRow::label).toList());
      folded += rows.size() < steps.size() ? 1 : 0;
    }
    assertTrue(folded > 200, folded + " were folded");
  }

  private static List<String> unfold(List<TraceRow> rows) {
    List<String> events = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      TraceRow row = rows.get(i);
      if (row.label().contains("-")) {
        List<String> loop =
            rows.stream().skip(i + 1L).takeWhile(TraceRow::repeated).map(TraceRow::what).toList();
        int first = events.size() + 1;
        Collections.nCopies(Integer.parseInt(row.what().replace(" times:", "")), loop)
            .forEach(events::addAll);
        assertEquals(first + "-" + events.size(), row.label());
      } else if (!row.repeated()) {
        events.add(row.what());
        assertEquals(Integer.toString(events.size()), row.label());
      }
    }
    return events;
  }
}
