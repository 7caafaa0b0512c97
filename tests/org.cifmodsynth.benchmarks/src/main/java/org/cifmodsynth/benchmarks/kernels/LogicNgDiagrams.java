package org.cifmodsynth.benchmarks.kernels;

import org.logicng.formulas.FormulaFactory;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDConstruction;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;

/** LogicNG's kernel. It has no if-then-else, but lets a subclass make nodes directly. */
final class LogicNgDiagrams extends BDDKernel implements Diagrams {
  private final BDDConstruction operations = new BDDConstruction(this);

  LogicNgDiagrams(Tables tables) {
    super(new FormulaFactory(), tables.levels(), tables.nodes(), tables.cacheEntries());
  }

  @Override
  public int level(int node) {
    return node <= TRUE ? TERMINAL_LEVEL : super.level(node);
  }

  @Override
  public int low(int node) {
    return super.low(node);
  }

  @Override
  public int high(int node) {
    return super.high(node);
  }

  @Override
  public int node(int level, int low, int high) {
    return kept(makeNode(level, low, high));
  }

  @Override
  public int and(int a, int b) {
    return a == TRUE ? b : b == TRUE ? a : kept(operations.and(a, b));
  }

  @Override
  public int or(int a, int b) {
    return a == FALSE ? b : b == FALSE || a == b ? a : kept(operations.or(a, b));
  }

  @Override
  public int minus(int a, int b) {
    return and(a, kept(operations.not(b)));
  }

  private int kept(int node) {
    incRef(node);
    return node;
  }
}
