package org.cifmodsynth.benchmarks.processes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cifmodsynth.benchmarks.processes.Sample.Outcome;

/**
 * A tool that is a process. Its output and its log go to the scratch folder, where each run also
 * adds a line to {@code runs.tsv}.
 *
 * @param command what comes before the model and {@code -o}
 */
record Program(String name, List<String> command, Stopwatch stopwatch) implements Tool {
  /** Exit code 1 is also that of a Java that cannot start, and of any error in ESCET. */
  private static final Pattern EMPTY = Pattern.compile("(?i)empty supervisor");

  @Override
  public Sample run(Path model, double limitSeconds) throws IOException, InterruptedException {
    Path scratch = stopwatch.scratch();
    Path output = scratch.resolve(name + ".ctrlsys.cif");
    Path log = Files.createTempFile(scratch, model.getFileName() + "." + name + ".", ".log");
    Files.deleteIfExists(output);
    List<String> whole = new ArrayList<>(command);
    whole.addAll(List.of(model.toString(), "-o", output.toString()));
    Stopwatch.Reading reading = stopwatch.time(whole, log, limitSeconds);
    Outcome outcome =
        reading.exitCode().isEmpty()
            ? Outcome.STOPPED
            : outcome(reading.exitCode().getAsInt(), output, log);
    if (outcome == Outcome.FAILED) {
      System.err.println(name + " failed on " + model + "; see " + log);
    }
    Files.writeString(
        scratch.resolve("runs.tsv"),
        String.format(
            Locale.ROOT,
            "%s\t%s\t%s\t%.3f\t%d%n",
            model,
            name,
            outcome.name().toLowerCase(Locale.ROOT),
            reading.seconds(),
            reading.peakKibibytes()),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    long written = outcome == Outcome.SUPERVISOR ? Files.size(output) : 0;
    return new Sample(outcome, reading.seconds(), reading.peakKibibytes(), written);
  }

  private static Outcome outcome(int exitCode, Path output, Path log) throws IOException {
    if (exitCode == 0 && Files.exists(output)) {
      return Outcome.SUPERVISOR;
    }
    return exitCode == 1 && EMPTY.matcher(Files.readString(log, StandardCharsets.ISO_8859_1)).find()
        ? Outcome.EMPTY
        : Outcome.FAILED;
  }
}
