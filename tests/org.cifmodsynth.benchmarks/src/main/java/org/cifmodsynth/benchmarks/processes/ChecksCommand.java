package org.cifmodsynth.benchmarks.processes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cifmodsynth.benchmarks.Markdown;
import org.cifmodsynth.benchmarks.Models;
import org.cifmodsynth.benchmarks.controller.HardwareMapping;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the table of controller checks. Both checkers get the controlled system of synth. */
@Command(name = "checks", description = "Times check-controller beside cifcontrollercheck.")
public final class ChecksCommand implements Callable<Integer> {
  private static final String OURS_BOUNDED = "check-controller --no-non-blocking --no-confluence";
  private static final String THEIRS_ALL = "--gui=off --finite-response-check=no";
  private static final String THEIRS_BOUNDED =
      THEIRS_ALL + " --non-blocking-under-control-check=no --confluence-check=no";
  private static final int UNDECIDED = 3;

  @Mixin private Models models;
  @Mixin private Setup setup;

  @Option(names = "--mapped", description = "Ties each sensor to an input before the checks.")
  private boolean mapped;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Path> files = models.files();
    Stopwatch stopwatch = setup.open();
    Optional<String> escet = setup.escet("cifcontrollercheck", List.of(), stopwatch);
    List<String> titles =
        new ArrayList<>(List.of("Model", "synth (s)", "Bounded response (s)", "All checks (s)"));
    if (escet.isPresent()) {
      titles.addAll(List.of("ESCET: bounded response (s)", "ESCET: all checks (s)"));
    }
    System.out.println(Markdown.head(titles));
    for (Path model : files) {
      List<String> row = new ArrayList<>(List.of(Markdown.name(model, files)));
      row.addAll(times(model, escet, stopwatch));
      System.out.println(Markdown.row(row));
    }
    System.out.println();
    System.out.println(setup.conditions());
    return 0;
  }

  private List<String> times(Path model, Optional<String> escet, Stopwatch stopwatch)
      throws IOException, InterruptedException {
    Path system = Files.createTempDirectory(stopwatch.scratch(), "model").resolve("system.cif");
    Path checked = system.resolveSibling("checked.cif");
    String ours = setup.launcher.toString();
    List<String> cells = new ArrayList<>();
    cells.add(
        time(command(ours, "synth --state-requirements=guards", model, system), system, stopwatch));
    if (!Files.exists(system)) {
      throw new IOException(model + " got no controlled system; see " + system.getParent());
    }
    if (mapped) {
      ReadOptions options = ReadOptions.DEFAULT.withSupervisors(true);
      Cif.write(HardwareMapping.addTo(Cif.read(system, options).model()), system);
    }
    cells.add(time(command(ours, OURS_BOUNDED, system, checked), checked, stopwatch));
    cells.add(time(command(ours, "check-controller", system, checked), checked, stopwatch));
    if (escet.isPresent()) {
      String bounded =
          time(command(escet.get(), THEIRS_BOUNDED, system, checked), checked, stopwatch);
      cells.add(bounded);
      // All checks include the one that has just run out of time.
      cells.add(
          bounded.startsWith(">")
              ? bounded
              : time(command(escet.get(), THEIRS_ALL, system, checked), checked, stopwatch));
    }
    return cells;
  }

  private static List<String> command(String program, String words, Path input, Path output) {
    return Stream.of(List.of(program), List.of(words.split(" ")), List.of(input, "-o", output))
        .flatMap(List::stream)
        .map(Object::toString)
        .toList();
  }

  /** Both checkers write their output also when a property fails, so a run without one failed. */
  private String time(List<String> command, Path output, Stopwatch stopwatch)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(output.getParent(), "run", ".log");
    List<Stopwatch.Reading> readings = new ArrayList<>();
    for (int run = 0; run < setup.runs; run++) {
      Files.deleteIfExists(output);
      Stopwatch.Reading reading = stopwatch.time(command, log, setup.timeout);
      if (reading.exitCode().isEmpty()) {
        return "> " + Markdown.number(setup.timeout);
      }
      if (!Files.exists(output)) {
        System.err.println(command.get(0) + " failed; see " + log);
        return "failed";
      }
      readings.add(reading);
    }
    readings.sort(Comparator.comparingDouble(Stopwatch.Reading::seconds));
    Stopwatch.Reading median = readings.get(readings.size() / 2);
    boolean undecided =
        median.exitCode().getAsInt() == UNDECIDED
            || Files.readString(log, StandardCharsets.ISO_8859_1).contains("undecided");
    return Markdown.number(median.seconds()) + (undecided ? " (undecided)" : "");
  }
}
