package org.cifmodsynth.commands.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.commands.internal.options.Option;
import org.cifmodsynth.commands.internal.options.Request;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerChecker;
import org.cifmodsynth.core.ControllerProperty;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.report.internal.result.Answer;

/** Checks that the controlled system can run on a PLC, and on request writes what was decided. */
public final class ControllerTask implements Task {
  @Override
  public Answer perform(Model model, ModelRun run) throws IOException {
    Optional<Path> target =
        run.request().output().isPresent()
            ? Optional.of(run.claimModel(".checked.cif"))
            : Optional.empty();
    ControllerCheck check = checker(run).check(model);
    run.outcome().note(check.warnings());
    if (check.controlledSystem().isEmpty()) {
      target.ifPresent(run::leaveUnwritten);
      return new Answer.ControllerChecked(
          check, run.conflicts(check.synthesis().orElseThrow()), Optional.empty());
    }
    if (target.isPresent()) {
      run.monitor().progress("writing", 0, 0);
      run.write(check.controlledSystem().get(), target.get());
    }
    return new Answer.ControllerChecked(check, Explanation.Conflicts.NONE, target);
  }

  private static ControllerChecker checker(ModelRun run) {
    Request request = run.request();
    return new ControllerChecker()
        .withSynthesizer(run.solver())
        .withReduction(request.reduction())
        .withThreads(request.threads())
        .withMonitor(run.monitor())
        .withBudget(request.budget())
        .withCheck(ControllerProperty.BOUNDED_RESPONSE, !request.has(Option.NO_BOUNDED_RESPONSE))
        .withCheck(
            ControllerProperty.NON_BLOCKING_UNDER_CONTROL, !request.has(Option.NO_NON_BLOCKING))
        .withCheck(ControllerProperty.CONFLUENCE, !request.has(Option.NO_CONFLUENCE));
  }

  /** A hardware mapping's automata have no kind. */
  @Override
  public ReadOptions reading(ReadOptions options) {
    return options.withSupervisors(true).withKindlessAsPlants(true);
  }
}
