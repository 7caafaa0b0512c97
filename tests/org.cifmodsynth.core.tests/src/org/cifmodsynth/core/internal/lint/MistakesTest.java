package org.cifmodsynth.core.internal.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.internal.explain.Setups;
import org.junit.jupiter.api.Test;

/** Makes one common mistake at a time in a sound model. Each gets its warning, and no other. */
class MistakesTest {
  private static final String LINE =
      """
      plant def Sensor(): uncontrollable u_on, u_off;
        location off: initial; marked; edge u_on goto on;
        location on: edge u_off goto off;
      end
      plant def Motor(): controllable c_on, c_off;
        location off: initial; marked; edge c_on goto on;
        location on: edge c_off goto off;
      end
      bottle: Sensor(); stop: Sensor(); belt: Motor(); valve: Motor();
      plant capper: controllable c_start, c_reset; uncontrollable u_done, u_jam;
        location idle: initial; marked; edge c_start goto busy;
        location busy: edge u_done goto idle; edge u_jam goto jammed;
        location jammed: edge c_reset goto idle;
      end
      requirement belt.c_on needs stop.off;
      requirement valve.c_on needs bottle.on;
      """;

  /** Gives the lines of each warning and its notes, and its message. */
  private static List<String> told(List<Diagnostic> warnings) {
    return warnings.stream()
        .map(
            one ->
                one.position().line()
                    + one.notes().stream()
                        .map(note -> "+" + note.position().line())
                        .collect(Collectors.joining())
                    + " "
                    + one.message())
        .toList();
  }

  private static void assertTold(List<Diagnostic> warnings, String... starts) {
    List<String> told = told(warnings);
    assertEquals(starts.length, told.size(), told::toString);
    for (int i = 0; i < starts.length; i++) {
      assertTrue(told.get(i).startsWith(starts[i]), told::toString);
    }
  }

  private static void everywhere(String text, String... starts) {
    Model model = Setups.parse(text);
    Synthesizer synthesizer = new Synthesizer();
    assertTold(synthesizer.check(model).warnings(), starts);
    assertTold(synthesizer.verify(model).warnings(), starts);
    assertTold(synthesizer.synthesize(model).warnings(), starts);
    assertTold(
        synthesizer
            .explainWithin(model, Explanation.Attempt.QUICK)
            .explanation()
            .orElseThrow()
            .synthesis()
            .warnings(),
        starts);
  }

  private static void inSynthesis(String text, String... starts) {
    Model model = Setups.parse(text);
    assertTold(new Synthesizer().check(model).warnings());
    assertTold(new Synthesizer().synthesize(model).warnings(), starts);
  }

  @Test
  void theSoundModelHasNoWarning() {
    everywhere(LINE);
  }

  @Test
  void aContradictionIsToldAtItsLinesAndNotWhatFollowsFromIt() {
    everywhere(
        LINE + "requirement belt.c_on needs stop.on;\nrequirement capper.c_start needs belt.on;",
        "17+15 event 'belt.c_on' can never occur, because it needs both 'stop.off' and 'stop.on'");
  }

  @Test
  void theGuardThatAContradictionForcesIsNoSecondMistake() {
    everywhere(
        LINE + "requirement belt.c_off needs belt.off;",
        "17 event 'belt.c_off' can never occur, because it needs 'belt.off'");
  }

  @Test
  void eventsThatWaitForEachOtherAreOneMistake() {
    everywhere(
        LINE + "requirement belt.c_on needs valve.on;\nrequirement valve.c_on needs belt.on;",
        "17+18 event 'belt.c_on' can never occur, because it needs 'valve.on', which never holds where the plant can do it: it waits for 'valve.c_on'");
  }

  @Test
  void twoMistakesInOneAutomatonAreBothTold() {
    everywhere(
        LINE.replace("edge u_jam goto jammed", "edge u_jam")
            + "requirement belt.c_on needs capper.jammed;\nrequirement capper.c_start needs stop.on and stop.off;",
        "13 event 'capper.c_reset' can never occur",
        "18 event 'capper.c_start' can never occur");
  }

  @Test
  void aDeadEventOfThePlantIsToldAtThePlant() {
    everywhere(
        LINE.replace("edge u_jam goto jammed", "edge u_jam"),
        "13 event 'capper.c_reset' can never occur, because no edge leads to 'capper.jammed'");
    everywhere(
        LINE + "plant link: alphabet belt.c_on; location: initial; marked; end",
        "17 event 'belt.c_on' can never occur, because 'link' has it in its alphabet but on no edge");
    everywhere(
        LINE
            + "plant crate: controllable c_swap; disc int[0..3] n;\nlocation: initial; marked; edge c_swap when n = 4 do n := 0; end",
        "18 event 'crate.c_swap' can never occur, because its guard is never true");
    everywhere(
        LINE
            + "plant link: location a: initial; marked; edge belt.c_off goto b; location b: edge belt.c_on goto a; end",
        "6 event 'belt.c_on' can never occur, because 'belt', 'link' never have an edge for it at the same time");
  }

