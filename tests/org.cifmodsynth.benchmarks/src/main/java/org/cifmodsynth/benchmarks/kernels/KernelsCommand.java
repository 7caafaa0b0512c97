package org.cifmodsynth.benchmarks.kernels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.ToLongFunction;
import org.cifmodsynth.benchmarks.Markdown;
import org.cifmodsynth.benchmarks.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the table of kernels. Fails if two of them count differently. */
@Command(
    name = "kernels",
    description = "Times our decision diagrams beside JavaBDD, JBDD and LogicNG, on equal inputs.")
public final class KernelsCommand implements Callable<Integer> {
  /** Chaining makes far more garbage than saturation, and each collection empties its caches. */
  private static final int CHAINING_NODES_PER_NODE = 16;

  private static final int MAX_CHAINING_NODES = 1 << 23;

  @Mixin private Models models;

  @Option(
      names = "--parts",
      paramLabel = "KIND",
      description =
          "What is solved: the partial 'problems' (default), each of the 'blocks', or the 'whole'.")
  private Workload workload = Workload.PROBLEMS;

  @Option(
      names = "--seconds",
      paramLabel = "SECONDS",
      defaultValue = "2",
      description = "The least CPU time for each kernel and model (default: ${DEFAULT-VALUE}).")
  private double seconds;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      defaultValue = "30",
      description = "The most CPU time for one round (default: ${DEFAULT-VALUE}).")
  private double limit;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Path> files = models.files();
    List<String> titles = new ArrayList<>(List.of("Model", "Parts", "Nodes", "Task"));
    for (Contestant contestant : Contestant.values()) {
      titles.add(contestant.title());
    }
    titles.add("Best library / ours");
    System.out.println(Markdown.head(titles));
    for (Path model : files) {
      Map<Contestant, List<Round>> rounds = compare(model);
      String name = Markdown.name(model, files);
      System.out.println(row(name, "reachability", rounds, Round::reachNanos));
      System.out.println(row(name, "synthesis", rounds, Round::totalNanos));
    }
    System.out.println();
    System.out.println(
        "Milliseconds of thread CPU time, best round; all counts agree. " + Markdown.machine());
    return 0;
  }

  private Map<Contestant, List<Round>> compare(Path model)
      throws IOException, InterruptedException {
    List<Round> first =
        new Trial(model, workload, Contestant.OURS_AS_LIBRARY, 0, seconds, limit).fork();
    if (first.isEmpty()) {
      throw new IllegalArgumentException(model + " needs a longer --timeout");
    }
    Round reference = first.get(0);
    if (reference.parts() == 0) {
      throw new IllegalArgumentException(model + " has no partial problem; choose other --parts");
    }
    Map<Contestant, List<Round>> all = new EnumMap<>(Contestant.class);
    for (Contestant contestant : Contestant.values()) {
      List<Round> rounds =
          contestant == Contestant.OURS_AS_LIBRARY
              ? first
              : new Trial(model, workload, contestant, nodes(contestant, reference), seconds, limit)
                  .fork();
      if (!rounds.stream().allMatch(reference::agreesWith)) {
        throw new IllegalStateException(contestant.title() + " counts differently on " + model);
      }
      all.put(contestant, rounds);
    }
    return all;
  }

  private static int nodes(Contestant contestant, Round reference) {
    long roomy = Math.min(MAX_CHAINING_NODES, (long) CHAINING_NODES_PER_NODE * reference.nodes());
    return contestant == Contestant.JAVABDD_CHAINING
        ? (int) Math.max(reference.nodes(), roomy)
        : reference.nodes();
  }

  private static String row(
      String name, String task, Map<Contestant, List<Round>> all, ToLongFunction<Round> time) {
    Round reference = all.getOrDefault(Contestant.OURS_AS_LIBRARY, List.of()).get(0);
    List<String> cells =
        new ArrayList<>(
            List.of(
                name,
                Integer.toString(reference.parts()),
                Integer.toString(reference.nodes()),
                task));
    double ours = Double.POSITIVE_INFINITY;
    double library = Double.POSITIVE_INFINITY;
    for (Map.Entry<Contestant, List<Round>> entry : all.entrySet()) {
      OptionalLong best = entry.getValue().stream().mapToLong(time).min();
      cells.add(best.isPresent() ? Markdown.number(best.getAsLong() / 1e6) : "stopped");
      if (best.isPresent() && entry.getKey() == Contestant.OURS) {
        ours = (double) best.getAsLong();
      } else if (best.isPresent() && entry.getKey().library()) {
        library = Math.min(library, (double) best.getAsLong());
      }
    }
    cells.add(Double.isFinite(ours + library) ? Markdown.number(library / ours) : "-");
    return Markdown.row(cells);
  }
}
