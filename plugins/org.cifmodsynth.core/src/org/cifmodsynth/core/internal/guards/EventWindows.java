package org.cifmodsynth.core.internal.guards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.internal.bdd.Bdd;

/**
 * Gives events their windows on a set.
 *
 * <p>Many events may all touch one variable far above the rest of what they touch, such as an
 * operating mode. Their windows would each span the levels between. So the events with the same
 * upper share get one sweep of their own, of the set after that share.
 */
final class EventWindows {
  /** Skipping fewer bands is not worth a sweep. */
  private static final int MIN_GAP = 8;

  private static final int MAX_GAPS = 3;
  private static final int MIN_EVENTS = 3;

  private final LevelBands bands;
  private final Bdd bdd;
  private final DiagramCuts cuts;

  /** An event as two shares; the upper one has so many of the bands that it touches. */
  private record Split(EventWindow window, int count, EventEffect upper, EventEffect lower) {}

  private EventWindows(LevelBands bands, Bdd bdd, int set) {
    this.bands = bands;
    this.bdd = bdd;
    cuts = DiagramCuts.of(bdd, set);
  }

  /** Returns a window for each event, on a set that is not empty. */
  static List<EventWindow> on(LevelBands bands, Bdd bdd, int set, List<EventEffect> effects) {
    return new EventWindows(bands, bdd, set).of(effects);
  }

  private List<EventWindow> of(List<EventEffect> effects) {
    List<EventWindow> windows = new ArrayList<>();
    Map<List<Integer>, List<Split>> byUpperShare = new LinkedHashMap<>();
    for (EventEffect effect : effects) {
      EventWindow window = new EventWindow(bands, bdd, effect, cuts);
      windows.add(window);
      split(window, byUpperShare);
    }
    for (List<Split> splits : byUpperShare.values()) {
      if (splits.size() >= MIN_EVENTS) {
        share(splits);
      }
    }
    return windows;
  }

  /** Splits an event at its first wide gaps, where its two shares do not depend on each other. */
  private void split(EventWindow window, Map<List<Integer>, List<Split>> byUpperShare) {
    int[] touched = window.touched();
    int gaps = 0;
    for (int count = 1; count < touched.length && gaps < MAX_GAPS; count++) {
      if (touched[count] - touched[count - 1] >= MIN_GAP) {
        gaps++;
        EventEffect upper = window.effect().without(bdd, cube(touched, count, touched.length));
        EventEffect lower = window.effect().without(bdd, cube(touched, 0, count));
        if (window.effect().isProductOf(bdd, upper, lower)) {
          byUpperShare
              .computeIfAbsent(
                  List.of(upper.transitions(), upper.offered(), upper.written()),
                  unused -> new ArrayList<>())
              .add(new Split(window, count, upper, lower));
        }
      }
    }
  }

  private int cube(int[] touched, int from, int to) {
    return bdd.cube(bands.levels(Arrays.copyOfRange(touched, from, to), 0));
  }

  private void share(List<Split> splits) {
    EventEffect upper = splits.get(0).upper();
    int[] far = Arrays.copyOf(splits.get(0).window().touched(), splits.get(0).count());
    int level = bands.start(far[0]);
    List<DiagramCuts.Entry> entries = new ArrayList<>();
    for (DiagramCuts.Entry entry : cuts.at(level)) {
      int source = bdd.and(entry.source(), upper.offered());
      if (source != Bdd.FALSE) {
        entries.add(new DiagramCuts.Entry(source, upper.into(bdd, entry.target()), Bdd.TRUE));
      }
    }
    DiagramCuts after = new DiagramCuts(bdd, level, entries, bands.levels(far, 0));
    for (Split split : splits) {
      int top = split.window().touched()[split.count()];
      if (top > split.window().top() && top > far[far.length - 1]) {
        split
            .window()
            .take(new EventWindow.Shortcut(after, far[far.length - 1] + 1, split.lower(), top));
      }
    }
  }
}
