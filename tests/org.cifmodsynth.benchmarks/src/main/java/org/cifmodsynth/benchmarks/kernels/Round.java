package org.cifmodsynth.benchmarks.kernels;

import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One contestant solving all parts once.
 *
 * @param reachNanos the thread's CPU time until the reachable states are known
 * @param totalNanos that until the controlled states are known too
 * @param reachable summed over the parts, as is {@code controlled}
 * @param nodes how many our kernel has in its last table, or 0 for a library
 */
record Round(
    long reachNanos,
    long totalNanos,
    int parts,
    BigInteger reachable,
    BigInteger controlled,
    int nodes) {
  static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  static Round run(List<Problem> problems, Function<Problem, Fixpoint> contestant) {
    List<Fixpoint> fixpoints = new ArrayList<>();
    int[] results = new int[problems.size()];
    long start = cpuNanos();
    for (Problem problem : problems) {
      fixpoints.add(contestant.apply(problem));
    }
    long explored = cpuNanos();
    for (int i = 0; i < results.length; i++) {
      results[i] = fixpoints.get(i).controlled();
    }
    long end = cpuNanos();
    BigInteger reachable = BigInteger.ZERO;
    BigInteger controlled = BigInteger.ZERO;
    int nodes = 0;
    for (int i = 0; i < results.length; i++) {
      Diagrams diagrams = fixpoints.get(i).diagrams();
      reachable = reachable.add(problems.get(i).count(diagrams, fixpoints.get(i).reachable()));
      controlled = controlled.add(problems.get(i).count(diagrams, results[i]));
      nodes = diagrams instanceof OwnDiagrams own ? own.bdd().size() : 0;
    }
    return new Round(explored - start, end - start, results.length, reachable, controlled, nodes);
  }

  boolean agreesWith(Round other) {
    return reachable.equals(other.reachable) && controlled.equals(other.controlled);
  }

  String line() {
    return reachNanos
        + " "
        + totalNanos
        + " "
        + parts
        + " "
        + reachable
        + " "
        + controlled
        + " "
        + nodes;
  }

  static Round parse(String line) {
    String[] words = line.split(" ");
    return new Round(
        Long.parseLong(words[0]),
        Long.parseLong(words[1]),
        Integer.parseInt(words[2]),
        new BigInteger(words[3]),
        new BigInteger(words[4]),
        Integer.parseInt(words[5]));
  }
}
