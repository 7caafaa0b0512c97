package org.cifmodsynth.core.internal.util;

import java.util.List;

/** Names the first few of many things in a message. */
public final class ShortList {
  private ShortList() {}

  /** Joins at most so many with commas, and counts the rest. */
  public static String some(List<String> items, int most) {
    String named = String.join(", ", items.subList(0, Math.min(most, items.size())));
    return items.size() > most ? named + " and " + (items.size() - most) + " more" : named;
  }
}
