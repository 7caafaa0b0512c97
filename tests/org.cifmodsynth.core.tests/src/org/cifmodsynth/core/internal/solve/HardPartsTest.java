package org.cifmodsynth.core.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Workers;
import org.junit.jupiter.api.Test;

/** Parts that the plain order or the plain strategy cannot solve. Work is counted in steps. */
class HardPartsTest {
  private static String each(int count, String separator, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
  }

  private static Model parse(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model();
  }

  private static Behaviour encode(ControlProblem problem) {
    Environment environment = new Environment(problem);
    return new Behaviour(
        new SymbolicPart(Part.whole(problem), environment, new Work(Monitor.NONE)), environment);
  }

  private static Monitor allowing(long steps) {
    AtomicLong ticks = new AtomicLong();
    return () -> assertTrue(ticks.incrementAndGet() < steps / Work.STEPS_PER_TICK, "too costly");
  }

  private static Synthesis synthesize(String text, int threads, long steps) {
    return new Synthesizer()
        .withReduction(Reduction.NONE)
        .withCount(true)
        .withThreads(threads)
        .withMonitor(allowing(steps))
        .synthesize(parse(text));
  }

  private static BigInteger states(Synthesis synthesis) {
    return synthesis.states().orElseThrow();
  }

  /** A sequencer flips lamp i and then its twin. No event touches both, yet they agree. */
  private static String twins(int pairs) {
    return """
        plant def Lamp():
          controllable flip;
          location Off: initial; marked; edge flip goto On;
          location On: edge flip goto Off;
        end
        """
        + each(pairs, "", i -> "A" + i + ": Lamp();")
        + each(pairs, "", i -> "B" + i + ": Lamp();")
        + "plant Sequencer: controllable quit; location Idle: initial; marked;"
        + each(pairs, "", i -> "edge A" + i + ".flip goto L" + i + ";")
        + "edge quit goto Gone; location Gone;"
        + each(pairs, "", i -> "location L" + i + ": edge B" + i + ".flip goto Idle;")
        + "end";
  }

  @Test
  void variablesThatAgreeUnseenAreBroughtTogether() {
    int pairs = 26;
    ControlProblem problem = Lowering.lower(parse(twins(pairs)), Monitor.NONE);

    WinningStates winning =
        new StrategyRace(encode(problem), new Environment(problem))
            .learn(Strategy.SAFELY_REACHABLE, 120_000, allowing(8_000_000))
            .narrowed(Work.UNLIMITED);

    assertEquals(
        BigInteger.valueOf(pairs + 1).shiftLeft(pairs),
        winning.behaviour().part().count(winning.states()));
  }

  /** This size outlasts the head start, so that several strategies run. */
  @Test
  void aRaceGivesTheSameBytesOnAnyNumberOfThreads() {
    int pairs = 14;
    Synthesis serial = synthesize(twins(pairs), 1, 20_000_000);

    assertEquals(BigInteger.valueOf(pairs + 1).shiftLeft(pairs), states(serial));
    assertEquals(
        serial.controlledSystem().map(Cif::print),
        synthesize(twins(pairs), 3, 20_000_000).controlledSystem().map(Cif::print));
  }

  /** Hundreds of events lead out of the envelope, each to a jam that cannot be cleared. */
  @Test
  void everyStrategyKeepsManyMachinesFromTheirJams() {
    int machines = 300;
    String text =
        """
        plant def Machine():
          controllable start, stop, rush; uncontrollable jam;
          location Idle: initial; marked; edge start goto Busy; edge rush goto Hasty;
          location Busy: edge stop goto Idle;
          location Hasty: edge stop goto Idle; edge jam goto Jammed;
          location Jammed;
        end
        """
            + each(machines, "", i -> "M" + i + ": Machine();");
    ControlProblem problem = Lowering.lower(parse(text), Monitor.NONE);
    for (Strategy strategy : Strategy.values()) {
      Behaviour behaviour = encode(problem);

      int states =
          Workers.call(
              Monitor.NONE, monitor -> strategy.solve(behaviour).narrowed(Work.UNLIMITED).states());

      assertEquals(BigInteger.ONE.shiftLeft(machines), behaviour.part().count(states));
    }
  }

  @Test
  void theTermsOfOneLongConditionShapeTheOrder() {
    int pairs = 40;
    String text =
        each(pairs, "", i -> "input bool a" + i + ";")
            + each(pairs, "", i -> "input bool b" + i + ";")
            + "plant P: controllable c; location X: initial; marked; edge c goto Y;"
            + "location Y: marked; end requirement P.c needs "
            + each(pairs, " or ", i -> "(a" + i + " and b" + i + ")")
            + ";";

    assertEquals(BigInteger.ONE.shiftLeft(2 * pairs + 1), states(synthesize(text, 1, 4_000_000)));
  }

  @Test
  void manyNarrowIntegersThatMustDifferAreInterleaved() {
    String text =
        each(
                6,
                "",
                i ->
                    ("plant S%d: controllable c; disc int[0..31] x = %d; location: initial; marked;"
                            + " edge c do x := (x + 1) mod 32; end ")
                        .formatted(i, i))
            + each(6, "", i -> each(i, "", j -> "requirement S%d.x != S%d.x;".formatted(i, j)));

    // They keep their order around the ring: 32 places for the first, and a choice of 5 of the
    // rest.
    assertEquals(BigInteger.valueOf(32L * 169_911), states(synthesize(text, 1, 12_000_000)));
  }
}
