package org.cifmodsynth.core.internal.controller.response;

import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * How long the events of some encoded actions can go on from each of its states.
 *
 * @param atLeast for each length from 0 up, the states with a run that long; the last are those
 *     with an endless one
 */
@SuppressWarnings("ArrayRecordComponent")
record RunLengths(EncodedActions encoded, int[] atLeast) {
  /** Shrinks the set of states with one more transition ahead, until it stays the same. */
  static RunLengths of(EncodedActions encoded) {
    Ints sets = new Ints();
    int[] sources = new int[encoded.steps().size()];
    int current = encoded.states();
    while (sets.size() == 0 || current != sets.get(sets.size() - 1)) {
      sets.add(current);
      for (int step = 0; step < sources.length; step++) {
        sources[step] = encoded.before(step, current, current);
      }
      current = encoded.bdd().or(sources);
    }
    return new RunLengths(encoded, sets.toArray());
  }

  /** Returns the states with runs that long for some value of some variables. */
  RunLengths forSomeValueOf(int[] variables) {
    int cube = encoded.encoding().cube(variables);
    int[] sets = new int[atLeast.length];
    for (int length = 0; length < sets.length; length++) {
      sets[length] = encoded.bdd().exists(atLeast[length], cube);
    }
    return new RunLengths(encoded, sets);
  }

  /** Returns the states with an endless run. */
  int endless() {
    return atLeast[atLeast.length - 1];
  }

  /** Returns the length of the longest run from any other state. */
  int longest() {
    return Math.max(0, atLeast.length - 2);
  }
}
