package org.cifmodsynth.core;

import java.util.List;
import org.cifmodsynth.cif.Diagnostic;

/**
 * Whether a model, as it stands, is controllable and nonblocking.
 *
 * @param nonblocking whether a marked state, and each goal, can be reached from every state
 * @param counterexamples one for each of the two properties that fails
 */
public record Verification(
    boolean controllable,
    boolean nonblocking,
    List<Trouble> counterexamples,
    List<Diagnostic> warnings) {
  /** Tells whether both properties hold. */
  public boolean holds() {
    return controllable && nonblocking;
  }
}
