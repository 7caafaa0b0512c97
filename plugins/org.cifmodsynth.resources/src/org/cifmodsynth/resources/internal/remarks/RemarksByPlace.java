package org.cifmodsynth.resources.internal.remarks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.resources.internal.settings.Settings.Level;

/** A line in a definition stands for many requirements, and still gets one remark of a kind. */
final class RemarksByPlace {
  private final Level level;
  private final Map<Position, Place> places = new LinkedHashMap<>();

  RemarksByPlace(Level level) {
    this.level = level;
  }

  /** Only the first subject at a position is put in words; the others are counted. */
  void add(Position position, Object subject, Supplier<String> message) {
    places
        .computeIfAbsent(position, key -> new Place(message.get(), new HashSet<>()))
        .subjects()
        .add(subject);
  }

  Set<Position> positions() {
    return places.keySet();
  }

  List<Remark> remarks() {
    List<Remark> remarks = new ArrayList<>();
    places.forEach(
        (position, place) -> {
          int others = place.subjects().size() - 1;
          String more = others == 0 ? "" : " (and " + others + " more here)";
          remarks.add(new Remark(position, level, place.message() + more, true));
        });
    return remarks;
  }

  private record Place(String message, Set<Object> subjects) {}
}
