package org.cifmodsynth.benchmarks.kernels;

/**
 * What all kernels offer. Diagrams are canonical numbers, 0 and 1 being the constants, and stay
 * valid for good: no kernel is made to collect garbage.
 */
public interface Diagrams {
  int FALSE = 0;
  int TRUE = 1;
  int TERMINAL_LEVEL = Integer.MAX_VALUE;

  int level(int node);

  int low(int node);

  int high(int node);

  /** Takes a level above both children. */
  int node(int level, int low, int high);

  int and(int a, int b);

  int or(int a, int b);

  int minus(int a, int b);
}
