package org.cifmodsynth.core.internal.trace;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the values that were used last, for as long as their diagrams fit a bound. */
public final class DiagramCache<V> {
  private static final int MAX_ENTRIES = 256;
  private static final long MAX_NODES = 2_000_000;

  private final Map<List<Integer>, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final ToIntFunction<V> nodes;

  public DiagramCache(ToIntFunction<V> nodes) {
    this.nodes = nodes;
  }

  public @Nullable V get(List<Integer> key) {
    return entries.get(key);
  }

  /** Adds a value, and lets go of the oldest ones. */
  public V put(List<Integer> key, V value) {
    entries.remove(key);
    long total = 0;
    for (V entry : entries.values()) {
      total += nodes.applyAsInt(entry);
    }
    Iterator<V> oldest = entries.values().iterator();
    while (entries.size() > 2 && (total > MAX_NODES || entries.size() >= MAX_ENTRIES)) {
      total -= nodes.applyAsInt(oldest.next());
      oldest.remove();
    }
    entries.put(key, value);
    return value;
  }
}
