package org.cifmodsynth.core.internal.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.junit.jupiter.api.Test;

/** What an explanation does when its work is limited or cancelled. */
class ExplainerTest {
  @Test
  void whatTheBudgetLeavesOpenIsSaidAndNotGuessed() {
    Explanation explanation =
        Setups.explain(
            Setups.parse(PumpModel.PUMP + PumpModel.CONTRADICTION),
            Reduction.LAYERED,
            new ExplanationLimits(0, 0, 0, 0, 0));
    assertEquals(List.of(), explanation.guards());
    assertEquals(
        "it takes too much work to find what is prevented by the guard on 'pump.start'",
        explanation.warnings().get(0).message());
  }

  @Test
  void anAttemptGivesWhatItsStepsAllowAndAlwaysTheCheck() {
    Model model = Setups.parse(PumpModel.PUMP + PumpModel.CONTRADICTION);
    Explanation.Attempt ample = new Synthesizer().explainWithin(model, Explanation.Attempt.QUICK);
    assertEquals(
        new Synthesizer().explain(model).guards(), ample.explanation().orElseThrow().guards());
    Explanation.Attempt none = new Synthesizer().explainWithin(model, 0);
    assertEquals(Optional.empty(), none.explanation());
    assertEquals(new Synthesizer().check(model).warnings(), none.analysis().warnings());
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
      Model model = Setups.parse(PumpModel.PUMP + PumpModel.CONTRADICTION);
      assertThrows(
          CancellationException.class, () -> new Synthesizer().withMonitor(monitor).explain(model));
    }
  }
}
