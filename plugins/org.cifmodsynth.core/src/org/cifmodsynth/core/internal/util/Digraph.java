package org.cifmodsynth.core.internal.util;

import java.util.Arrays;
import java.util.BitSet;

/** A directed graph on the numbers from 0 up. No operation recurses. */
public final class Digraph {
  private final int[][] successors;

  /** Takes the successors of each vertex; an edge may be listed more than once. */
  public Digraph(Ints[] edges) {
    successors = Ints.toSets(edges);
  }

  /** Returns the number of vertices. */
  public int size() {
    return successors.length;
  }

  /** Returns the successors of a vertex, ascending. */
  public int[] successors(int vertex) {
    return successors[vertex];
  }

  /** Returns the graph with each edge turned round. */
  public Digraph reverse() {
    Ints[] edges = Ints.lists(size());
    for (int from = 0; from < size(); from++) {
      for (int to : successors[from]) {
        edges[to].add(from);
      }
    }
    return new Digraph(edges);
  }

  /** Returns the graph between groups of vertices, without self-loops. */
  public Digraph quotient(Partition groups) {
    Ints[] edges = Ints.lists(groups.size());
    for (int from = 0; from < size(); from++) {
      for (int to : successors[from]) {
        if (groups.groupOf(from) != groups.groupOf(to)) {
          edges[groups.groupOf(from)].add(groups.groupOf(to));
        }
      }
    }
    return new Digraph(edges);
  }

  /** Returns some vertices and all that a path leads to from them. */
  public BitSet closure(BitSet start) {
    BitSet reached = (BitSet) start.clone();
    Ints todo = new Ints();
    for (int v = start.nextSetBit(0); v >= 0; v = start.nextSetBit(v + 1)) {
      todo.add(v);
    }
    while (todo.size() > 0) {
      for (int next : successors[todo.pop()]) {
        if (!reached.get(next)) {
          reached.set(next);
          todo.add(next);
        }
      }
    }
    return reached;
  }

  /** Returns the weakly connected components of the subgraph on some vertices. */
  public Partition weakComponents(BitSet vertices) {
    Partition.Builder components = new Partition.Builder(size());
    for (int from = vertices.nextSetBit(0); from >= 0; from = vertices.nextSetBit(from + 1)) {
      for (int to : successors[from]) {
        if (vertices.get(to)) {
          components.merge(from, to);
        }
      }
    }
    return components.build(vertices);
  }

  /** Returns the strongly connected components, each after all that it has an edge to (Tarjan). */
  public Partition strongComponents() {
    int[] number = new int[size()];
    int[] lowest = new int[size()];
    int[] nextEdge = new int[size()];
    int[] component = new int[size()];
    Arrays.fill(component, -1);
    Ints open = new Ints();
    Ints path = new Ints();
    int visited = 0;
    int components = 0;
    for (int start = 0; start < size(); start++) {
      if (number[start] == 0) {
        path.add(start);
      }
      while (path.size() > 0) {
        int v = path.get(path.size() - 1);
        if (number[v] == 0) {
          number[v] = ++visited;
          lowest[v] = visited;
          open.add(v);
        }
        if (nextEdge[v] < successors[v].length) {
          int w = successors[v][nextEdge[v]];
          if (number[w] == 0) {
            path.add(w);
          } else {
            lowest[v] = component[w] < 0 ? Math.min(lowest[v], lowest[w]) : lowest[v];
            nextEdge[v]++;
          }
        } else if (lowest[path.pop()] == number[v]) {
          while (component[v] < 0) {
            component[open.pop()] = components;
          }
          components++;
        }
      }
    }
    return new Partition(component, components);
  }

  /** Returns the strongly connected components that have a cycle or a self-loop. */
  public Partition cycles() {
    Partition components = strongComponents();
    int[] cycleOf = new int[size()];
    int cycles = 0;
    for (int vertex = 0; vertex < cycleOf.length; vertex++) {
      int[] members = components.members(components.groupOf(vertex));
      if (members.length == 1 && !Ints.has(successors(vertex), vertex)) {
        cycleOf[vertex] = -1;
      } else {
        cycleOf[vertex] = members[0] == vertex ? cycles++ : cycleOf[members[0]];
      }
    }
    return new Partition(cycleOf, cycles);
  }
}
