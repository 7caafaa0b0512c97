package org.cifmodsynth.core.internal.lint;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.internal.explain.Setups;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.oracle.Oracle;
import org.cifmodsynth.core.oracle.StateSpace;
import org.junit.jupiter.api.Test;

/** Holds the warnings against the oracle. */
class LintTest {
  private static final Pattern DEAD = Pattern.compile("^event '(.+?)' can never occur");

  private int named;

  @Test
  void anEventSaidToBeDeadNeverOccursAndOneThatIsDeadIsNotPassedOver() {
    Setups.forSeeds(300, this::checkDeadEvents);
    assertTrue(named > 100, named + " dead events");
  }

  private void checkDeadEvents(Model model) {
    Oracle oracle = Oracle.of(model);
    Set<String> composed = events(oracle.composition());
    Set<String> controlled = events(oracle.controlled());
    for (Reduction reduction : Reduction.values()) {
      Synthesizer synthesizer = new Synthesizer().withReduction(reduction);
      assertTrue(Collections.disjoint(composed, dead(synthesizer.check(model).warnings())));
      Set<String> dead = dead(synthesizer.synthesize(model).warnings());
      assertTrue(Collections.disjoint(controlled, dead));
      named += dead.size();
    }
    boolean losesOne =
        oracle.verdict() != Verdict.EMPTY
            && Lowering.lower(model, Monitor.NONE).actions().stream()
                .anyMatch(
                    action ->
                        action.controllable()
                            && !action.inert()
                            && !controlled.contains(action.name().toString()));
    boolean avoidsOnPurpose =
        model.invariants().stream().anyMatch(one -> one.condition() instanceof Expr.Bool);
    if (losesOne && !avoidsOnPurpose) {
      assertFalse(
          dead(new Synthesizer()
                  .withReduction(Reduction.NONE)
                  .withCount(true)
                  .synthesize(model)
                  .warnings())
              .isEmpty());
    }
  }

  private static Set<String> events(StateSpace space) {
    return space.transitions().stream()
        .map(step -> step.event().toString())
        .collect(Collectors.toSet());
  }

  private static Set<String> dead(List<Diagnostic> warnings) {
    return warnings.stream()
        .map(warning -> DEAD.matcher(warning.message()))
        .filter(Matcher::find)
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  @Test
  void aMistakeThatLeavesNoSupervisorIsNamedOnlyWhenThereIsNone() {
    Pattern fatal =
        Pattern.compile(
            "no supervisor exists|is false in (the|every) initial|^uncontrollable event .* no supervisor can stop");
    Setups.forSeeds(
        300,
        model -> {
          boolean said =
              new Synthesizer()
                  .check(model).warnings().stream()
                      .anyMatch(warning -> fatal.matcher(warning.message()).find());
          Lint.CheckWarnings found =
              Setups.pipeline(Reduction.LAYERED)
                  .run(stages -> Lint.ofCheck(stages.reduce(stages.lower(model)), stages.limits()));
          assertTrue(found.all().containsAll(found.fatal()));
          said |= !found.fatal().isEmpty();
          named += said ? 1 : 0;
          assertTrue(!said || Oracle.of(model).verdict() == Verdict.EMPTY);
        });
    assertTrue(named > 10, named + " models");
  }
}
