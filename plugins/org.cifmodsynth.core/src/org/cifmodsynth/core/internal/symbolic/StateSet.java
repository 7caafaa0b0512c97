package org.cifmodsynth.core.internal.symbolic;

import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;

/** A set of states of some variables that outlives the diagrams it was computed in. Immutable. */
public final class StateSet {
  private final int[] variables;

  /** For each node, children first: variable, bit, low and high. Nodes are numbered from 2. */
  private final int[] nodes;

  private final int root;

  /** Copies a set that tests no variables but the given ones. */
  public StateSet(Encoding encoding, int set, int[] variables) {
    this.variables = encoding.inOrder(variables);
    Bdd bdd = encoding.bdd();
    DiagramNodes walk = new DiagramNodes(bdd, set);
    nodes = new int[4 * walk.size()];
    for (int i = 0; i < walk.size(); i++) {
      int node = walk.get(i);
      nodes[4 * i] = encoding.variableAt(bdd.level(node));
      nodes[4 * i + 1] = encoding.bitAt(bdd.level(node));
      nodes[4 * i + 2] = walk.number(bdd.low(node));
      nodes[4 * i + 3] = walk.number(bdd.high(node));
    }
    root = walk.number(set);
  }

  /** Builds a set of one encoding in another, where its variables may have other numbers. */
  public static int copy(Encoding source, int set, IntUnaryOperator number, Encoding target) {
    StateSet copy = new StateSet(source, set, new int[0]);
    for (int at = 0; at < copy.nodes.length; at += 4) {
      copy.nodes[at] = number.applyAsInt(copy.nodes[at]);
    }
    return copy.into(target);
  }

  /** Returns its variables, in an order that suits it. */
  int[] variables() {
    return variables;
  }

  /** Builds its projection on the variables that an encoding has. */
  int into(Encoding encoding) {
    Bdd bdd = encoding.bdd();
    int[] built = new int[nodes.length / 4 + 2];
    built[Bdd.TRUE] = Bdd.TRUE;
    for (int at = 0; at < nodes.length; at += 4) {
      bdd.work().step();
      int low = built[nodes[at + 2]];
      int high = built[nodes[at + 3]];
      built[at / 4 + 2] =
          encoding.has(nodes[at])
              ? bdd.ite(bdd.variable(encoding.level(nodes[at], nodes[at + 1])), high, low)
              : bdd.or(low, high);
    }
    return built[root];
  }
}
