package org.cifmodsynth.report.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.ControllerFinding;
import org.cifmodsynth.core.ControllerFinding.Continuation;
import org.cifmodsynth.core.ControllerFinding.Fault;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.report.internal.RenderedForms;
import org.cifmodsynth.report.internal.SampleModels;
import org.cifmodsynth.report.internal.result.Answer;
import org.junit.jupiter.api.Test;

/** What text, page and JSON say of a controller check. */
class ControllerFormsTest {
  private static final Position LINE = new Position("models/m.cif", 13, 1);
  private static final ControllerCheck.Answer YES = ControllerCheck.Answer.of(Holds.YES);

  private final Source source = RenderedForms.parse(SampleModels.CYCLE);

  private RenderedForms forms(
      ControllerCheck.Answer controllables, ControllerCheck.Answer confluence) {
    ControllerCheck check =
        new ControllerCheck(
            Optional.empty(),
            Optional.of(source.model()),
            bounded(2, true),
            controllables,
            YES,
            confluence,
            List.of());
    return RenderedForms.of(
        source, new Answer.ControllerChecked(check, Explanation.Conflicts.NONE, Optional.empty()));
  }

  private static ControllerCheck.Answer bounded(int events, boolean exact) {
    return new ControllerCheck.Answer(
        Holds.YES,
        Optional.of(new ControllerCheck.Bound(BigInteger.valueOf(events), exact)),
        List.of());
  }

  private static List<Trace.Value> value(String subject, String text) {
    return List.of(new Trace.Value(Name.of(subject), text, true));
  }

  private static List<Trace.Step> steps(String... events) {
    return Stream.of(events).map(event -> new Trace.Step(Name.of(event), true, List.of())).toList();
  }

  private static ControllerCheck.Answer no(Fault fault, Continuation... runs) {
    ControllerFinding finding =
        new ControllerFinding(
            fault,
            LINE,
            "it goes wrong",
            "mend it",
            List.of(Name.of("Belt")),
            List.of(new Requirement("requirement Belt.stop needs Fan.On", LINE, false, 0)),
            Optional.of(new Trace(value("Button", "Up"), steps("Button.push"), true)),
            value("Button", "Down"),
            List.of(runs));
    return new ControllerCheck.Answer(Holds.NO, Optional.empty(), List.of(finding));
  }

  @Test
  void aSafeBoundIsNotCalledTheLongestRun() {
    RenderedForms forms = forms(bounded(7, false), YES);
    forms.say("passes all checks").say("the longest run has 2 events").say("at most 7 events");
    assertEquals(0, forms.exitCode());
    assertEquals(
        "{\"holds\":\"yes\",\"bound\":\"7\",\"exact\":false}",
        forms.json().get("controllables").toString());
  }

  @Test
  void whatIsOpenOrSkippedIsNoAllClear() {
    RenderedForms open = forms(bounded(1, true), ControllerCheck.Answer.of(Holds.UNDECIDED));
    assertEquals(3, open.say("1 is undecided").neverSay("passes").exitCode());
    RenderedForms skipped = forms(bounded(1, true), ControllerCheck.Answer.of(Holds.NOT_CHECKED));
    assertEquals(0, skipped.say("not checked").neverSay("all checks").exitCode());
  }

  @Test
  void aLoopComesWithTheValuesUnderWhichItSpins() {
    RenderedForms forms =
        forms(
            no(Fault.LOOP, new Continuation(steps("Belt.start", "Belt.stop"), List.of())),
            ControllerCheck.Answer.of(Holds.NOT_APPLICABLE));
    forms.say("It spins from a state with Button = Down").say("1 Belt.start 2 Belt.stop");
    forms.say("m.cif:13:1").say("Belt.stop needs Fan.On").say("1 Button.push").say("mend it.");
    assertEquals(1, forms.exitCode());
    assertEquals("{\"holds\":\"not-applicable\"}", forms.json().get("confluence").toString());
    JsonObject answer = forms.json().getAsJsonObject("controllables");
    assertEquals(answer.getAsJsonArray("findings").get(0), answer.get("counterexample"));
  }

  @Test
  void aMissingMappingIsTheHeadlineOnlyWhenAllElseIsDecided() {
    for (Holds confluence : List.of(Holds.YES, Holds.UNDECIDED)) {
      ControllerCheck check =
          new ControllerCheck(
              Optional.empty(),
              Optional.of(source.model()),
              no(Fault.UNTIED_SENSORS),
              bounded(1, true),
              YES,
              ControllerCheck.Answer.of(confluence),
              List.of());
      RenderedForms forms =
          RenderedForms.of(
              source,
              new Answer.ControllerChecked(check, Explanation.Conflicts.NONE, Optional.empty()));
      assertEquals(1, forms.exitCode());
      assertEquals(confluence == Holds.YES, forms.text().contains("nothing else fails"));
    }
  }

  @Test
  void aRaceShowsBothOrdersAndBothEnds() {
    forms(
            bounded(1, true),
            no(
                Fault.RACE,
                new Continuation(steps("Belt.start"), value("Belt", "On")),
                new Continuation(steps("Fan.start"), value("Belt", "Off"))))
        .say("1 Belt.start end Belt = On The other order")
        .say("1 Fan.start end Belt = Off");
  }
}
