package org.cifmodsynth.benchmarks.kernels;

import de.tum.in.jbdd.Bdd;
import de.tum.in.jbdd.BddFactory;
import de.tum.in.jbdd.ImmutableBddConfiguration;

/** JBDD's recursive kernel, with collection off so that no reference is counted. */
final class JbddDiagrams implements Diagrams {
  private final Bdd bdd;
  private final int[] variables;

  JbddDiagrams(Tables tables) {
    int divider = Math.max(1, tables.nodes() / tables.cacheEntries());
    bdd =
        BddFactory.buildBddRecursive(
            tables.nodes(),
            ImmutableBddConfiguration.builder()
                .useGarbageCollection(false)
                .logStatisticsOnShutdown(false)
                .cacheBinaryDivider(divider)
                .cacheBinaryBinsPerHash(1)
                .cacheTernaryDivider(divider)
                .cacheTernaryBinsPerHash(1)
                .growthFactor(2)
                .build());
    if (bdd.falseNode() != FALSE || bdd.trueNode() != TRUE) {
      throw new IllegalStateException("this JBDD numbers its constants in another way");
    }
    variables = bdd.createVariables(tables.levels());
  }

  @Override
  public int level(int node) {
    return node <= TRUE ? TERMINAL_LEVEL : bdd.variable(node);
  }

  @Override
  public int low(int node) {
    return bdd.low(node);
  }

  @Override
  public int high(int node) {
    return bdd.high(node);
  }

  @Override
  public int node(int level, int low, int high) {
    return low == high ? low : bdd.ifThenElse(variables[level], high, low);
  }

  @Override
  public int and(int a, int b) {
    return bdd.and(a, b);
  }

  @Override
  public int or(int a, int b) {
    return bdd.or(a, b);
  }

  @Override
  public int minus(int a, int b) {
    return bdd.ifThenElse(b, FALSE, a);
  }
}
