package org.cifmodsynth.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.cifmodsynth.benchmarks.Children;

/** Times a process by the clock. GNU time, where it is installed, adds the peak memory. */
final class Stopwatch {
  private final Path report;
  private final List<String> wrapper;

  /** Has no exit code if the process was stopped, and a peak of 0 if that is unknown. */
  record Reading(OptionalInt exitCode, double seconds, long peakKibibytes) {}

  private Stopwatch(Path report, List<String> wrapper) {
    this.report = report;
    this.wrapper = wrapper;
  }

  static Stopwatch in(Path scratch) throws IOException, InterruptedException {
    Path report = scratch.resolve("peak.txt");
    for (String time :
        List.of("/usr/bin/time", "/opt/homebrew/bin/gtime", "/usr/local/bin/gtime")) {
      Stopwatch candidate =
          new Stopwatch(report, List.of(time, "--format=%M", "--output=" + report));
      if (Files.isExecutable(Path.of(time))
          && candidate.time(List.of("true"), scratch.resolve("time.log"), 60).peakKibibytes() > 0) {
        return candidate;
      }
    }
    return new Stopwatch(report, List.of());
  }

  /** Returns the folder for outputs and logs. */
  Path scratch() {
    return Objects.requireNonNull(report.getParent());
  }

  boolean measuresMemory() {
    return !wrapper.isEmpty();
  }

  Reading time(List<String> command, Path log, double limitSeconds)
      throws IOException, InterruptedException {
    Files.deleteIfExists(report);
    List<String> whole = new ArrayList<>(wrapper);
    whole.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(whole).redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor((long) (limitSeconds * 1e9), TimeUnit.NANOSECONDS)) {
        return new Reading(OptionalInt.empty(), limitSeconds, 0);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Reading(OptionalInt.of(process.exitValue()), seconds, peak());
    } finally {
      Children.stop(process.toHandle());
      process.waitFor();
    }
  }

  /** A line about the exit code may come before the figure. */
  private long peak() throws IOException {
    List<String> lines = Files.exists(report) ? Files.readAllLines(report) : List.of();
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    return last.matches("[0-9]+") ? Long.parseLong(last) : 0;
  }
}
