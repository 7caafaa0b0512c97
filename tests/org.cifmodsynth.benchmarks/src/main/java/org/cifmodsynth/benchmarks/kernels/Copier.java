package org.cifmodsynth.benchmarks.kernels;

import org.cifmodsynth.core.internal.bdd.IntMap;

/** Brings diagrams from one kernel to another, each node once. */
final class Copier {
  private final Diagrams source;
  private final Diagrams target;
  private final IntMap known = new IntMap();

  Copier(Diagrams source, Diagrams target) {
    this.source = source;
    this.target = target;
  }

  int copy(int node) {
    int copy = node <= Diagrams.TRUE ? node : known.get(node);
    if (copy != IntMap.ABSENT) {
      return copy;
    }
    int low = copy(source.low(node));
    int high = copy(source.high(node));
    return known.put(node, target.node(source.level(node), low, high));
  }
}
