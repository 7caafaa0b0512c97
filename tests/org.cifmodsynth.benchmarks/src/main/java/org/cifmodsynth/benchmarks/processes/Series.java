package org.cifmodsynth.benchmarks.processes;

import java.util.Comparator;
import java.util.List;

/** The runs of one tool on one model; there is at least one. */
record Series(String tool, List<Sample> samples) {
  /** Returns the middle run, or a failed one, since a failure has no time worth ranking. */
  Sample median() {
    for (Sample sample : samples) {
      if (sample.outcome() == Sample.Outcome.FAILED) {
        return sample;
      }
    }
    return samples.stream()
        .sorted(Comparator.comparingDouble(Sample::seconds))
        .toList()
        .get((samples.size() - 1) / 2);
  }

  long peakKibibytes() {
    return samples.stream().mapToLong(Sample::peakKibibytes).max().orElse(0);
  }
}
