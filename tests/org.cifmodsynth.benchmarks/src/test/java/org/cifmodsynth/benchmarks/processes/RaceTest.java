package org.cifmodsynth.benchmarks.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.cifmodsynth.benchmarks.processes.Sample.Outcome;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static final Path MODEL = Path.of("/models/lock/main.cif");
  private static final double FAILS = -1;

  private final Table table = new Table(List.of(MODEL), true);
  private final List<String> order = new ArrayList<>();

  /** A tool that claims the given times, one for each run. */
  private Tool tool(String name, double... times) {
    PrimitiveIterator.OfDouble rest = Arrays.stream(times).iterator();
    return new Tool() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Sample run(Path model, double limit) {
        double time = rest.nextDouble();
        order.add(time > limit ? name + "<" + limit : name);
        return time > limit
            ? new Sample(Outcome.STOPPED, limit, 0, 0)
            : new Sample(
                time < 0 ? Outcome.FAILED : Outcome.SUPERVISOR, Math.abs(time), 2048, 7000);
      }
    };
  }

  private static Race.Result race(Tool ours, Tool first, Tool second) throws Exception {
    return new Race(ours, List.of(first, second), 3, 100, 1.5).run(MODEL);
  }

  @Test
  void aSlowerConfigurationIsStoppedAndNotRepeated() throws Exception {
    Race.Result result = race(tool("we", 9, 1, 2), tool("a", 10, 30, 8), tool("b", 90));
    assertEquals(List.of("we", "a", "b<15.0", "we", "a", "we", "a"), order);
    assertEquals("| `lock/main.cif` | 2 | 2 | 7 | 10 | 2 | 7 | a | 5 |", table.row(result));
  }

  @Test
  void theFirstConfigurationIsDroppedWhenTheSecondIsClearlyFaster() throws Exception {
    Race.Result result = race(tool("we", 1, 1, 1), tool("a", 10), tool("b", 4, 4, 4));
    assertEquals("b", result.rival().orElseThrow().tool());
  }

  @Test
  void closeConfigurationsBothGoOnAndTheBetterMedianCounts() throws Exception {
    Race.Result result = race(tool("we", 1, 1, 1), tool("a", 10, 12, 13), tool("b", 14, 9, 8));
    assertEquals("| `lock/main.cif` | 1 | 2 | 7 | 9 | 2 | 7 | b | 9 |", table.row(result));
  }

  @Test
  void aQuickFailureIsNoWinAndLimitsNothing() throws Exception {
    Race.Result result = race(tool("we", 1, 1, 1), tool("a", FAILS), tool("b", 50, 50, 50));
    assertEquals("| `lock/main.cif` | 1 | 2 | 7 | 50 | 2 | 7 | b | 50 |", table.row(result));
  }

  @Test
  void boundsAreShownAndKeptOutOfTheMean() throws Exception {
    Race.Result won = race(tool("we", 2, 2, 2), tool("a", 500), tool("b", 500));
    Race.Result lost = race(tool("we", 500), tool("a", 25, 25, 25), tool("b", 500));
    Race.Result twice = race(tool("we", 1, 1, 1), tool("a", 2, 2, 2), tool("b", 500));
    Race.Result eight = race(tool("we", 1, 1, 1), tool("a", 8, 8, 8), tool("b", 500));
    assertEquals("| `lock/main.cif` | 2 | 2 | 7 | > 100 | - | - | - | > 50 |", table.row(won));
    assertEquals("| `lock/main.cif` | > 100 | - | - | 25 | 2 | 7 | a | < 0.25 |", table.row(lost));
    assertEquals(
        "Geometric mean of the ratios: 4, over the 2 of 4 models that both tools finished alike."
            + " ESCET is faster on 1.",
        table.summary(List.of(won, lost, twice, eight)));
  }
}
