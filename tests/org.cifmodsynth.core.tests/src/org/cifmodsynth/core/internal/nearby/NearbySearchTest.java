package org.cifmodsynth.core.internal.nearby;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.explain.Setups;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.reduce.ReductionResult;
import org.cifmodsynth.core.internal.reduce.layered.LayeredReduction;
import org.cifmodsynth.core.internal.relax.Dropping;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Workers;
import org.cifmodsynth.core.internal.verify.Verifier;
import org.cifmodsynth.core.oracle.Oracle;
import org.junit.jupiter.api.Test;

/** Holds the proofs on a few automata against the oracle. */
class NearbySearchTest {
  private static final WorkLimits LIMITS =
      new WorkLimits(WorkLimits.DEFAULT_BUDGET, 1, Monitor.NONE);

  private int proofs;
  private int proofsOnSome;

  @Test
  void noWindowIsEmptyUnlessTheModelIs() {
    Setups.forSeeds(400, this::checkWindows);
    Setups.forSeedsWithGoals(100, this::checkWindows);
    assertTrue(
        proofs > 200 && proofsOnSome > 100,
        proofs + " proofs, " + proofsOnSome + " on some variables only");
  }

  private void checkWindows(Model model) {
    ControlProblem problem = Lowering.lower(model, Monitor.NONE);
    int count = problem.variables().size();
    NearbySearch search =
        new NearbySearch(
            new ProblemIndex(problem), new int[0], new Budget(LIMITS, ExplanationLimits.DEFAULT));
    Random random = new Random(count);
    Map<Integer, Boolean> empty = new HashMap<>();
    for (int round = 0; round < 8; round++) {
      Ints window = new Ints();
      for (int variable = 0; variable < count; variable++) {
        if (random.nextInt(3) > 0) {
          window.add(variable);
          int automaton = problem.variables().get(variable).automaton();
          window.add(automaton < 0 ? variable : automaton);
        }
      }
      int dropped = round % 2 == 0 ? -1 : random.nextInt(problem.requirements().size() + 1);
      Optional<NearbySearch.Proof> proof =
          search.test(window.toSet(), requirement -> requirement != dropped);
      if (proof.isPresent()) {
        List<Requirement> kept =
            IntStream.range(0, problem.requirements().size())
                .filter(r -> r != dropped)
                .mapToObj(problem.requirements()::get)
                .toList();
        assertTrue(
            empty.computeIfAbsent(
                dropped,
                unused -> Oracle.of(Dropping.keep(model, kept)).verdict() == Verdict.EMPTY));
        proofs++;
        proofsOnSome += proof.get().variables().length < count ? 1 : 0;
      }
    }
  }

  /** A door that jams for good, beside a shuffle of cards that is far too costly to explore. */
  private static Model jamBesideShuffle() {
    int cards = 24;
    StringBuilder text =
        new StringBuilder(
            """
            plant door: uncontrollable jam; controllable free;
              location fine: initial; marked; edge jam goto jammed;
              location jammed: edge free goto fine;
            end
            plant crane: controllable lift, drop;
              location low: initial; marked; edge lift goto high;
              location high: edge drop goto low;
            end
            requirement door.free needs crane.high;
            requirement crane.lift needs door.fine and deck.card0 = 0;
            plant deck:
            """);
    StringBuilder edges = new StringBuilder("location: initial; marked;\n");
    for (int i = 0; i < cards; i++) {
      int other = (7 * i + 5) % cards;
      text.append(
          "controllable swap%d; disc int[0..%d] card%d = %d;%n".formatted(i, cards - 1, i, i));
      edges.append(
          "edge swap%1$d do card%1$d := card%2$d, card%2$d := card%1$d;%n"
              .formatted(i, (i + 1) % cards));
      edges.append(
          "edge cut%1$d do card%1$d := card%2$d, card%2$d := card%1$d;%n".formatted(i, other));
      text.append("controllable cut%d;%n".formatted(i));
    }
    return Setups.parse(text + edges.toString() + "end");
  }

  @Test
  void theWatchStopsCostlyWorkAndSaysWhy() {
    ControlProblem problem = Lowering.lower(jamBesideShuffle(), Monitor.NONE);
    EmptinessWatch watch = new EmptinessWatch(problem, LIMITS);
    assertEquals(Optional.of(true), watch.unlessEmpty(1, limits -> true));
    assertEquals(
        Optional.empty(), watch.unlessEmpty(1, limits -> LayeredReduction.reduce(problem, limits)));
    assertTrue(
        watch
            .warning()
            .message()
            .startsWith("no supervisor exists: 'door' cannot reach a marked location"));
    Verification verification =
        Workers.call(
            Monitor.NONE,
            monitor ->
                Verifier.verify(
                    new ReductionResult(
                        problem,
                        LayeredReduction.reduce(problem, watch.briefly()),
                        Optional.empty()),
                    LIMITS));
    assertTrue(verification.controllable());
    assertEquals(1, verification.counterexamples().get(0).trace().orElseThrow().steps().size());
  }

  @Test
  void aSmallDeadlockIsFoundAndMinimizedWhateverLiesBesideIt() {
    AtomicLong checkpoints = new AtomicLong();
    Synthesizer synthesizer =
        new Synthesizer()
            .withMonitor(
                () -> assertTrue(checkpoints.incrementAndGet() < 5_000, "the deck is explored"));
    Synthesis synthesis = synthesizer.synthesize(jamBesideShuffle());
    assertEquals(Verdict.EMPTY, synthesis.verdict());
    Explanation.Conflicts conflicts = synthesizer.explainConflicts(synthesis);
    Explanation.Conflict conflict = conflicts.all().get(0);
    assertEquals(
        List.of(9, 10), conflict.requirements().stream().map(r -> r.position().line()).toList());
    assertTrue(conflict.minimal());
    assertEquals(1, conflicts.all().size());
    assertTrue(conflicts.complete());
    assertEquals(
        List.of("door.jam"),
        conflict.trouble().trace().orElseThrow().steps().stream()
            .map(step -> step.event().toString())
            .toList());
  }
}
