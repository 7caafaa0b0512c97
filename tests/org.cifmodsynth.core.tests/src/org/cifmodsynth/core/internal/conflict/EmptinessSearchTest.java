package org.cifmodsynth.core.internal.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.internal.explain.PumpModel;
import org.cifmodsynth.core.internal.explain.Setups;
import org.junit.jupiter.api.Test;

/** All conflicts of an empty supervisor, on models that have several. */
class EmptinessSearchTest {
  /**
   * Machines that can fail and have several ways back, each of which waits for some machines. One
   * requirement seldom bars all ways.
   */
  private static Model machines(long seed) {
    Random random = new Random(seed);
    int count = 2 + random.nextInt(3);
    List<String> places = List.of("ok", "down", "service");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(
          """
          plant m%d: uncontrollable fail; controllable reset, swap, enter, leave;
            location ok: initial; marked; edge fail goto down; edge enter goto service;
            location down: edge reset, swap goto ok; %s
            location service: edge leave goto ok;
          end
          """
              .formatted(i, random.nextInt(4) == 0 ? "edge enter goto service;" : ""));
      for (String event : List.of("reset", "swap", "enter", "leave")) {
        for (int left = random.nextInt(2) + (event.equals("reset") || event.equals("swap") ? 1 : 0);
            left > 0;
            left--) {
          text.append(
              "requirement m%d.%s needs %sm%d.%s;%n"
                  .formatted(
                      i,
                      event,
                      random.nextInt(4) == 0 ? "not " : "",
                      random.nextBoolean() ? i : random.nextInt(count),
                      places.get(Math.max(0, random.nextInt(5) - 2))));
        }
      }
    }
    return Setups.parse(text.toString());
  }

  private static Explanation.Conflicts conflicts(Model model) {
    Synthesizer synthesizer = new Synthesizer();
    return synthesizer.explainConflicts(synthesizer.synthesize(model));
  }

  @Test
  void eachConflictIsMinimalAndWithoutThemAllASupervisorExists() {
    int large = 0;
    int several = 0;
    for (long seed = 0; seed < 80; seed++) {
      Model model = machines(seed);
      Explanation.Conflicts conflicts = conflicts(model);
      Independence.check(model, conflicts, true);
      large +=
          (int)
              conflicts.all().stream()
                  .filter(conflict -> conflict.requirements().size() > 1)
                  .count();
      several += conflicts.all().size() > 1 ? 1 : 0;
    }
    assertTrue(
        large >= 60 && several >= 15,
        large + " large conflicts, " + several + " models with several");
  }

  @Test
  void withLittleWorkTheListSaysWhatItLacks() {
    for (long seed = 0; seed < 30; seed++) {
      Model model = machines(seed);
      Independence.check(
          model, Setups.explain(model, Reduction.LAYERED, Setups.UNSHRUNK).conflicts(), false);
    }
  }

  @Test
  void equalConflictsOfInstancesAreToldOnce() {
    Explanation.Conflicts conflicts =
        conflicts(
            Setups.parse(
                """
                plant def Fuse(): uncontrollable blow; controllable mend, swap;
                  location whole: initial; marked; edge blow goto blown;
                  location blown: edge mend, swap goto whole;
                end
                group def Bay(): fuse: Fuse(); requirement {fuse.mend, fuse.swap} needs fuse.whole; end
                east: Bay(); west: Bay(); a: Fuse(); ab: Fuse(); odd: Fuse();
                requirement One: a.mend needs a.whole; requirement a.swap needs a.whole;
                requirement Two: ab.mend needs ab.whole; requirement ab.swap needs ab.whole;
                requirement odd.mend needs false; requirement odd.swap needs odd.whole;
                """));
    assertEquals(
        List.of("[east.fuse, west.fuse]", "[a, ab]", "[]"),
        conflicts.all().stream()
            .map(
                conflict ->
                    conflict.instances().stream()
                        .map(Explanation.Instance::name)
                        .toList()
                        .toString())
            .toList());
    assertEquals(
        10,
        conflicts.all().stream()
            .flatMap(one -> Independence.sets(one).stream())
            .flatMap(List::stream)
            .distinct()
            .count());
    assertTrue(conflicts.complete());
  }

  @Test
  void aPlantAtFaultHidesNoOtherConflictAndPromisesNoCure() {
    Explanation.Conflicts conflicts =
        conflicts(
            Setups.parse(
                PumpModel.PUMP
                    + """
                    plant idle: controllable wake; location: initial; edge wake; end
                    requirement idle.wake needs pump.on;
                    requirement level.rise needs pump.on;
                    """));
    assertEquals(
        List.of(List.of(), List.of("requirement level.rise needs pump.on")),
        conflicts.all().stream()
            .map(conflict -> conflict.requirements().stream().map(Requirement::text).toList())
            .toList());
    assertFalse(conflicts.complete());
  }
}
