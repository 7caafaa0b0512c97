package org.cifmodsynth.core.internal.bdd;

import org.cifmodsynth.core.internal.util.Ints;

/**
 * Closes a set in diagrams that have the levels upside down. Saturation is fast where what moves
 * enters at the bottom. On a production line, parts enter at one end going forward and at the other
 * going backward, so each order is quadratic in one direction and linear in the other.
 */
final class MirroredClosure {
  /** A level and its image add up to this. */
  private static final int AXIS = 1 << 30;

  private final Relations original;
  private final Bdd bdd;
  private final Relations relations;
  private int closed;

  MirroredClosure(Relations original) {
    this.original = original;
    bdd = new Bdd(original.bdd().work());
    relations = new Relations(bdd);
  }

  /** Tries a closure of the original diagrams within some steps, and makes no node there. */
  boolean close(int[] members, int set, int within, long steps) {
    closed =
        bdd.attempt(
            steps,
            () -> {
              int[] images = new int[members.length];
              for (int i = 0; i < images.length; i++) {
                images[i] = reflect(members[i]);
              }
              int start = reflect(original.bdd(), set, bdd);
              int room = reflect(original.bdd(), within, bdd);
              return new Saturation(relations, images).closeHere(start, room);
            });
    return closed != Bdd.GIVEN_UP;
  }

  /** Builds the closed set in the original diagrams. */
  int result() {
    return reflect(bdd, closed, original.bdd());
  }

  /**
   * Finds for each node, parents first, the paths that lead to it. In the other order the node's
   * own level lies above all of those.
   */
  private static int reflect(Bdd source, int set, Bdd target) {
    DiagramNodes nodes = new DiagramNodes(source, set);
    int[] paths = new int[nodes.size() + 2];
    paths[nodes.number(set)] = Bdd.TRUE;
    for (int at = nodes.size() - 1; at >= 0; at--) {
      target.step();
      int node = nodes.get(at);
      int level = AXIS - source.level(node);
      int low = nodes.number(source.low(node));
      int high = nodes.number(source.high(node));
      if (low != Bdd.FALSE) {
        paths[low] = target.or(paths[low], target.node(level, paths[at + 2], Bdd.FALSE));
      }
      if (high != Bdd.FALSE) {
        paths[high] = target.or(paths[high], target.node(level, Bdd.FALSE, paths[at + 2]));
      }
    }
    return paths[Bdd.TRUE];
  }

  /** Does the same for a relation. */
  private int reflect(int relation) {
    if (relation == Relations.EMPTY) {
      return relation;
    }
    IntMap paths = new IntMap();
    Ints childrenFirst = new Ints();
    visit(relation, paths, childrenFirst);
    paths.put(relation, Relations.IDENTITY);
    while (childrenFirst.size() > 0) {
      int node = childrenFirst.pop();
      int level = original.level(node);
      for (int pair = 0; pair < 4; pair++) {
        int child = original.child(node, level, pair / 2, pair % 2);
        if (child != Relations.EMPTY) {
          int path = relations.edge(AXIS - level, pair / 2, pair % 2, paths.get(node));
          paths.put(child, relations.union(paths.get(child), path));
        }
      }
    }
    return paths.get(Relations.IDENTITY);
  }

  private void visit(int node, IntMap paths, Ints childrenFirst) {
    if (node != Relations.EMPTY && paths.get(node) == IntMap.ABSENT) {
      bdd.step();
      paths.put(node, Relations.EMPTY);
      if (node != Relations.IDENTITY) {
        for (int pair = 0; pair < 4; pair++) {
          visit(
              original.child(node, original.level(node), pair / 2, pair % 2), paths, childrenFirst);
        }
        childrenFirst.add(node);
      }
    }
  }
}
