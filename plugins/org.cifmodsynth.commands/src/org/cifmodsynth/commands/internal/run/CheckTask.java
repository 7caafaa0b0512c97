package org.cifmodsynth.commands.internal.run;

import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.report.internal.result.Answer;

/** Says whether synthesis is needed. */
public final class CheckTask implements Task {
  @Override
  public Answer perform(Model model, ModelRun run) {
    return new Answer.Checked(run.check(model), run.request().demand());
  }
}
