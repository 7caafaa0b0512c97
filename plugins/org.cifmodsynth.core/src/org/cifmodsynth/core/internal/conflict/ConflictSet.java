package org.cifmodsynth.core.internal.conflict;

import java.util.List;
import org.cifmodsynth.core.internal.nearby.NearbySearch;
import org.cifmodsynth.core.internal.relax.RelaxedSynthesis;
import org.cifmodsynth.core.internal.trace.FaultyPart;

/**
 * Requirements under which something is losing.
 *
 * @param losing the partial problems that are losing with just these
 * @param minimal whether each of them is shown to be needed
 */
record ConflictSet(
    List<Integer> requirements, List<RelaxedSynthesis.Solved> losing, boolean minimal) {
  static ConflictSet of(NearbySearch.Proof proof) {
    return new ConflictSet(proof.requirements(), proof.losing(), false);
  }

  /** Returns the first of the losing parts. */
  FaultyPart fault() {
    return losing.get(0).fault();
  }
}
