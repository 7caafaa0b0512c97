package org.cifmodsynth.benchmarks.processes;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cifmodsynth.benchmarks.Markdown;
import org.cifmodsynth.benchmarks.processes.Race.Result;
import org.cifmodsynth.benchmarks.processes.Sample.Outcome;

/** Words the results as Markdown, a row at a time. */
record Table(List<Path> models, boolean withRival) {
  private static final String UNKNOWN = "-";

  String head() {
    return withRival
        ? Markdown.head(
            List.of(
                "Model",
                "cifmodsynth (s)",
                "Peak (MiB)",
                "Output (kB)",
                "ESCET (s)",
                "Peak (MiB)",
                "Output (kB)",
                "ESCET's options",
                "Ratio"))
        : Markdown.head(List.of("Model", "cifmodsynth (s)", "Peak (MiB)", "Output (kB)"));
  }

  String row(Result result) {
    String name = Markdown.name(result.model(), models);
    Series ours = result.ours();
    return Markdown.row(
        result
            .rival()
            .map(
                rival ->
                    List.of(
                        name,
                        time(ours),
                        memory(ours),
                        output(ours),
                        time(rival),
                        memory(rival),
                        output(rival),
                        rival.median().finished() ? rival.tool() : UNKNOWN,
                        ratio(ours.median(), rival.median())))
            .orElse(List.of(name, time(ours), memory(ours), output(ours))));
  }

  /** Gives the geometric mean of the ratios that are exact, and says how many are not. */
  String summary(List<Result> results) {
    double logarithms = 0;
    int count = 0;
    int slower = 0;
    for (Result result : results) {
      Sample ours = result.ours().median();
      Sample rival = result.rival().orElseThrow().median();
      if (ours.finished() && ours.outcome() == rival.outcome()) {
        logarithms += Math.log(rival.seconds() / ours.seconds());
        count++;
      }
      if (rival.finished() && (!ours.finished() || ours.seconds() > rival.seconds())) {
        slower++;
      }
    }
    return String.format(
        Locale.ROOT,
        "Geometric mean of the ratios: %s, over the %d of %d models that both tools finished alike."
            + " ESCET is faster on %d.",
        count == 0 ? UNKNOWN : Markdown.number(Math.exp(logarithms / count)),
        count,
        results.size(),
        slower);
  }

  static boolean disagree(Sample ours, Sample rival) {
    return ours.finished() && rival.finished() && ours.outcome() != rival.outcome();
  }

  private static String time(Series series) {
    Sample median = series.median();
    return switch (median.outcome()) {
      case SUPERVISOR -> Markdown.number(median.seconds());
      case EMPTY -> Markdown.number(median.seconds()) + " (empty)";
      case STOPPED -> "> " + Markdown.number(median.seconds());
      case FAILED -> "failed";
    };
  }

  private static String memory(Series series) {
    long peak = series.peakKibibytes();
    return peak == 0 ? UNKNOWN : Long.toString(Math.round(peak / 1024.0));
  }

  private static String output(Series series) {
    long bytes = series.median().outputBytes();
    return bytes == 0 ? UNKNOWN : Markdown.number(bytes / 1000.0);
  }

  private static String ratio(Sample ours, Sample rival) {
    String ratio = Markdown.number(rival.seconds() / ours.seconds());
    if (disagree(ours, rival)) {
      return "answers differ";
    }
    if (ours.finished() && rival.finished()) {
      return ratio;
    }
    if (ours.finished() && rival.outcome() == Outcome.STOPPED) {
      return "> " + ratio;
    }
    return rival.finished() && ours.outcome() == Outcome.STOPPED ? "< " + ratio : UNKNOWN;
  }
}
