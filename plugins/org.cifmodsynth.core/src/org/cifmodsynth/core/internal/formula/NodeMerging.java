package org.cifmodsynth.core.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.internal.bdd.Bdd;

/**
 * Builds a narrow diagram that has one set and avoids another. From the top down, the remainders of
 * the two sets get one node wherever they do not contradict each other.
 *
 * <p>This forgets what only the sets themselves need to remember, such as how many of a fixed
 * number of vehicles have been seen so far.
 */
public final class NodeMerging {
  private final Bdd bdd;
  private final List<Layer> layers = new ArrayList<>();

  /** For each node of a level, its two children: a constant, or 2 plus an index in the next one. */
  private record Layer(int level, List<Integer> children) {}

  private NodeMerging(Bdd bdd) {
    this.bdd = bdd;
  }

  /** Takes disjoint sets that are not empty. */
  public static int between(Bdd bdd, YesNoSets sides) {
    NodeMerging merging = new NodeMerging(bdd);
    List<YesNoSets> nodes = List.of(sides);
    while (!nodes.isEmpty()) {
      nodes = merging.split(nodes);
    }
    return merging.build();
  }

  private List<YesNoSets> split(List<YesNoSets> nodes) {
    int level = Integer.MAX_VALUE;
    for (YesNoSets node : nodes) {
      level = Math.min(level, Math.min(bdd.level(node.yes()), bdd.level(node.no())));
    }
    List<YesNoSets> next = new ArrayList<>();
    Map<Long, Integer> placed = new HashMap<>();
    List<Integer> children = new ArrayList<>();
    for (YesNoSets node : nodes) {
      YesNoSets low = new YesNoSets(bdd.low(node.yes(), level), bdd.low(node.no(), level));
      YesNoSets high = new YesNoSets(bdd.high(node.yes(), level), bdd.high(node.no(), level));
      if (agree(low, high)) {
        int both = place(joined(low, high), next, placed);
        children.add(both);
        children.add(both);
      } else {
        children.add(place(low, next, placed));
        children.add(place(high, next, placed));
      }
    }
    layers.add(new Layer(level, children));
    return next;
  }

  private int place(YesNoSets remainder, List<YesNoSets> next, Map<Long, Integer> placed) {
    if (remainder.yes() == Bdd.FALSE || remainder.no() == Bdd.FALSE) {
      return remainder.no() == Bdd.FALSE ? Bdd.TRUE : Bdd.FALSE;
    }
    long key = YesNoSets.key(remainder.yes(), remainder.no());
    Integer known = placed.get(key);
    if (known != null) {
      return known;
    }
    int at = 0;
    while (at < next.size() && !agree(next.get(at), remainder)) {
      at++;
    }
    if (at == next.size()) {
      next.add(remainder);
    } else {
      next.set(at, joined(next.get(at), remainder));
    }
    placed.put(key, at + 2);
    return at + 2;
  }

  private boolean agree(YesNoSets a, YesNoSets b) {
    bdd.work().step();
    return !bdd.meets(a.yes(), b.no()) && !bdd.meets(a.no(), b.yes());
  }

  private YesNoSets joined(YesNoSets a, YesNoSets b) {
    return new YesNoSets(bdd.or(a.yes(), b.yes()), bdd.or(a.no(), b.no()));
  }

  private int build() {
    int[] below = {Bdd.FALSE, Bdd.TRUE};
    for (int i = layers.size() - 1; i >= 0; i--) {
      List<Integer> children = layers.get(i).children();
      int[] built = new int[children.size() / 2 + 2];
      built[Bdd.TRUE] = Bdd.TRUE;
      for (int at = 0; at < children.size(); at += 2) {
        built[at / 2 + 2] =
            bdd.node(layers.get(i).level(), below[children.get(at)], below[children.get(at + 1)]);
      }
      below = built;
    }
    return below[2];
  }
}
