package org.cifmodsynth.core.internal.controller.nonblocking;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.ControllerChecker;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.controller.ControllerOracle;
import org.cifmodsynth.core.internal.controller.ReactiveModels;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.junit.jupiter.api.Test;

/** The checker tries the funnel only where it has found no fault, so here it gets all models. */
class NonBlockingProofTest {
  private static Optional<Boolean> proves(Model model) {
    WorkLimits limits = new WorkLimits(ControllerChecker.DEFAULT_BUDGET, 1, Monitor.NONE);
    CheckedSystem system = new CheckedSystem(Lowering.lower(model, Monitor.NONE), false, limits);
    if (!system.hasInitialState()) {
      return Optional.empty();
    }
    ExploredSystem explored = ExploredSystem.of(system);
    SensorBlocks sensors = new SensorBlocks(explored);
    int[] all = IntStream.range(0, system.cones().blocks().size()).toArray();
    return system
        .newAllowance()
        .cheap(() -> NonBlockingProof.proves(explored, sensors, sensors.withoutSilent(all)));
  }

  @Test
  void itNeverProvesWhatBlocksAndProvesMostOfTheRest() {
    int blocking = 0;
    int sound = 0;
    int proved = 0;
    for (int seed = 0; seed < 600; seed++) {
      String text = ReactiveModels.text(seed);
      Model model = Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model();
      ControllerOracle oracle = new ControllerOracle(model);
      if (oracle.bound(true) != ControllerOracle.ENDLESS) {
        boolean proves = proves(model).orElse(false);
        assertTrue(oracle.nonBlocking() || !proves, text);
        blocking += oracle.nonBlocking() ? 0 : 1;
        sound += oracle.nonBlocking() ? 1 : 0;
        proved += proves ? 1 : 0;
      }
    }
    assertTrue(blocking >= 50, "too few models block: " + blocking);
    assertTrue(10 * proved >= 9 * sound, proved + " of " + sound + " are proved");
  }
}
