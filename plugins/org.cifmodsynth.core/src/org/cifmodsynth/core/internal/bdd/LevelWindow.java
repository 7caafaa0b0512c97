package org.cifmodsynth.core.internal.bdd;

/** Projects sets and relations on a run of levels: all other bits may have any value. */
public final class LevelWindow {
  private final Relations relations;
  private final Bdd bdd;
  private final int from;
  private final int to;
  private final IntMap sets = new IntMap();
  private final IntMap projected = new IntMap();

  /** Takes the first level, and the one after the last. */
  public LevelWindow(Relations relations, int from, int to) {
    this.relations = relations;
    this.bdd = relations.bdd();
    this.from = from;
    this.to = to;
  }

  /** Forgets the levels above the window, and keeps those below. */
  public int fromHere(int set) {
    return below(set, new IntMap());
  }

  private int below(int set, IntMap known) {
    if (bdd.level(set) >= from) {
      return set;
    }
    int result = known.get(set);
    if (result == IntMap.ABSENT) {
      bdd.tick();
      result = known.put(set, bdd.or(below(bdd.low(set), known), below(bdd.high(set), known)));
    }
    return result;
  }

  /** Projects a set that tests no level above the window. */
  public int set(int set) {
    if (bdd.level(set) >= to) {
      return set == Bdd.FALSE ? Bdd.FALSE : Bdd.TRUE;
    }
    int result = sets.get(set);
    if (result == IntMap.ABSENT) {
      bdd.tick();
      result = sets.put(set, bdd.node(bdd.level(set), set(bdd.low(set)), set(bdd.high(set))));
    }
    return result;
  }

  /** Projects a relation. */
  public int relation(int relation) {
    int level = relations.level(relation);
    if (level >= to) {
      return relation == Relations.EMPTY ? Relations.EMPTY : Relations.IDENTITY;
    }
    int result = projected.get(relation);
    if (result == IntMap.ABSENT) {
      bdd.tick();
      result = Relations.EMPTY;
      for (int pair = 0; pair < 4; pair++) {
        int child = relation(relations.child(relation, level, pair / 2, pair % 2));
        result =
            relations.union(
                result, level < from ? child : relations.edge(level, pair / 2, pair % 2, child));
      }
      projected.put(relation, result);
    }
    return result;
  }
}
