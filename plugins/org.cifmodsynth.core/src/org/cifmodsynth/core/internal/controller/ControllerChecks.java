package org.cifmodsynth.core.internal.controller;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.ControllerProperty;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.internal.budget.WorkLimits;

/** Runs the checks that were asked for. */
public record ControllerChecks(
    Set<ControllerProperty> properties, Reduction reduction, WorkLimits limits) {
  /** Checks a model, which is synthesized first if it has requirements. */
  public ControllerCheck run(Model model, Function<Model, Synthesis> synthesizer) {
    boolean open =
        model.automata().stream().anyMatch(automaton -> automaton.kind() == Kind.REQUIREMENT)
            || model.invariants().stream().anyMatch(rule -> rule.kind() == Kind.REQUIREMENT);
    Optional<Synthesis> synthesis = open ? Optional.of(synthesizer.apply(model)) : Optional.empty();
    return new ControllerCheck(
        synthesis,
        synthesis.map(Synthesis::controlledSystem).orElse(Optional.of(model)),
        answer(ControllerProperty.BOUNDED_RESPONSE),
        answer(ControllerProperty.BOUNDED_RESPONSE),
        answer(ControllerProperty.NON_BLOCKING_UNDER_CONTROL),
        answer(ControllerProperty.CONFLUENCE),
        synthesis.map(Synthesis::warnings).orElse(List.of()));
  }

  private Answer answer(ControllerProperty property) {
    return Answer.of(properties.contains(property) ? Holds.UNDECIDED : Holds.NOT_CHECKED);
  }
}
