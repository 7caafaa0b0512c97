package org.cifmodsynth.core.internal.controller.confluence;

import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.Saturation;
import org.cifmodsynth.core.internal.controller.system.Fragment;
import org.cifmodsynth.core.internal.symbolic.Encoding;

/** The states from which some controllable events can come to rest in two different states. */
record Ambiguity(Encoding encoding, int states) {
  /** Two states differ in some bit, so it is enough to ask which values each bit can end with. */
  static Ambiguity of(Fragment fragment) {
    Encoding encoding = fragment.encoding();
    Bdd bdd = fragment.bdd();
    int within = fragment.states();
    int ends = fragment.quiet(within);
    Saturation backward = fragment.closure(true, true);
    int found = Bdd.FALSE;
    for (int variable : fragment.part().part().variables()) {
      for (int bit = 0; bit < encoding.bits(variable); bit++) {
        int set = bdd.variable(encoding.level(variable, bit));
        int toOne = backward.close(bdd.and(ends, set), within);
        int toZero = backward.close(bdd.minus(ends, set), within);
        found = bdd.or(found, bdd.and(toOne, toZero));
      }
    }
    return new Ambiguity(encoding, found);
  }
}
