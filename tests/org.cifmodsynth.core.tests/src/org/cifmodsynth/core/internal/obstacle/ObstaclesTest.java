package org.cifmodsynth.core.internal.obstacle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.internal.explain.PumpModel;
import org.cifmodsynth.core.internal.explain.Setups;
import org.cifmodsynth.core.internal.relax.Dropping;
import org.junit.jupiter.api.Test;

/** Holds the obstacles against the paper's analysis of the model without them. */
class ObstaclesTest {
  @Test
  void withoutItsObstaclesAModelSatisfiesTheoremOneOrTwo() {
    Setups.forSeeds(
        150,
        model -> {
          List<Explanation.Obstacle> obstacles = new Synthesizer().explain(model).obstacles();
          assertEquals(needsNoSynthesis(model), obstacles.isEmpty());
          List<Requirement> blamed =
              obstacles.stream().map(Explanation.Obstacle::requirement).toList();
          List<Requirement> all = Dropping.requirements(model);
          // Dropping mends no plant, and leaves a requirement automaton that the plant reads.
          if (obstacles.stream()
                  .noneMatch(obstacle -> obstacle.message().matches("breaks property [12]:.*"))
              && Dropping.requirements(Dropping.keep(model, List.of())).isEmpty()) {
            assertTrue(needsNoSynthesis(Dropping.without(model, all, blamed)));
            for (Requirement needed : blamed) {
              assertFalse(
                  needsNoSynthesis(Dropping.without(model, all, Dropping.others(blamed, needed))));
            }
          }
        });
  }

  @Test
  void aCycleNeedsOneChange() {
    Explanation explanation =
        Setups.explain(
            PumpModel.PUMP
                + "requirement pump.start needs lamp.lit;\nrequirement pump.stop needs lamp.dark;\nrequirement lamp.flip needs pump.off or level.low;");
    assertEquals(
        List.of(18),
        explanation.obstacles().stream()
            .map(obstacle -> obstacle.requirement().position().line())
            .toList());
  }

  private static boolean needsNoSynthesis(Model model) {
    PaperAnalysis.ModelClass found =
        new Synthesizer().check(model).paper().orElseThrow().modelClass();
    return found == PaperAnalysis.ModelClass.CNMS
        || found == PaperAnalysis.ModelClass.RCNMS_ACYCLIC;
  }
}
