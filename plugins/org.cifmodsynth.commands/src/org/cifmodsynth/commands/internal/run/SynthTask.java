package org.cifmodsynth.commands.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.report.internal.result.Answer;

/** Writes the controlled system, or says why there is none. */
public final class SynthTask implements Task {
  @Override
  public Answer perform(Model model, ModelRun run) throws IOException {
    Path target = run.claimModel(".ctrlsys.cif");
    Synthesis synthesis = run.solver().synthesize(model);
    run.outcome().note(synthesis.warnings());
    if (synthesis.controlledSystem().isPresent()) {
      run.monitor().progress("writing", 0, 0);
      run.write(synthesis.controlledSystem().get(), target);
      return new Answer.Synthesized(synthesis, Explanation.Conflicts.NONE, Optional.of(target));
    }
    run.leaveUnwritten(target);
    return new Answer.Synthesized(synthesis, run.conflicts(synthesis), Optional.empty());
  }
}
