package org.cifmodsynth.core.internal.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.core.internal.explain.PumpModel;
import org.cifmodsynth.core.internal.explain.Setups;
import org.junit.jupiter.api.Test;

/** What explanations say of small models with one known fault. */
class ConflictWordingTest {
  private static List<Integer> lines(Explanation.Conflict conflict) {
    return conflict.requirements().stream()
        .map(requirement -> requirement.position().line())
        .toList();
  }

  private static List<String> events(Trouble trouble) {
    return trouble.trace().orElseThrow().steps().stream()
        .map(step -> step.event().toString())
        .toList();
  }

  @Test
  void aContradictingPairIsNamedWithTheWayIntoIt() {
    Explanation explanation = Setups.explain(PumpModel.PUMP + PumpModel.CONTRADICTION);
    Explanation.Conflict conflict = explanation.guards().get(0).conflict();
    assertEquals(List.of(18, 19), lines(conflict));
    assertEquals(List.of("level.rise", "pump.start"), events(conflict.trouble()));
    assertEquals(
        "'pump' cannot reach a marked location from a state with pump.on, where the requirements never allow 'pump.stop'",
        conflict.trouble().message());
    assertEquals(
        List.of("level", "pump"),
        conflict.trouble().trace().orElseThrow().initial().stream()
            .filter(Trace.Value::matters)
            .map(value -> value.subject().toString())
            .toList());
    assertEquals(
        List.of("pump.start SUPERVISOR", "pump.stop REQUIREMENT", "pump.on SUPERVISOR"),
        explanation.losses().stream().map(loss -> loss.subject() + " " + loss.cause()).toList());
  }

  @Test
  void aPlantWithoutAMarkedLocationIsBlamedAlone() {
    Explanation.Conflict conflict =
        Setups.explain(
                PumpModel.PUMP + PumpModel.CONTRADICTION + "plant idle: location: initial; end")
            .emptiness()
            .orElseThrow();
    assertEquals(List.of(), conflict.requirements());
    assertEquals(
        "'idle' has no marked location, so no supervisor exists; add 'marked;' to each location where it may come to rest",
        conflict.trouble().message());
    assertEquals(20, conflict.trouble().position().line());
  }

  @Test
  void anInvariantThatFailsAtTheStartIsNamed() {
    Explanation.Conflict conflict =
        Setups.explain(PumpModel.PUMP + "requirement invariant pump.on;").emptiness().orElseThrow();
    assertEquals(List.of(16), lines(conflict));
    assertEquals(Trouble.Cause.NO_INITIAL_STATE, conflict.trouble().cause());
    assertEquals(16, conflict.trouble().position().line());
  }

  @Test
  void anAutomatonThatIsOnlyReadIsNoPartOfTheConflict() {
    String seen =
        """
        requirement seen: monitor;
          location no: initial; marked; edge level.rise goto yes;
          location yes: marked;
        end
        requirement level.fall needs seen.no;
        """;
    Explanation.Conflict conflict = Setups.explain(PumpModel.PUMP + seen).emptiness().orElseThrow();
    assertEquals(List.of(20), lines(conflict));
    assertEquals(List.of("level.rise"), events(conflict.trouble()));
  }

  @Test
  void whenOtherRequirementsBarTheWayBothTroublesAreTold() {
    String text =
        PumpModel.PUMP
            + "marked pump.on;\nrequirement invariant pump.on => level.low;\nrequirement pump.start needs level.high;";
    Explanation.Conflict conflict =
        Setups.explain(text.replace("location on:", "location on: marked;"))
            .emptiness()
            .orElseThrow();
    assertEquals(List.of(17), lines(conflict));
    assertEquals(Trouble.Cause.BLOCKING, conflict.trouble().cause());
    assertTrue(
        conflict
            .trouble()
            .message()
            .contains(
                "; without the other requirements, uncontrollable event 'level.rise' can occur"));
  }

  @Test
  void aRangeIsAWarningToVerifyAndAReasonForAGuard() {
    String text =
        """
        plant count:
          controllable up, down;
          disc int[0..2] n;
          location: initial; marked;
            edge up do n := n + 1;
            edge down when n > 0 do n := n - 1;
        end
        """;
    Verification verification = new Synthesizer().verify(Setups.parse(text));
    assertTrue(verification.holds());
    assertEquals(
        List.of(5),
        verification.warnings().stream().map(warning -> warning.position().line()).toList());
    Trouble trouble = Setups.explain(text).guards().get(0).conflict().trouble();
    assertEquals(List.of("count.up", "count.up"), events(trouble));
    assertEquals(
        "controllable event 'count.up' can occur next, and takes 'count.n' out of its range 0..2",
        trouble.message());
  }
}
