package org.cifmodsynth.cif.internal.text;

import java.util.Locale;

/** Picks, from the names that it is offered, the one that a misspelt name is nearest to. */
public final class SpellingHint {
  private static final int LONGEST = 200;

  private final String wrong;
  private String best = "";
  private int bestDistance;

  /** Takes the name that was not found. */
  public SpellingHint(String wrong) {
    this.wrong = wrong.toLowerCase(Locale.ROOT);
    this.bestDistance = wrong.length() > LONGEST ? 0 : Math.min(3, (wrong.length() + 1) / 3) + 1;
  }

  /** Considers a name; of equally near ones the first wins. */
  public void offer(String name) {
    if (Math.abs(name.length() - wrong.length()) < bestDistance) {
      int distance = distance(wrong, name.toLowerCase(Locale.ROOT));
      if (distance < bestDistance) {
        best = name;
        bestDistance = distance;
      }
    }
  }

  /** Returns the end of a message that suggests the nearest name, or an empty text. */
  public String hint() {
    return best.isEmpty() ? "" : "; did you mean \"" + best + "\"?";
  }

  /** The optimal string alignment distance: a swap of two neighbours counts as one edit. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] old = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] spare = older;
      older = old;
      old = row;
      row = spare;
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(old[j - 1] + change, Math.min(old[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
