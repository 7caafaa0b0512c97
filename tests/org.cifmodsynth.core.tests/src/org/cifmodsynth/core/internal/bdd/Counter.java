package org.cifmodsynth.core.internal.bdd;

import java.util.BitSet;

/** A binary counter with its lowest bit on top: one long path, that saturation cannot shorten. */
record Counter(Relations relations, int bits) {
  int zero() {
    return is(0);
  }

  int is(int value) {
    Bdd bdd = relations.bdd();
    int state = Bdd.TRUE;
    for (int bit = bits - 1; bit >= 0; bit--) {
      boolean set = (value >> bit & 1) == 1;
      state = bdd.node(2 * bit, set ? Bdd.FALSE : state, set ? state : Bdd.FALSE);
    }
    return state;
  }

  int increment() {
    Bdd bdd = relations.bdd();
    BitSet written = new BitSet();
    int transitions = Bdd.TRUE;
    int carry = Bdd.TRUE;
    for (int level = 0; level < 2 * bits; level += 2) {
      written.set(level);
      int sum = bdd.xor(bdd.variable(level), carry);
      transitions = bdd.minus(transitions, bdd.xor(bdd.variable(level + 1), sum));
      carry = bdd.and(carry, bdd.variable(level));
    }
    return relations.of(transitions, bdd.cube(written));
  }
}
