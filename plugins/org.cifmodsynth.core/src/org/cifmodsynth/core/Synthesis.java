package org.cifmodsynth.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;

/**
 * The result of synthesis.
 *
 * @param engine the name of the engine that was chosen
 * @param controlledSystem plants and supervisors as one model; absent when the verdict is empty
 * @param guards what the supervisors add to the requirements
 * @param states the reachable states of the controlled system, when counting was asked for
 * @param warnings those of the analysis, and one for each event that can never occur
 */
public record Synthesis(
    Analysis analysis,
    String engine,
    Verdict verdict,
    Optional<Model> controlledSystem,
    List<Guard> guards,
    Optional<BigInteger> states,
    List<Diagnostic> warnings) {
  /**
   * One added condition, as it stands in the controlled system.
   *
   * @param supervisor the automaton that holds it
   * @param event the event that it guards; absent for an initial predicate
   */
  public record Guard(Name supervisor, Optional<Name> event, Expr condition) {}
}
