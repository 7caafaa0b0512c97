package org.cifmodsynth.commands.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.report.GraphFormat;
import org.cifmodsynth.report.internal.result.Answer;

/** Writes the dependency graph. */
public final class GraphTask implements Task {
  @Override
  public Answer perform(Model model, ModelRun run) throws IOException {
    String output = run.request().output().orElseThrow();
    Path target = run.claim(run.resolve(output));
    Analysis analysis = run.check(model);
    run.monitor().progress("drawing", 0, 0);
    GraphFormat format = GraphFormat.of(output).orElseThrow();
    run.write(format.render(run.name(), analysis, run.request().detail(), run.monitor()), target);
    return new Answer.Drawn(analysis, target);
  }
}
