package org.cifmodsynth.commands.internal.run;

import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Verification;
import org.cifmodsynth.report.internal.result.Answer;

/** Checks that a model, as it stands, is controllable and nonblocking. */
public final class VerifyTask implements Task {
  @Override
  public Answer perform(Model model, ModelRun run) {
    Verification verification = run.synthesizer().verify(model);
    run.outcome().note(verification.warnings());
    return new Answer.Verified(verification);
  }

  @Override
  public ReadOptions reading(ReadOptions options) {
    return options.withSupervisors(true);
  }
}
