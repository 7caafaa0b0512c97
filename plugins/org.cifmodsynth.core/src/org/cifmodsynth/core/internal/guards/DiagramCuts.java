package org.cifmodsynth.core.internal.guards;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.formula.YesNoSets;

/**
 * What is left of two sets, side by side, for all values of the levels above some level. A cut is
 * found from the nearest known one above it, so asking for all of them is one sweep.
 */
final class DiagramCuts {
  private final Bdd bdd;
  private final BitSet labelled;
  private final TreeMap<Integer, List<Entry>> known = new TreeMap<>();

  /**
   * What is left for some values of the levels above.
   *
   * @param source never empty
   * @param label those values, on the levels that are labelled
   */
  record Entry(int source, int target, int label) {}

  /** Starts from a cut at some level, and can then give that one and any below it. */
  DiagramCuts(Bdd bdd, int level, List<Entry> entries, BitSet labelled) {
    this.bdd = bdd;
    this.labelled = labelled;
    known.put(level, entries);
  }

  /** Returns the cuts of one set beside itself. */
  static DiagramCuts of(Bdd bdd, int set) {
    return new DiagramCuts(bdd, 0, List.of(new Entry(set, set, Bdd.TRUE)), new BitSet());
  }

  List<Entry> at(int level) {
    Map.Entry<Integer, List<Entry>> above = Objects.requireNonNull(known.floorEntry(level));
    if (above.getKey() == level) {
      return above.getValue();
    }
    TreeMap<Integer, Map<Long, Entry>> byLevel = new TreeMap<>();
    for (Entry entry : above.getValue()) {
      add(entry, level, byLevel);
    }
    while (!byLevel.isEmpty() && byLevel.firstKey() < level) {
      Map.Entry<Integer, Map<Long, Entry>> first = byLevel.pollFirstEntry();
      int top = first.getKey();
      int high = labelled.get(top) ? bdd.variable(top) : Bdd.TRUE;
      int low = labelled.get(top) ? bdd.not(high) : Bdd.TRUE;
      for (Entry entry : first.getValue().values()) {
        int source = entry.source();
        int target = entry.target();
        add(
            new Entry(bdd.low(source, top), bdd.low(target, top), bdd.and(entry.label(), low)),
            level,
            byLevel);
        add(
            new Entry(bdd.high(source, top), bdd.high(target, top), bdd.and(entry.label(), high)),
            level,
            byLevel);
      }
    }
    List<Entry> cut = new ArrayList<>(byLevel.getOrDefault(level, Map.of()).values());
    known.put(level, cut);
    return cut;
  }

  private void add(Entry entry, int level, Map<Integer, Map<Long, Entry>> byLevel) {
    if (entry.source() == Bdd.FALSE) {
      return;
    }
    bdd.work().step();
    int top = Math.min(level, Math.min(bdd.level(entry.source()), bdd.level(entry.target())));
    Map<Long, Entry> entries = byLevel.computeIfAbsent(top, unused -> new LinkedHashMap<>());
    long key = YesNoSets.key(entry.source(), entry.target());
    Entry same = entries.putIfAbsent(key, entry);
    if (same != null && same.label() != entry.label()) {
      entries.put(
          key, new Entry(entry.source(), entry.target(), bdd.or(same.label(), entry.label())));
    }
  }
}