  @Test
  void anEventThatNeedsAStateWhichTheSupervisorAvoidsNamesAllThatHaveAPart() {
    inSynthesis(
        LINE
            + """
            requirement belt.c_off needs valve.off;
            requirement valve.c_off needs belt.off;
            requirement capper.c_start needs belt.on and valve.on;
            """,
        "19+17+18 event 'capper.c_start' can never occur, because these 3 requirements together");
  }

  @Test
  void aStateRequirementCanRuleOutAnEvent() {
    everywhere(
        LINE + "requirement valve.off;",
        "17 event 'valve.c_on' can never occur, because it would break this state invariant");
  }

  @Test
  void missingInitialAndMarkedLocationsAreToldAtTheDefinitionsAllAtOnce() {
    String text =
        LINE.replace("initial; marked; edge c_on", "marked; edge c_on")
            .replace("initial; marked; edge u_on", "initial; edge u_on");
    everywhere(
        text,
        "1 the definition 'Sensor' has no marked location",
        "5 the definition 'Motor' has no initial location");
    Explanation.Conflicts conflicts = Setups.explain(text).conflicts();
    assertEquals(
        List.of("1 [bottle, stop]", "5 [belt, valve]"),
        conflicts.all().stream()
            .map(
                one ->
                    one.trouble().position().line()
                        + " "
                        + one.instances().stream().map(Explanation.Instance::name).toList())
            .toList());
  }

  @Test
  void aStateRequirementThatIsFalseAtTheStartIsToldWithTheValues() {
    everywhere(
        LINE
            + "plant crate: disc int[0..3] full = 0, spare = 0; location: initial; marked; end\nrequirement Stock: crate.full + crate.spare > 0;\nrequirement belt.on;",
        "18 the state requirement 'Stock' is false in the initial state, with crate.full = 0, crate.spare = 0",
        "19 this state requirement is false in the initial state, with belt.off");
  }

  @Test
  void aRequirementOnAnEventOfNoPlantNamesTheOneThatWasMeant() {
    everywhere(
        LINE + "controllable c_start;\nrequirement c_start needs belt.off;",
        "18 event 'c_start' is in no alphabet, so it never occurs and this requirement has no effect; did you mean 'capper.c_start'?");
    everywhere(
        LINE
            + "requirement order: controllable c_go;\nlocation a: initial; marked; edge c_go goto b; location b: marked; end",
        "18 event 'order.c_go' is in the alphabet of requirement 'order' but of no plant");
  }

  @Test
  void aModeOfTheControllerMayHaveItsOwnEvent() {
    everywhere(
        LINE
            + "requirement mode: controllable c_go; location a: initial; marked; edge c_go goto b; location b: marked; end\nrequirement belt.c_on needs mode.b;");
  }

  @Test
  void aPlantThatReadsARequirementIsToldAtTheGuard() {
    everywhere(
        LINE.replace("edge c_start", "edge c_start when seen.no")
            + "requirement seen: monitor; location no: initial; marked; edge bottle.u_on goto yes; location yes: marked; end",
        "11 plant 'capper' reads the state of requirement 'seen'");
  }

  @Test
  void aRequirementOnAnUncontrollableEventGetsTheWordPlant() {
    String fails = LINE + "requirement bottle.u_on needs belt.on;";
    everywhere(fails, "17 uncontrollable event 'bottle.u_on' can occur");
    String forbids = LINE + "requirement capper.u_jam needs stop.on;";
    inSynthesis(
        forbids,
        "17 event 'capper.c_start' can never occur, because the supervisor must always forbid it");
    for (String message :
        List.of(
            Setups.explain(fails).emptiness().orElseThrow().trouble().message(),
            Setups.explain(forbids).synthesis().warnings().get(0).message(),
            new Synthesizer().verify(Setups.parse(forbids)).counterexamples().get(0).message())) {
      assertTrue(message.endsWith("write 'plant' in place of 'requirement'"), message);
    }
  }

  @Test
  void oneThatASupervisorCanMeetIsNoMistake() {
    everywhere(LINE + "requirement capper.u_jam needs belt.off;");
  }

  @Test
  void aPlantWithoutAWayBackIsBlamedForTheGuard() {
    inSynthesis(
        LINE.replace("edge c_reset goto idle", "edge c_reset"),
        "10 event 'capper.c_start' can never occur, because the supervisor must always forbid it: after it, 'capper' cannot reach a marked location from a state with capper.jammed");
  }

  @Test
  void anEventThatIsSwitchedOffOnPurposeIsOnlyListedWithTheSupervisor() {
    inSynthesis(
        LINE + "requirement belt.c_on needs false;",
        "17 event 'belt.c_on' can never occur, because this line switches it off");
  }

  @Test
  void aMistakeInADefinitionIsToldOnce() {
    String text =
        LINE.replace("edge c_off goto off;", "edge c_off goto off; requirement c_on needs false;");
    everywhere(text, "7 this invariant has no effect: it belongs to location 'belt.on'");
    assertTrue(
        new Synthesizer()
            .check(Setups.parse(text))
            .warnings()
            .get(0)
            .message()
            .endsWith("(likewise for 'valve.c_on')"));
  }
}
