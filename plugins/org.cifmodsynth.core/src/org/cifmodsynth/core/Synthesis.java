package org.cifmodsynth.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;

/**
 * The result of synthesis.
 *
 * @param engine the name of the engine that was chosen
 * @param controlledSystem plants and supervisors as one model; absent when the verdict is empty
 * @param guards what the supervisors add to the requirements. Like {@code helpers}, they use the
 *     names of the input, also when the controlled system is in a namespace.
 * @param states the reachable states of the controlled system, when counting was asked for
 * @param warnings those of the analysis, and one for each event that can never occur
 * @param helpers the algebraic variables that were added for the guards to share
 */
public record Synthesis(
    Analysis analysis,
    String engine,
    Verdict verdict,
    Optional<Model> controlledSystem,
    List<Guard> guards,
    Optional<BigInteger> states,
    List<Diagnostic> warnings,
    List<Algebraic> helpers) {
  /** Makes a result whose guards use no helpers. */
  public Synthesis(
      Analysis analysis,
      String engine,
      Verdict verdict,
      Optional<Model> controlledSystem,
      List<Guard> guards,
      Optional<BigInteger> states,
      List<Diagnostic> warnings) {
    this(analysis, engine, verdict, controlledSystem, guards, states, warnings, List.of());
  }

  /**
   * Returns the state invariants of one kind in the controlled system, which ESCET's controller
   * checker and code generators refuse. Those that are plainly true do not count. {@link
   * StateRequirements#GUARDS} leaves none of kind {@link Kind#SUPERVISOR}; the plant's always stay.
   */
  public List<Invariant> stateInvariants(Kind kind) {
    List<Invariant> found = new ArrayList<>();
    if (controlledSystem.isPresent()) {
      for (Invariant invariant : controlledSystem.get().invariants()) {
        if (invariant.kind() == kind
            && invariant.form() == Invariant.Form.STATE
            && !Formulas.isTrue(invariant.condition())) {
          found.add(invariant);
        }
      }
    }
    return List.copyOf(found);
  }

  /**
   * One added condition.
   *
   * @param supervisor the automaton that holds it
   * @param event the event that it guards; absent for an initial predicate
   */
  public record Guard(Name supervisor, Optional<Name> event, Expr condition) {}
}
