package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Bound;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.ControllerFinding.Fault;
import org.junit.jupiter.api.Test;

class ControllerCheckerTest {
  private static final ControllerChecker CHECKER = new ControllerChecker();

  /** Takes the first ten lines of each model. */
  private static final String PARTS =
      """
      plant def Switch():
        controllable c_on, c_off;
        location off: initial; marked; edge c_on goto on;
        location on: edge c_off goto off;
      end
      plant def Contact():
        uncontrollable u_on, u_off;
        location off: initial; marked; edge u_on goto on;
        location on: edge u_off goto off;
      end
      """;

  private static final String FOLLOWER =
      """
      input bool go;
      lamp: Switch();
      requirement lamp.c_on needs go;
      requirement lamp.c_off needs not go;
      """;

  private static Model model(String text) {
    return Cif.parse(PARTS + text, "m.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
  }

  private static ControllerCheck check(String text) {
    return CHECKER.check(model(text));
  }

  private static List<Holds> verdicts(ControllerCheck result) {
    return result.answers().stream().map(Answer::holds).toList();
  }

  private static List<Integer> lines(ControllerFinding finding) {
    return finding.requirements().stream().map(rule -> rule.position().line()).toList();
  }

  private static List<String> events(List<Trace.Step> steps) {
    return steps.stream().map(step -> step.event().toString()).toList();
  }

  private static Optional<Bound> exactly(int events) {
    return Optional.of(new Bound(BigInteger.valueOf(events), true));
  }

  /** Returns the annotation of the checked model, as {@code name=value} pairs. */
  private static String claims(ControllerCheck result) {
    return result.controlledSystem().orElseThrow().annotations().stream()
        .filter(annotation -> annotation.name().equals(Annotation.CONTROLLER_PROPERTIES))
        .flatMap(annotation -> annotation.arguments().stream())
        .map(argument -> argument.name() + "=" + argument.value())
        .collect(Collectors.joining(" "));
  }

  @Test
  void aLoopIsToldWithItsSensorValuesAndItsRequirements() {
    ControllerCheck result =
        check(
            """
            input bool power, start, stop, unrelated;
            motor: Switch(); fan: Switch();
            requirement {motor.c_on, motor.c_off} needs power;
            requirement motor.c_on needs start or unrelated and start;
            requirement motor.c_off needs stop;
            requirement fan.c_on needs motor.on;
            """);
    assertEquals(List.of(Holds.YES, Holds.NO, Holds.NO, Holds.NOT_APPLICABLE), verdicts(result));
    List<ControllerFinding> loops = result.controllables().findings();
    assertEquals(2, loops.size(), "each has a loop of its own");
    ControllerFinding loop = loops.get(0);
    assertEquals(
        "controllable events 'motor.c_on', 'motor.c_off' can follow each other for ever while"
            + " power = true, start = true, stop = true",
        loop.message());
    assertEquals(List.of(14, 15, 13, 13), lines(loop));
    assertEquals(14, loop.position().line());
    assertEquals("requirement motor.c_off needs stop", loop.requirements().get(1).text());
    assertEquals(List.of("motor.c_on", "motor.c_off"), events(loop.runs().get(0).steps()));
    assertEquals("boundedResponse=false nonBlockingUnderControl=false", claims(result));
  }

  @Test
  void aLoopThatNeedsTwoAutomataIsFound() {
    ControllerCheck result =
        check(
            """
            a: Switch(); b: Switch();
            requirement a.c_on needs b.off;
            requirement a.c_off needs b.on;
            requirement b.c_on needs a.on;
            requirement b.c_off needs a.off;
            """);
    ControllerFinding loop = result.controllables().findings().get(0);
    assertEquals(
        List.of("a.c_on", "b.c_on", "a.c_off", "b.c_off"), events(loop.runs().get(0).steps()));
  }

  @Test
  void theMissingMappingIsSaidOnceAndNamesOnlyTheSensorsWithoutOne() {
    ControllerCheck result =
        check(
            """
            input bool pin;
            supervisor watch:
              monitor;
              location idle: initial; marked; edge loose.u_on goto seen;
              location seen: marked; edge bare.u_on goto idle;
            end
            tied: Contact(); loose: Contact(); bare: Contact();
            plant tied.u_on needs pin;
            plant tied.u_off needs not pin;
            """);
    List<ControllerFinding> findings = result.uncontrollables().findings();
    assertEquals(List.of(Fault.UNTIED_SENSORS), findings.stream().map(f -> f.fault()).toList());
    assertEquals(Set.of(Name.of("loose"), Name.of("bare")), Set.copyOf(findings.get(0).automata()));
  }

  @Test
  void aRaceIsToldWithItsTwoOrdersAndTheirEnds() {
    ControllerCheck result =
        check(
            """
            input bool go;
            left: Switch(); right: Switch();
            requirement {left.c_on, right.c_on} needs go;
            requirement {left.c_off, right.c_off} needs not go;
            requirement left.c_on needs right.off;
            requirement right.c_on needs left.off;
            """);
    assertEquals(List.of(Holds.YES, Holds.YES, Holds.YES, Holds.NO), verdicts(result));
    assertEquals(1, result.confluence().findings().size());
    ControllerFinding race = result.confluence().findings().get(0);
    assertEquals(
        "'left.c_on' and 'right.c_on' race: the controller comes to rest with left.on, right.off if"
            + " the former goes first, and with left.off, right.on if the latter does",
        race.message());
    assertEquals(List.of(15, 16), lines(race));
    assertEquals(Holds.NO, result.holds());
    assertEquals(
        "boundedResponse=true uncontrollablesBound=1 controllablesBound=1 confluence=false"
            + " nonBlockingUnderControl=true",
        claims(result));
  }

  @Test
  void aMarkedStateThatTheControllerAlwaysLeavesBlocks() {
    ControllerCheck result =
        check(
            """
            low: Contact(); pump: Switch();
            requirement pump.c_on needs low.off;
            requirement pump.c_off needs low.on;
            """);
    ControllerFinding finding = result.nonBlockingUnderControl().findings().get(0);
    assertEquals(
        "the controller cannot rest in a marked state, since 'pump.c_on' is possible in each that"
            + " it can reach",
        finding.message());
    assertEquals(List.of(12), lines(finding));
  }

  @Test
  void anEventThatTheControllerNeverWaitsForBlocks() {
    ControllerCheck result =
        check(
            """
            plant job:
              controllable c_start, c_abort; uncontrollable u_order, u_done;
              location idle: initial; marked; edge u_order goto ordered;
              location ordered: edge c_start goto running;
              location running: edge u_done goto idle; edge c_abort goto aborted;
              location aborted: edge u_order goto ordered;
            end
            """);
    ControllerFinding finding = result.nonBlockingUnderControl().findings().get(0);
    assertEquals(List.of(Name.of("job")), finding.automata());
    assertEquals(List.of("job.u_order"), events(finding.trace().orElseThrow().steps()));
  }

  @Test
  void twoConesThatDoNotBlockCanBlockTogether() {
    String counter =
        """
        plant def Parity():
          controllable c_step;
          location even: initial; marked; edge c_step when button.on goto to_odd;
          location to_odd: edge c_step when button.off goto odd;
          location odd: edge c_step when button.on goto to_even;
          location to_even: edge c_step when button.off goto even;
        end
        button: Contact(); a: Parity();
        """;
    assertEquals(Holds.YES, check(counter).nonBlockingUnderControl().holds());
    assertEquals(Holds.NO, check(counter + "b: Parity();").nonBlockingUnderControl().holds());
  }

  @Test
  void aLongChainIsDecidedWithASafeBound() {
    int length = 300;
    StringBuilder text = new StringBuilder("a0: Contact();\n");
    for (int i = 1; i <= length; i++) {
      text.append("a%d: Switch();\n".formatted(i));
      text.append("supervisor a%d.c_on needs a%d.on;\n".formatted(i, i - 1));
      text.append("supervisor a%d.c_off needs a%d.off;\n".formatted(i, i - 1));
    }
    ControllerCheck result = check(text.toString());
    assertEquals(List.of(Holds.NO, Holds.YES, Holds.YES, Holds.YES), verdicts(result));
    // From alternating values, link i moves i times.
    assertEquals(
        Optional.of(new Bound(BigInteger.valueOf(length * (length + 1) / 2), false)),
        result.controllables().bound());
  }

  @Test
  void withNoBudgetNothingIsDecidedOrClaimed() {
    String stale = "@@controller:properties(confluence: true)\n";
    Model model = Cif.parse(stale + PARTS + FOLLOWER, "m.cif", ReadOptions.DEFAULT).model();
    ControllerCheck result = CHECKER.withBudget(0).check(model);
    assertEquals(
        List.of(Holds.YES, Holds.UNDECIDED, Holds.UNDECIDED, Holds.UNDECIDED), verdicts(result));
    assertEquals(Holds.UNDECIDED, result.holds());
    assertEquals("", claims(result));
    assertEquals(3, result.warnings().size());
  }

  @Test
  void aCostlyCheckDoesNotHoldUpTheOthers() {
    String text =
        FOLLOWER.replace("requirement", "supervisor")
            + """
            plant clock:
              uncontrollable tick;
              disc int[0..1000000] n in any;
              location: initial; marked; edge tick do n := n + 1;
            end
            """;
    ControllerCheck result = CHECKER.withBudget(500_000).check(model(text));
    assertEquals(Holds.UNDECIDED, result.uncontrollables().holds());
    assertEquals(exactly(1), result.controllables().bound());
    assertEquals("confluence=true nonBlockingUnderControl=true", claims(result));
  }

  @Test
  void aCheckThatIsOffIsNeitherAnsweredNorClaimed() {
    ControllerCheck result =
        CHECKER.withCheck(ControllerProperty.BOUNDED_RESPONSE, false).check(model(FOLLOWER));
    assertEquals(
        List.of(Holds.NOT_CHECKED, Holds.NOT_CHECKED, Holds.YES, Holds.YES), verdicts(result));
    assertEquals(Holds.YES, result.holds());
    assertEquals("confluence=true nonBlockingUnderControl=true", claims(result));

    ControllerChecker none = CHECKER;
    for (ControllerProperty property : ControllerProperty.values()) {
      none = none.withCheck(property, false);
    }
    assertEquals("", claims(none.check(model(FOLLOWER))));
    assertEquals(
        "confluence=true",
        claims(none.withCheck(ControllerProperty.CONFLUENCE, true).check(model(FOLLOWER))));
  }

  @Test
  void confluenceThatDoesNotApplyIsNoPass() {
    ControllerCheck result =
        CHECKER
            .withCheck(ControllerProperty.BOUNDED_RESPONSE, false)
            .withCheck(ControllerProperty.NON_BLOCKING_UNDER_CONTROL, false)
            .check(model("free: Switch();"));
    assertEquals(Holds.UNDECIDED, result.holds());
    assertTrue(result.warnings().get(0).message().startsWith("confluence does not apply"));
  }

  @Test
  void withoutAnInitialStateAllHoldsAndTheUserIsWarned() {
    ControllerCheck result = check("free: Switch(); initial free.on;");
    assertEquals(Holds.YES, result.holds());
    assertEquals(exactly(0), result.controllables().bound());
    assertTrue(result.warnings().get(0).message().contains("no initial state"));
  }

  @Test
  void anEmptySupervisorIsNoPass() {
    ControllerCheck result = check("door: Contact(); requirement door.u_on needs false;");
    assertEquals(Holds.NO, result.holds());
    assertTrue(result.controlledSystem().isEmpty());
  }

  @Test
  void requirementsBesideASupervisorAreSynthesizedOnTopOfIt() {
    String text = FOLLOWER.replaceFirst("requirement", "supervisor");
    assertEquals(Holds.YES, check(text).holds());
    assertTrue(check(text).synthesis().isPresent());
    assertFalse(check(text.replace("requirement", "supervisor")).synthesis().isPresent());
  }

  @Test
  void locksOnOneSupplyAreProvedNotToBlockOnASmallBudget() throws IOException {
    Path file = Path.of("../../examples/lock/lock.cif");
    String[] parts = Files.readString(file).split("(?<=\"head.cif\";)");
    StringBuilder text = new StringBuilder(parts[0] + "group def Lock():" + parts[1] + "end\n");
    text.append("mains: Sensor();\n");
    for (int i = 0; i < 4; i++) {
      text.append("l%d: Lock(); requirement l%d.pump.c_on needs mains.on;\n".formatted(i, i));
    }
    Model flight = Cif.parse(text.toString(), file.toString(), ReadOptions.DEFAULT).model();
    assertEquals(
        Holds.YES, CHECKER.withBudget(3_000_000).check(flight).nonBlockingUnderControl().holds());
  }

  @Test
  void theMonitorCanCancel() {
    Monitor stopping =
        new Monitor() {
          @Override
          public void checkpoint() {}

          @Override
          public void progress(String phase, int done, int total) {
            if (phase.contains("races")) {
              throw new CancellationException();
            }
          }
        };
    assertThrows(
        CancellationException.class, () -> CHECKER.withMonitor(stopping).check(model(FOLLOWER)));
  }

  @Test
  void theLockWithItsHardwarePassesAndWithoutItLacksOnlyTheMapping() {
    Path lock = Path.of("../../examples/lock");
    ControllerCheck mapped = CHECKER.check(Cif.read(lock.resolve("hardware.cif")).model());
    assertEquals(
        "boundedResponse=true uncontrollablesBound=16 controllablesBound=9 confluence=true"
            + " nonBlockingUnderControl=true",
        claims(mapped));
    ControllerCheck bare = CHECKER.check(Cif.read(lock.resolve("lock.cif")).model());
    assertEquals(List.of(Holds.NO, Holds.YES, Holds.YES, Holds.YES), verdicts(bare));
  }
}
