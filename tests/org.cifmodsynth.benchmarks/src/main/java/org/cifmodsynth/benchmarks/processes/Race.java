package org.cifmodsynth.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Runs our tool and the rival's configurations in turn on one model. The first round tells which
 * configurations are worth repeating: one that needs more than {@code margin} times the time of
 * another is stopped there, and left out.
 */
record Race(Tool ours, List<Tool> rivals, int runs, double limitSeconds, double margin) {
  /** Has the best configuration of the rival, if there is a rival. */
  record Result(Path model, Series ours, Optional<Series> rival) {}

  private record Lane(Tool tool, List<Sample> samples) {
    Sample first() {
      return samples.get(0);
    }

    Series series() {
      return new Series(tool.name(), List.copyOf(samples));
    }
  }

  Result run(Path model) throws IOException, InterruptedException {
    Lane own = start(ours, model, limitSeconds);
    List<Lane> others = new ArrayList<>();
    double cutOff = limitSeconds;
    for (Tool rival : rivals) {
      Lane lane = start(rival, model, cutOff);
      others.add(lane);
      if (lane.first().finished()) {
        cutOff = Math.min(cutOff, margin * lane.first().seconds());
      }
    }
    List<Lane> close = new ArrayList<>();
    for (Lane lane : others) {
      if (lane.first().finished() && lane.first().seconds() <= cutOff) {
        close.add(lane);
      }
    }
    for (int round = 1; round < runs; round++) {
      if (own.first().finished()) {
        own.samples().add(ours.run(model, limitSeconds));
      }
      for (Lane lane : close) {
        lane.samples().add(lane.tool().run(model, limitSeconds));
      }
    }
    Optional<Series> best =
        (close.isEmpty() ? others : close)
            .stream().map(Lane::series).min(Comparator.comparingDouble(Race::rank));
    return new Result(model, own.series(), best);
  }

  private static Lane start(Tool tool, Path model, double limit)
      throws IOException, InterruptedException {
    return new Lane(tool, new ArrayList<>(List.of(tool.run(model, limit))));
  }

  private static double rank(Series series) {
    Sample median = series.median();
    return median.outcome() == Sample.Outcome.FAILED ? Double.POSITIVE_INFINITY : median.seconds();
  }
}
