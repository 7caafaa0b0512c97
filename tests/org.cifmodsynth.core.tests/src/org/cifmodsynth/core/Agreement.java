package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.oracle.Judge;
import org.cifmodsynth.core.oracle.OracleEngine;

/** What must hold of every model, however it is synthesized. Each method throws if it does not. */
public final class Agreement {
  private static final Synthesizer SERIAL = new Synthesizer().withThreads(1);
  private static final List<Long> TINY_BUDGETS = List.of(0L, 40L, 150L, 600L);

  private Agreement() {}

  static void inEveryWay(Model model) {
    Judge judge = new Judge(model);
    ofReductions(judge);
    withoutCounting(judge, model);
    ofEngines(judge);
    ofBudgets(judge, model);
    ofThreads(model);
  }

  public static void ofReductions(Judge judge) {
    for (Reduction reduction : Reduction.values()) {
      Synthesis result = judge.synthesize(SERIAL.withReduction(reduction));
      AnalysisChecks.eventsSaidToBeDeadNeverOccur(result, judge.oracle());
      AnalysisChecks.graphShowsTheProblems(result.analysis());
      if (reduction == Reduction.LAYERED) {
        AnalysisChecks.reasonsAreTrue(result.analysis(), judge.oracle());
      }
    }
  }

  /** Settling gives no count, so a run that does not count can take another way. */
  static void withoutCounting(Judge judge, Model model) {
    judge.judge(SERIAL.synthesize(model));
    judge.judge(SERIAL.withReduction(Reduction.PAPER).check(model));
  }

  static void ofEngines(Judge judge) {
    for (Reduction reduction : Reduction.values()) {
      Synthesizer synthesizer = SERIAL.withReduction(reduction).withEngine(new OracleEngine());
      Synthesis result = judge.synthesize(synthesizer);
      AnalysisChecks.eventsSaidToBeDeadNeverOccur(result, judge.oracle());
      // The hand-off replaces a wrong answer, which would hide a wrong stand-alone model.
      assertEquals(
          List.of(),
          result.warnings().stream()
              .map(Diagnostic::message)
              .filter(message -> message.startsWith("the built-in engine solved"))
              .toList());
    }
  }

  static void ofBudgets(Judge judge, Model model) {
    for (long budget : TINY_BUDGETS) {
      judge.synthesize(SERIAL.withBudget(budget));
    }
    judge.judge(SERIAL.withBudget(0).withReduction(Reduction.PAPER).check(model));
  }

  static void ofThreads(Model model) {
    for (Reduction reduction : List.of(Reduction.LAYERED, Reduction.PAPER)) {
      Synthesizer synthesizer = SERIAL.withReduction(reduction);
      assertEquals(
          synthesizer.synthesize(model).controlledSystem().map(Cif::print),
          synthesizer.withThreads(4).synthesize(model).controlledSystem().map(Cif::print),
          reduction + " on four threads");
    }
  }
}
