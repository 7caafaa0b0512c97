package org.cifmodsynth.core.internal.controller;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Bound;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.ControllerProperty;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.controller.confluence.Confluence;
import org.cifmodsynth.core.internal.controller.nonblocking.NonBlockingUnderControl;
import org.cifmodsynth.core.internal.controller.response.BoundedResponse;
import org.cifmodsynth.core.internal.controller.response.LoopSearch;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.problem.ControlProblem;

/** Runs the checks that were asked for, one after the other and each on a budget of its own. */
public record ControllerChecks(Set<ControllerProperty> properties, Reduction reduction) {
  private static final Answer YES = Answer.of(Holds.YES);
  private static final Answer NO_EVENTS =
      new Answer(Holds.YES, Optional.of(new Bound(BigInteger.ZERO, true)), List.of());
  private static final Answer OFF = Answer.of(Holds.NOT_CHECKED);

  /**
   * Adds the answers to the controlled system that they are about, with all warnings.
   *
   * @param earlier the warnings of synthesis or of lowering
   */
  public static ControllerCheck conclude(
      Optional<Synthesis> synthesis,
      Optional<Model> system,
      ControllerCheck answers,
      List<Diagnostic> earlier) {
    List<Diagnostic> warnings = new ArrayList<>(earlier);
    warnings.addAll(answers.warnings());
    warnings.addAll(UndecidedWarnings.of(answers));
    List<Annotation.Argument> annotation = PropertiesAnnotation.of(answers);
    return new ControllerCheck(
        synthesis,
        system.map(checked -> checked.withControllerProperties(annotation)),
        answers.uncontrollables(),
        answers.controllables(),
        answers.nonBlockingUnderControl(),
        answers.confluence(),
        List.copyOf(warnings));
  }

  /** Returns the answers for a system that has no state. */
  public ControllerCheck withoutStates(Diagnostic... warnings) {
    return answers(NO_EVENTS, NO_EVENTS, YES, YES, warnings);
  }

  /** Checks a controlled system. The stack must be deep. */
  public ControllerCheck check(ControlProblem problem, WorkLimits limits) {
    CheckedSystem system = new CheckedSystem(problem, reduction == Reduction.NONE, limits);
    if (properties.isEmpty()) {
      return withoutStates();
    }
    if (!system.hasInitialState()) {
      return withoutStates(
          Diagnostic.warning(
              Position.NONE,
              "the model has no initial state, so each property holds only because nothing can"
                  + " happen; verify says which condition is never met"));
    }
    ExploredSystem explored = ExploredSystem.of(system);
    LoopSearch loops = new LoopSearch(explored, true);
    Answer uncontrollables = OFF;
    Answer controllables = OFF;
    if (properties.contains(ControllerProperty.BOUNDED_RESPONSE)) {
      uncontrollables = BoundedResponse.of(explored, new LoopSearch(explored, false));
      controllables = BoundedResponse.of(explored, loops);
    }
    Answer nonBlocking =
        properties.contains(ControllerProperty.NON_BLOCKING_UNDER_CONTROL)
            ? NonBlockingUnderControl.of(explored, loops)
            : OFF;
    Answer confluence =
        properties.contains(ControllerProperty.CONFLUENCE) ? confluence(explored, loops) : OFF;
    return answers(uncontrollables, controllables, nonBlocking, confluence);
  }

  private static Answer confluence(ExploredSystem explored, LoopSearch loops) {
    return switch (loops.holds()) {
      case YES -> Confluence.of(explored, loops.graph());
      case NO -> Answer.of(Holds.NOT_APPLICABLE);
      default -> Answer.of(Holds.UNDECIDED);
    };
  }

  private ControllerCheck answers(
      Answer uncontrollables,
      Answer controllables,
      Answer nonBlocking,
      Answer confluence,
      Diagnostic... warnings) {
    return new ControllerCheck(
        Optional.empty(),
        Optional.empty(),
        ifAsked(ControllerProperty.BOUNDED_RESPONSE, uncontrollables),
        ifAsked(ControllerProperty.BOUNDED_RESPONSE, controllables),
        ifAsked(ControllerProperty.NON_BLOCKING_UNDER_CONTROL, nonBlocking),
        ifAsked(ControllerProperty.CONFLUENCE, confluence),
        List.of(warnings));
  }

  private Answer ifAsked(ControllerProperty property, Answer answer) {
    return properties.contains(property) ? answer : OFF;
  }
}
