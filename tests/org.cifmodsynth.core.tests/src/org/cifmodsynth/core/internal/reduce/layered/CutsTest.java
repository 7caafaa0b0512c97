package org.cifmodsynth.core.internal.reduce.layered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Agreement;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.generator.Interlocks;
import org.cifmodsynth.core.generator.Shrinker;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.reduce.ProblemCut;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.oracle.Judge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cuts inside a partial problem change nothing of the result. */
class CutsTest {
  private static List<Subproblem> problems(Model model) {
    WorkLimits limits = new WorkLimits(WorkLimits.DEFAULT_BUDGET, 1, Monitor.NONE);
    return LayeredReduction.reduce(Lowering.lower(model, Monitor.NONE), limits).pieces();
  }

  @ParameterizedTest
  @CsvSource({
    "cut/button-in-one-mode, '', '[[Button, A, B]]'",
    "cut/button-in-one-mode, Button.press, none",
    "cut/one-event-of-two-does-harm, '', '[[Button, F, A, B]]'",
    "cut/one-event-of-two-does-harm, F.blow, '[[Button, F, L, A, B]]'",
    "cut/two-problems-under-one-mode, '', '[[Button, A, B], [C, D]]'",
    "cut/range-guard-outside, '', '[[Button, A, B], [Counter]]'",
    "correction/requirement, '', none"
  })
  void whatACutKeeps(String name, String harmful, String kept) {
    Model model = Cif.read(Path.of("models", name + ".cif")).model();
    Set<Name> events = new HashSet<>();
    model.events().stream()
        .map(Event::name)
        .filter(event -> event.toString().equals(harmful))
        .forEach(events::add);
    assertEquals(kept, automata(problems(model).get(0).cut(events, Monitor.NONE)));
  }

  @Test
  void theControlledSystemIsTheOracles() {
    for (int seed = 0; seed < 250; seed++) {
      Shrinker.check(
          "seed " + seed, Interlocks.text(seed), model -> Agreement.ofReductions(new Judge(model)));
    }
  }

  /** Without this, the property above could pass because nothing is ever cut, or never in vain. */
  @Test
  void theModelsHaveCutsThatHoldAndCutsThatFail() {
    int[] byOutcome = new int[3];
    for (int seed = 0; seed < 250; seed++) {
      Model model = Cif.parse(Interlocks.text(seed), "seed.cif", ReadOptions.DEFAULT).model();
      for (Subproblem problem : problems(model)) {
        problem.cut(Set.of(), Monitor.NONE).ifPresent(cut -> byOutcome[holds(cut) ? 0 : 1]++);
        inLayers(problem).ifPresent(cut -> byOutcome[2]++);
      }
    }
    assertTrue(
        byOutcome[0] >= 25 && byOutcome[1] >= 10 && byOutcome[2] >= 40, Arrays.toString(byOutcome));
  }

  @ParameterizedTest
  @CsvSource({
    "cut/supervised-and-free, '[[A, B]]'",
    "cut/two-faulty-layers, '[[A, B], [C, D]]'",
    "cut/supervised-block-is-taken-back, '[[F, A, B, Lamp]]'",
    "cut/supervised-and-not-connected, none"
  })
  void whatACutInLayersKeeps(String name, String kept) {
    Model model = Cif.read(Path.of("models", name + ".cif")).model();
    assertEquals(kept, automata(inLayers(problems(model).get(0))));
  }

  private static String automata(Optional<ProblemCut> found) {
    return found
        .map(
            cut ->
                cut.inner().stream()
                    .map(inner -> inner.automata().toString())
                    .sorted()
                    .toList()
                    .toString())
        .orElse("none");
  }

  private static Optional<ProblemCut> inLayers(Subproblem problem) {
    return problem.cutInLayers(block -> Engine.builtin().solve(block, Monitor.NONE), Monitor.NONE);
  }

  private static boolean holds(ProblemCut cut) {
    return cut.inner().stream()
        .flatMap(inner -> Engine.builtin().solve(inner, Monitor.NONE).stream())
        .allMatch(supervisor -> Collections.disjoint(supervisor.guards().keySet(), cut.assumed()));
  }
}
