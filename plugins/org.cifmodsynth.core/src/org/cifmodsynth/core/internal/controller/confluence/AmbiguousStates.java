package org.cifmodsynth.core.internal.controller.confluence;

import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.Saturation;
import org.cifmodsynth.core.internal.controller.system.EncodedActions;
import org.cifmodsynth.core.internal.symbolic.Encoding;

/** The states from which some controllable events can come to rest in two different states. */
record AmbiguousStates(Encoding encoding, int states) {
  /** Two states differ in some bit, so it is enough to ask which values each bit can end with. */
  static AmbiguousStates of(EncodedActions encoded) {
    Encoding encoding = encoded.encoding();
    Bdd bdd = encoded.bdd();
    int within = encoded.states();
    int ends = encoded.quiet(within);
    Saturation backward = encoded.closure(true, true);
    int found = Bdd.FALSE;
    for (int variable : encoded.part().part().variables()) {
      for (int bit = 0; bit < encoding.bits(variable); bit++) {
        int set = bdd.variable(encoding.level(variable, bit));
        int toOne = backward.close(bdd.and(ends, set), within);
        int toZero = backward.close(bdd.minus(ends, set), within);
        found = bdd.or(found, bdd.and(toOne, toZero));
      }
    }
    return new AmbiguousStates(encoding, found);
  }
}
