package org.cifmodsynth.benchmarks.kernels;

import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;

/** Our kernel. It makes nodes by if-then-else here, as JavaBDD and JBDD have to. */
record OwnDiagrams(Bdd bdd) implements Diagrams {
  OwnDiagrams() {
    this(new Bdd(new Work(Monitor.NONE)));
  }

  @Override
  public int level(int node) {
    return bdd.level(node);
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
    return low == high ? low : bdd.ite(bdd.variable(level), high, low);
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
    return bdd.minus(a, b);
  }
}
