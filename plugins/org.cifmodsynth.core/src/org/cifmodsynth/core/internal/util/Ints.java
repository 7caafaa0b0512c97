package org.cifmodsynth.core.internal.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing list of ints. */
public final class Ints {
  private int[] values = new int[4];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Appends values. */
  public void addAll(int[] more) {
    for (int value : more) {
      add(value);
    }
  }

  /** Returns the value at an index. */
  public int get(int index) {
    return values[index];
  }

  /** Removes and returns the last value. */
  public int pop() {
    return values[--size];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Returns the values in their order. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the distinct values, ascending. */
  public int[] toSet() {
    int[] sorted = toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (int value : sorted) {
      if (count == 0 || sorted[count - 1] != value) {
        sorted[count++] = value;
      }
    }
    return count == size ? sorted : Arrays.copyOf(sorted, count);
  }

  /** Tells whether an ascending array has a value. */
  public static boolean has(int[] set, int value) {
    return Arrays.binarySearch(set, value) >= 0;
  }

  /** Returns the distinct values of some arrays, ascending. */
  public static int[] union(int[]... arrays) {
    Ints all = new Ints();
    for (int[] array : arrays) {
      all.addAll(array);
    }
    return all.toSet();
  }

  /** Returns the values as a list that can be changed, and can be the key of a map. */
  public static List<Integer> boxed(int[] values) {
    List<Integer> list = new ArrayList<>(values.length);
    for (int value : values) {
      list.add(value);
    }
    return list;
  }

  /** Returns this many empty lists. */
  public static Ints[] lists(int count) {
    Ints[] lists = new Ints[count];
    for (int i = 0; i < count; i++) {
      lists[i] = new Ints();
    }
    return lists;
  }

  /** Returns each list's distinct values, ascending. */
  public static int[][] toSets(Ints[] lists) {
    int[][] sets = new int[lists.length][];
    for (int i = 0; i < lists.length; i++) {
      sets[i] = lists[i].toSet();
    }
    return sets;
  }
}
