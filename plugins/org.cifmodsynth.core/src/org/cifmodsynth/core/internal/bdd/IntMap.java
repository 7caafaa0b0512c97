package org.cifmodsynth.core.internal.bdd;

/** A map from positive ints to ints, for walks whose cost must follow one diagram's size. */
public final class IntMap {
  /** What {@link #get} gives for a key that is not there. */
  public static final int ABSENT = -1;

  private int[] slots = new int[16];
  private int size;

  /** Returns the value of a key, or {@link #ABSENT}. */
  public int get(int key) {
    int at = find(key);
    return slots[at] == 0 ? ABSENT : slots[at + 1];
  }

  /** Sets the value of a key, and returns that value. */
  public int put(int key, int value) {
    int at = find(key);
    slots[at + 1] = value;
    if (slots[at] == 0) {
      slots[at] = key;
      if (4 * ++size > slots.length) {
        grow();
      }
    }
    return value;
  }

  /** Returns the number of keys. */
  public int size() {
    return size;
  }

  private int find(int key) {
    int mask = slots.length - 1;
    int at = (NodeTable.hash(key, 0, 0) << 1) & mask;
    while (slots[at] != 0 && slots[at] != key) {
      at = (at + 2) & mask;
    }
    return at;
  }

  private void grow() {
    int[] old = slots;
    slots = new int[2 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        int at = find(old[i]);
        slots[at] = old[i];
        slots[at + 1] = old[i + 1];
      }
    }
  }
}
