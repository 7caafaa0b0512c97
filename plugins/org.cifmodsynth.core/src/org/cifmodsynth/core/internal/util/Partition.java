package org.cifmodsynth.core.internal.util;

import java.util.BitSet;

/** The numbers from 0 up, in numbered groups. */
public final class Partition {
  private final int[] groupOf;
  private final int[][] members;

  /** Takes the group of each number, or -1 for a number that is in none. */
  public Partition(int[] groupOf, int groups) {
    this.groupOf = groupOf;
    Ints[] lists = Ints.lists(groups);
    for (int i = 0; i < groupOf.length; i++) {
      if (groupOf[i] >= 0) {
        lists[groupOf[i]].add(i);
      }
    }
    members = Ints.toSets(lists);
  }

  /** Returns the number of groups. */
  public int size() {
    return members.length;
  }

  /** Returns the group of a number, or -1. */
  public int groupOf(int number) {
    return groupOf[number];
  }

  /** Returns the groups of some numbers, ascending. */
  public int[] groupsOf(int[] numbers) {
    Ints groups = new Ints();
    for (int number : numbers) {
      if (groupOf[number] >= 0) {
        groups.add(groupOf[number]);
      }
    }
    return groups.toSet();
  }

  /** Returns the members of a group, ascending. */
  public int[] members(int group) {
    return members[group];
  }

  /** Returns the members of some groups, ascending. */
  public int[] members(int[] groups) {
    Ints all = new Ints();
    for (int group : groups) {
      all.addAll(members[group]);
    }
    return all.toSet();
  }

  /** Forms groups by merging them (union-find). */
  public static final class Builder {
    private final int[] parent;

    /** Starts with each number on its own. */
    public Builder(int count) {
      parent = new int[count];
      for (int i = 0; i < count; i++) {
        parent[i] = i;
      }
    }

    /** Puts two numbers in one group. */
    public void merge(int a, int b) {
      int x = find(a);
      int y = find(b);
      parent[Math.max(x, y)] = Math.min(x, y);
    }

    /** Puts some numbers in one group. */
    public void merge(int[] numbers) {
      for (int number : numbers) {
        merge(numbers[0], number);
      }
    }

    private int find(int number) {
      int at = number;
      while (parent[at] != at) {
        parent[at] = parent[parent[at]];
        at = parent[at];
      }
      return at;
    }

    /** Returns the groups, in the order of their first members. */
    public Partition build() {
      BitSet all = new BitSet();
      all.set(0, parent.length);
      return build(all);
    }

    /** Returns the groups of the chosen numbers, which have been merged with no others. */
    public Partition build(BitSet chosen) {
      int[] groupOf = new int[parent.length];
      int groups = 0;
      for (int i = 0; i < parent.length; i++) {
        int first = find(i);
        groupOf[i] = !chosen.get(i) ? -1 : first == i ? groups++ : groupOf[first];
      }
      return new Partition(groupOf, groups);
    }
  }
}
