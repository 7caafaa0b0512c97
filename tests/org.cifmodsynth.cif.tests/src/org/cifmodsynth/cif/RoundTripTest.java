package org.cifmodsynth.cif;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripTest {
  @Property(seed = "20240905", tries = 600)
  void printThenParseIsTheIdentity(@ForAll long seed) {
    Models.assertRoundTrip(new RandomModel(new Random(seed)).make());
  }
}
