package org.cifmodsynth.cif.internal.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a later step has worked out about each entity. It costs one array slot for each. */
public final class EntityTable<T> {
  private final List<@Nullable T> byId = new ArrayList<>();

  public @Nullable T get(Entity entity) {
    return entity.id() < byId.size() ? byId.get(entity.id()) : null;
  }

  /** Stores a value, and returns it. */
  public T put(Entity entity, T value) {
    while (byId.size() <= entity.id()) {
      byId.add(null);
    }
    byId.set(entity.id(), value);
    return value;
  }
}
