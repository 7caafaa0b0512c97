package org.cifmodsynth.benchmarks.kernels;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDFactory;
import com.github.javabdd.JFactory;
import java.util.Arrays;

/**
 * JavaBDD's {@code JFactory}. Its API makes an object for each answer, even for a node's child, so
 * one object is kept for each node, and the node's fields are read once.
 */
final class JavaBddDiagrams implements Diagrams {
  private static final int FIELDS = 3;

  private final BDDFactory factory;
  private final BDD[] variables;
  private BDD[] objects;

  /** Level, low and high of each node; both children are 0 until they are known. */
  private int[] fields;

  JavaBddDiagrams(Tables tables) {
    factory = JFactory.init(tables.nodes(), tables.cacheEntries());
    factory.setIncreaseFactor(1);
    factory.setMaxIncrease(Integer.MAX_VALUE / 2);
    factory.setMinFreeNodes(0.5);
    try {
      // JavaBDD prints each collection and each resize, unless it has some method to call.
      factory.registerGCCallback(this, Object.class.getMethod("hashCode"));
      factory.registerResizeCallback(this, Object.class.getMethod("hashCode"));
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Object has no hashCode", e);
    }
    factory.setVarNum(tables.levels());
    variables = new BDD[tables.levels()];
    Arrays.setAll(variables, factory::ithVar);
    objects = new BDD[factory.getNodeTableSize()];
    fields = new int[FIELDS * objects.length];
    for (BDD constant : new BDD[] {factory.zero(), factory.one()}) {
      fields[FIELDS * number(constant)] = TERMINAL_LEVEL;
    }
    // A cache is made at its first use, which is not to be timed.
    variables[0].ite(variables[1], objects[FALSE]).or(variables[1]);
  }

  BDDFactory factory() {
    return factory;
  }

  BDD object(int node) {
    return objects[node];
  }

  /** Takes over an object. Its hash code is its index in JavaBDD's table. */
  int number(BDD object) {
    int node = object.hashCode();
    if (node >= objects.length) {
      objects = Arrays.copyOf(objects, factory.getNodeTableSize());
      fields = Arrays.copyOf(fields, FIELDS * objects.length);
    }
    if (objects[node] == null) {
      objects[node] = object;
    }
    return node;
  }

  private int field(int node, int index) {
    int at = FIELDS * node;
    if (node > TRUE && fields[at + 1] == fields[at + 2]) {
      BDD object = objects[node];
      describe(node, object.level(), number(object.low()), number(object.high()));
    }
    return fields[at + index];
  }

  private int describe(int node, int level, int low, int high) {
    fields[FIELDS * node] = level;
    fields[FIELDS * node + 1] = low;
    fields[FIELDS * node + 2] = high;
    return node;
  }

  @Override
  public int level(int node) {
    return field(node, 0);
  }

  @Override
  public int low(int node) {
    return field(node, 1);
  }

  @Override
  public int high(int node) {
    return field(node, 2);
  }

  @Override
  public int node(int level, int low, int high) {
    return low == high
        ? low
        : describe(number(variables[level].ite(objects[high], objects[low])), level, low, high);
  }

  @Override
  public int and(int a, int b) {
    return a == TRUE ? b : b == TRUE ? a : number(objects[a].and(objects[b]));
  }

  @Override
  public int or(int a, int b) {
    return a == FALSE ? b : b == FALSE || a == b ? a : number(objects[a].or(objects[b]));
  }

  @Override
  public int minus(int a, int b) {
    return number(objects[a].apply(objects[b], BDDFactory.diff));
  }
}
