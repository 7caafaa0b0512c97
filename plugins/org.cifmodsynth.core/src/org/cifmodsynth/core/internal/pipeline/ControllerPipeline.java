package org.cifmodsynth.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.controller.ControllerChecks;
import org.cifmodsynth.core.internal.controller.SupervisoryKinds;
import org.cifmodsynth.core.internal.problem.ControlProblem;

/** The stages from a model to its controller properties. */
public record ControllerPipeline(ControllerChecks checks, WorkLimits limits) {
  /** Checks a model, which is synthesized first if it has requirements. */
  public ControllerCheck run(Model model, Function<Model, Synthesis> synthesizer) {
    Optional<Synthesis> synthesis =
        SupervisoryKinds.hasRequirements(model)
            ? Optional.of(synthesizer.apply(SupervisoryKinds.supervisorsAsPlants(model)))
            : Optional.empty();
    Optional<Model> system =
        synthesis.isPresent() ? synthesis.get().controlledSystem() : Optional.of(model);
    List<Diagnostic> warnings = new ArrayList<>();
    synthesis.ifPresent(result -> warnings.addAll(result.warnings()));
    ControllerCheck answers = checks.withoutStates();
    if (system.isPresent()) {
      Model told =
          synthesis.isPresent() ? SupervisoryKinds.invariantsAsRequirements(system.get()) : model;
      answers =
          new Pipeline(checks.reduction(), Engine.builtin(), false, limits)
              .run(
                  stages -> {
                    ControlProblem problem = stages.lower(told);
                    if (synthesis.isEmpty()) {
                      warnings.addAll(problem.warnings());
                    }
                    return checks.check(problem, stages.limits());
                  });
    }
    return ControllerChecks.conclude(synthesis, system, answers, warnings);
  }
}
