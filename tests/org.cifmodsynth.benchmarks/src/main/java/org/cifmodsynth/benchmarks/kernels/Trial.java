package org.cifmodsynth.benchmarks.kernels;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.cifmodsynth.cif.Cif;

/**
 * The rounds of one contestant on one model. They get a JVM of their own, so that the compiler sees
 * one kernel behind {@link Diagrams}, and so that a round can be stopped.
 *
 * @param nodes how many the library's table must hold
 * @param seconds the CPU time to spend at least
 * @param limit the CPU time that one round may take
 */
record Trial(
    Path model, Workload workload, Contestant contestant, int nodes, double seconds, double limit) {
  /** Nodes for each cache entry. Rounds take these in turn, so each library meets its best. */
  private static final int[] CACHE_RATIOS = {4, 32, 1};

  private static final long STACK_BYTES = 1L << 30;
  private static final long POLL_MILLIS = 200;

  /**
   * Returns the rounds that ended within the limit. They wait for the compiler, which costs them no
   * CPU time, and would else run slower code the busier the machine is.
   */
  List<Round> fork() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xbatch",
                "-XX:MaxRAMPercentage=50",
                "-cp",
                System.getProperty("java.class.path"),
                Trial.class.getName(),
                model.toString(),
                workload.name(),
                contestant.name(),
                Integer.toString(nodes),
                Double.toString(seconds),
                Double.toString(limit))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(contestant.title() + " failed on " + model);
    }
    return output.lines().map(Round::parse).toList();
  }

  public static void main(String[] args) throws InterruptedException {
    Trial trial =
        new Trial(
            Path.of(args[0]),
            Workload.valueOf(args[1]),
            Contestant.valueOf(args[2]),
            Integer.parseInt(args[3]),
            Double.parseDouble(args[4]),
            Double.parseDouble(args[5]));
    AtomicLong deadline = new AtomicLong(Long.MAX_VALUE);
    Thread worker = new Thread(null, () -> trial.rounds(deadline), "rounds", STACK_BYTES);
    worker.setDaemon(true);
    worker.setUncaughtExceptionHandler(
        (thread, failure) -> {
          System.err.println(failure);
          System.exit(1);
        });
    worker.start();
    while (worker.isAlive()
        && ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId()) < deadline.get()) {
      worker.join(POLL_MILLIS);
    }
  }

  private void rounds(AtomicLong deadline) {
    List<Problem> problems = workload.of(Cif.read(model).model());
    int levels = problems.stream().mapToInt(Problem::levels).reduce(2, Math::max);
    long end = Round.cpuNanos() + (long) (seconds * 1e9);
    for (int round = 0; round < CACHE_RATIOS.length || Round.cpuNanos() < end; round++) {
      deadline.set(Long.MAX_VALUE);
      Function<Problem, Fixpoint> solver =
          contestant.start(
              Tables.holding(levels, nodes, CACHE_RATIOS[round % CACHE_RATIOS.length]));
      deadline.set(Round.cpuNanos() + (long) (limit * 1e9));
      System.out.println(Round.run(problems, solver).line());
    }
  }
}
