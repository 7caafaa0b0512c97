package org.cifmodsynth.core.internal.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.junit.jupiter.api.Test;

/** What explanations say of small models with one known fault. */
class AccountsTest {
  private static final String PUMP =
      """
      plant level:
        uncontrollable rise, fall;
        location low: initial; marked; edge rise goto high;
        location high: edge fall goto low;
      end
      plant pump:
        controllable start, stop;
        location off: initial; marked; edge start goto on;
        location on: edge stop goto off;
      end
      plant lamp:
        controllable flip;
        location dark: initial; marked; edge flip goto lit;
        location lit: edge flip goto dark;
      end
      """;

  private static final String CONTRADICTION =
      """
      requirement pump.start needs level.high;
      requirement lamp.flip needs pump.off;
      requirement pump.stop needs level.low;
      requirement pump.stop needs level.high;
      """;

  private static Explanation explain(String text) {
    return new Synthesizer().explain(Setups.parse(text));
  }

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
    Explanation explanation = explain(PUMP + CONTRADICTION);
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
        explain(PUMP + CONTRADICTION + "plant idle: location: initial; end")
            .emptiness()
            .orElseThrow();
    assertEquals(List.of(), conflict.requirements());
    assertEquals("'idle' has no marked location", conflict.trouble().message());
    assertEquals(20, conflict.trouble().position().line());
  }

  @Test
  void anInvariantThatFailsAtTheStartIsNamed() {
    Explanation.Conflict conflict =
        explain(PUMP + "requirement invariant pump.on;").emptiness().orElseThrow();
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
    Explanation.Conflict conflict = explain(PUMP + seen).emptiness().orElseThrow();
    assertEquals(List.of(20), lines(conflict));
    assertEquals(List.of("level.rise"), events(conflict.trouble()));
  }

  @Test
  void whenOtherRequirementsBarTheWayBothTroublesAreTold() {
    String text =
        PUMP
            + "marked pump.on;\nrequirement invariant pump.on => level.low;\nrequirement pump.start needs level.high;";
    Explanation.Conflict conflict =
        explain(text.replace("location on:", "location on: marked;")).emptiness().orElseThrow();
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
    Trouble trouble = explain(text).guards().get(0).conflict().trouble();
    assertEquals(List.of("count.up", "count.up"), events(trouble));
    assertEquals(
        "controllable event 'count.up' can occur next, and takes 'count.n' out of its range 0..2",
        trouble.message());
  }

  @Test
  void aCycleNeedsOneChange() {
    Explanation explanation =
        explain(
            PUMP
                + "requirement pump.start needs lamp.lit;\nrequirement pump.stop needs lamp.dark;\nrequirement lamp.flip needs pump.off or level.low;");
    assertEquals(
        List.of(18),
        explanation.obstacles().stream()
            .map(obstacle -> obstacle.requirement().position().line())
            .toList());
  }

  @Test
  void whatTheBudgetLeavesOpenIsSaidAndNotGuessed() {
    Explanation explanation =
        Setups.explain(
            Setups.parse(PUMP + CONTRADICTION),
            Reduction.LAYERED,
            new ExplanationLimits(0, 0, 0, 0, 0));
    assertEquals(List.of(), explanation.guards());
    assertEquals(
        "it takes too much work to find what is prevented by the guard on 'pump.start'",
        explanation.warnings().get(0).message());
  }

  @Test
  void aMonitorCancelsAnExplanationWhereverItIs() {
    for (String phase : List.of("explaining guards", "finding lost behaviour")) {
      Monitor monitor =
          new Monitor() {
            private volatile boolean stop;

            @Override
            public void checkpoint() {
              if (stop) {
                throw new CancellationException(phase);
              }
            }

            @Override
            public void progress(String now, int done, int total) {
              stop |= now.equals(phase);
            }
          };
      Model model = Setups.parse(PUMP + CONTRADICTION);
      assertThrows(
          CancellationException.class, () -> new Synthesizer().withMonitor(monitor).explain(model));
    }
  }
}
